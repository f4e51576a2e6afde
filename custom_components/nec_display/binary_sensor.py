"""Faults, signal and presence."""

from collections import Counter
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

from .control import DIAGNOSIS, INPUT, POWER, Display
from .control.nec import TEMPERATURE_SENSORS
from .coordinator import NecConfigEntry, wall_coordinators
from .entity import (
    DisplayEntity,
    DisplayEntityDescription,
    WallEntity,
    async_add_supported,
)
from .runtime.entries import is_wall
from .runtime.names import player_of
from .walls.layout import Mode
from .walls.places import TILE_KEYS

PARALLEL_UPDATES = 0

TEMPERATURES = tuple(f"temperature_{number}" for number in TEMPERATURE_SENSORS)
#: In °C. Below it, a tile is too hot only if it says so itself.
TOO_HOT = 60
HEAT_FAULTS = {"overheated_shutdown", "overheated_dimmed", "temperature_threshold"}


@dataclass(frozen=True, kw_only=True)
class DisplayBinarySensorDescription(
    DisplayEntityDescription, BinarySensorEntityDescription
):
    """Describes a binary sensor."""

    #: Is given the value of the feature, and those of the others.
    is_on_fn: Callable[..., bool] = bool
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
        feature="timing",
        translation_key="signal",
        also=(DIAGNOSIS,),
        is_on_fn=lambda timing, found: (
            timing.has_signal and (found is None or not found.lacks_signal)
        ),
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
    also=(INPUT, DIAGNOSIS, *TEMPERATURES, *TILE_KEYS),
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
            else self.entity_description.is_on_fn(
                *map(self.display.value, self.coordinator_context)
            )
        )

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any] | None:
        return self.entity_description.attributes_fn(self.reading)


def _faults(display: Display) -> tuple[Any, ...]:
    return found.faults if (found := display.value(DIAGNOSIS)) else ()


def _is_hot(display: Display) -> bool:
    hottest = max((display.value(key) or 0) for key in TEMPERATURES)
    return hottest >= TOO_HOT or any(f.name in HEAT_FAULTS for f in _faults(display))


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
        if any(self.extra_state_attributes.values()):
            return True
        return False if self.display.available_tiles else None

    @property
    @override
    def extra_state_attributes(self) -> dict[str, list[str]]:
        members, places = self.device.members, self.device.places
        # Separate pictures are mostly from different sources.
        is_separate = places.layout and places.mode is Mode.SEPARATE
        misplaced = {each.display for each in places.out_of_place}
        lit = {
            t: code
            for t in self.display.available_tiles
            if t.is_on and not is_separate and (code := t.intended(INPUT))
        }
        usual = Counter(lit.values()).most_common(1)
        checks: dict[str, Callable[[Display], bool]] = {
            "dead": lambda tile: tile.error is not None,
            "faulty": lambda tile: any(each.is_hardware for each in _faults(tile)),
            "too_hot": _is_hot,
            "other_input": lambda tile: tile in lit and lit[tile] != usual[0][0],
            "out_of_place": misplaced.__contains__,
        }
        found = {
            name: [each.identifier[1] for each in members if check(each.display)]
            for name, check in checks.items()
        }
        found["dead"] += self.device.missing
        return {
            name: [player_of(self.hass, each) or "removed" for each in tiles]
            for name, tiles in found.items()
        }
