"""Faults, signal and presence."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, override

from homeassistant.components.binary_sensor import (
    BinarySensorDeviceClass,
    BinarySensorEntity,
    BinarySensorEntityDescription,
)
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import PROBLEMS
from .control import DIAGNOSIS, POWER, Display
from .coordinator import NecConfigEntry, wall_coordinators
from .entity import (
    DisplayEntity,
    DisplayEntityDescription,
    WallEntity,
    async_add_supported,
)
from .health.problems import ProblemKind
from .health.rules import TIMING, has_signal
from .health.site import problems_of
from .runtime.entries import is_wall
from .runtime.names import player_of

PARALLEL_UPDATES = 0

#: A wall's sensor lists tiles under the kind of their problem, or under these names.
DEAD, FAULTY = "dead", "faulty"
LIST_NAMES = {
    ProblemKind.NOT_ANSWERING: DEAD,
    ProblemKind.MISSING_TILE: DEAD,
    ProblemKind.HARDWARE_FAULT: FAULTY,
}


@dataclass(frozen=True, kw_only=True)
class DisplayBinarySensorDescription(
    DisplayEntityDescription, BinarySensorEntityDescription
):
    """Describes a binary sensor."""

    is_on_fn: Callable[[Display, Any], bool | None] = lambda _, value: bool(value)
    attributes_fn: Callable[[Any], dict[str, Any] | None] = lambda _: None


BINARY_SENSORS = (
    DisplayBinarySensorDescription(
        key="problem",
        feature=DIAGNOSIS,
        translation_key="problem",
        device_class=BinarySensorDeviceClass.PROBLEM,
        entity_category=EntityCategory.DIAGNOSTIC,
        attributes_fn=lambda found: {
            "faults": [fault.name for fault in found.faults] if found else [],
            "codes": [f"{fault.code:02X}" for fault in found.faults] if found else [],
        },
    ),
    DisplayBinarySensorDescription(
        key="signal",
        feature=TIMING,
        translation_key="signal",
        also=(DIAGNOSIS,),
        is_on_fn=lambda display, _: has_signal(display),
    ),
    DisplayBinarySensorDescription(
        key="presence",
        feature="presence",
        translation_key="presence",
        device_class=BinarySensorDeviceClass.OCCUPANCY,
        entity_registry_enabled_default=False,
    ),
)
TILE_PROBLEM = DisplayBinarySensorDescription(
    key="problem",
    translation_key="wall_problem",
    device_class=BinarySensorDeviceClass.PROBLEM,
    feature=POWER,
    also=(PROBLEMS,),
)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: NecConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the binary sensors."""
    async_add_entities(
        TileProblem(each, TILE_PROBLEM) for each in wall_coordinators(entry)
    )
    if not is_wall(entry):
        async_add_supported(
            entry, async_add_entities, DisplayBinarySensor, BINARY_SENSORS
        )


class DisplayBinarySensor(DisplayEntity, BinarySensorEntity):
    """A binary sensor."""

    entity_description: DisplayBinarySensorDescription

    @property
    @override
    def is_on(self) -> bool | None:
        return (
            None
            if self.reading is None
            else self.entity_description.is_on_fn(self.display, self.reading)
        )

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any] | None:
        return self.entity_description.attributes_fn(self.reading)


class TileProblem(WallEntity, BinarySensorEntity):
    """On while any tile of a wall has a problem. Its attributes name those tiles."""

    entity_description: DisplayBinarySensorDescription

    @property
    @override
    def available(self) -> bool:
        return bool(self.display.tiles or self.device.missing)

    @property
    @override
    def is_on(self) -> bool | None:
        if problems_of(self.device):
            return True
        return False if self.display.available_tiles else None

    @property
    @override
    def extra_state_attributes(self) -> dict[str, list[str]]:
        tiles = {LIST_NAMES.get(kind, kind.value): list[str]() for kind in ProblemKind}
        for device, problem in problems_of(self.device):
            is_missing = problem.kind is ProblemKind.MISSING_TILE
            names = {LIST_NAMES.get(problem.kind, problem.kind.value)}
            for name in names | ({FAULTY} if problem.needs_service else set()):
                tiles[name] += (
                    self.device.missing if is_missing else [device.identifier[1]]
                )
        return {
            name: [
                player_of(self.hass, each) or "removed" for each in dict.fromkeys(found)
            ]
            for name, found in tiles.items()
        }
