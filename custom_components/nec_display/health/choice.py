"""Which problems a trigger or a condition is about."""

from collections.abc import Iterable, Mapping
from typing import Any

import voluptuous as vol

from homeassistant.const import (
    ATTR_ENTITY_ID,
    CONF_OPTIONS,
    CONF_TARGET,
    ENTITY_MATCH_ALL,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers import config_validation as cv, entity_registry as er, target

from ..runtime.devices import Device
from ..walls.device import async_get_walls
from .problems import DeviceProblem, ProblemKind

CONF_KINDS = "kinds"
SCHEMA = vol.Schema(
    {
        vol.Optional(CONF_TARGET): vol.Any(None, cv.TARGET_FIELDS),
        vol.Required(CONF_OPTIONS, default={}): {
            vol.Optional(CONF_KINDS): vol.All(
                cv.ensure_list, [vol.In([each.value for each in ProblemKind])]
            )
        },
    }
)


class Choice:
    """No target means all displays, and no kind all kinds. A wall means its tiles."""

    def __init__(
        self,
        hass: HomeAssistant,
        targets: Mapping[str, Any] | None,
        options: Mapping[str, Any] | None,
    ) -> None:
        self._hass = hass
        self._targets = {name: ids for name, ids in (targets or {}).items() if ids}
        self._kinds = (options or {}).get(CONF_KINDS) or list(ProblemKind)

    def among(self, problems: Iterable[DeviceProblem]) -> list[DeviceProblem]:
        """Return those that are meant. The target is looked up anew each time."""
        found = [each for each in problems if each.problem.kind in self._kinds]
        means_all = (
            not self._targets or self._targets.get(ATTR_ENTITY_ID) == ENTITY_MATCH_ALL
        )
        if means_all or not found:
            return found
        device_ids = self._device_ids()

        def is_named(device: Device) -> bool:
            return (
                registered := device.registered
            ) is not None and registered.id in device_ids

        walls = filter(is_named, async_get_walls(self._hass))
        tiles = {tile for wall in walls for tile in wall.members}
        return [each for each in found if each.device in tiles or is_named(each.device)]

    def _device_ids(self) -> set[str | None]:
        selection = target.TargetSelection(self._targets)
        named = target.async_extract_referenced_entity_ids(self._hass, selection)
        registry = er.async_get(self._hass)
        entities = map(
            registry.async_get, named.referenced | named.indirectly_referenced
        )
        return {
            *named.referenced_devices,
            *(each.device_id for each in entities if each),
        }
