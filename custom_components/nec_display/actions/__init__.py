"""The integration's actions."""

from homeassistant.core import HomeAssistant, callback

from . import (
    backups,
    chain,
    clock,
    parameters,
    pins,
    proof_of_play,
    schedules,
    security,
    settings,
    texts,
    video_wall,
    walls,
)

ACTIONS = (
    *parameters.ACTIONS,
    *schedules.ACTIONS,
    *clock.ACTIONS,
    *texts.ACTIONS,
    *proof_of_play.ACTIONS,
    *security.ACTIONS,
    *chain.ACTIONS,
    *backups.ACTIONS,
)


@callback
def async_setup_actions(hass: HomeAssistant) -> None:
    """Register every action."""
    for action in ACTIONS:
        action.async_register(hass)
    backups.async_register(hass)
    pins.async_register(hass)
    settings.async_register(hass)
    video_wall.async_register(hass)
    walls.async_register(hass)
