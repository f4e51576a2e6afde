"""The condition that a display has a problem."""

from typing import Unpack, override

from homeassistant.core import HomeAssistant
from homeassistant.helpers.condition import (
    Condition,
    ConditionCheckParams,
    ConditionConfig,
)
from homeassistant.helpers.typing import ConfigType

from .health.choice import SCHEMA, Choice
from .health.problems import DeviceProblem
from .health.site import async_get_site_health


class HasProblem(Condition):
    """Holds while any display that is meant has a problem listed."""

    @classmethod
    @override
    async def async_validate_config(
        cls, hass: HomeAssistant, config: ConfigType
    ) -> ConfigType:
        validated: ConfigType = SCHEMA(config)
        return validated

    def __init__(self, hass: HomeAssistant, config: ConditionConfig) -> None:
        super().__init__(hass, config)
        self._choice = Choice(hass, config.target, config.options)

    @override
    async def _async_setup(self) -> None:
        self._site = await async_get_site_health(self._hass)

    @override
    def _async_check(self, **kwargs: Unpack[ConditionCheckParams]) -> bool:
        listed = (
            DeviceProblem(each.device, problem)
            for each in self._site.running.values()
            for problem in each.problems.listed.values()
        )
        return bool(self._choice.among(listed))


async def async_get_conditions(hass: HomeAssistant) -> dict[str, type[Condition]]:
    """Return the conditions by name."""
    return {"has_problem": HasProblem}
