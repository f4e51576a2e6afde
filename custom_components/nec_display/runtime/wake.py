"""Runs the user's action for a display that cannot be turned on over its link."""

from copy import deepcopy

import voluptuous as vol

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import Context, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import config_validation as cv, script

from ..const import CONF_WAKE_ACTION, DOMAIN, WAKE_ONCE_WITHIN
from ..control import Chain, WakeError


async def async_validate(
    hass: HomeAssistant, actions: object
) -> list[dict[str, object]]:
    """Return actions as a script takes them."""
    return await script.async_validate_actions_config(
        hass, cv.SCRIPT_SCHEMA(deepcopy(actions))
    )


class WakeAction:
    """The wake action of one entry."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry, chain: Chain) -> None:
        self._hass, self._entry, self._chain = hass, entry, chain
        self._not_before = 0.0

    @callback
    def async_start(self) -> None:
        """Run it, unless another display of the chain has just had it run."""
        if self._hass.loop.time() >= self._not_before:
            self._not_before = self._hass.loop.time() + WAKE_ONCE_WITHIN
            self._entry.async_create_background_task(
                self._hass, self._async_run(), "wake action", eager_start=False
            )

    async def _async_run(self) -> None:
        hass, entry = self._hass, self._entry
        try:
            actions = await async_validate(hass, entry.options[CONF_WAKE_ACTION])
            waking = script.Script(hass, actions, entry.title, DOMAIN)
            try:
                await waking.async_run(context=Context())
            finally:
                await waking.async_unload()
        except (HomeAssistantError, vol.Invalid) as err:
            self._not_before = 0.0
            self._chain.give_up_waking(WakeError(cause=err))
