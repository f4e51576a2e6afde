"""Numeric settings."""

from dataclasses import dataclass
from typing import override

from homeassistant.components.number import (
    NumberDeviceClass,
    NumberEntity,
    NumberEntityDescription,
    NumberMode,
)
from homeassistant.const import PERCENTAGE, UnitOfTime
from homeassistant.core import HomeAssistant, State, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .control import BACKLIGHT, Control
from .coordinator import NecConfigEntry, walls_of
from .entity import (
    DisplayEntity,
    DisplayEntityDescription,
    WallEntity,
    ask_for_scene,
    async_add_supported,
    setting_traits,
    settings_of,
)
from .runtime.entries import is_wall

PARALLEL_UPDATES = 0

DURATIONS = {UnitOfTime.SECONDS, UnitOfTime.HOURS}


@dataclass(frozen=True, kw_only=True)
class DisplayNumberDescription(DisplayEntityDescription, NumberEntityDescription):
    """Describes a number."""


async def async_setup_entry(
    hass: HomeAssistant,
    entry: NecConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the numbers."""
    async_add_entities(map(WallBacklight, walls_of(entry)))
    if is_wall(entry):
        return
    descriptions = (
        DisplayNumberDescription(
            native_unit_of_measurement=row.unit,
            device_class=NumberDeviceClass.DURATION if row.unit in DURATIONS else None,
            mode=NumberMode.BOX if row.unit in DURATIONS else NumberMode.AUTO,
            **setting_traits(row),
        )
        for row in settings_of(entry, Control.NUMBER)
    )
    async_add_supported(entry, async_add_entities, DisplayNumber, descriptions)


class DisplayNumber(DisplayEntity, NumberEntity):
    """A number with the range that its display reports."""

    entity_description: DisplayNumberDescription

    @property
    @override
    def native_value(self) -> float | None:
        value: float | None = self.reading
        return value

    @property
    @override
    def native_min_value(self) -> float:
        return self.display.bounds(self.entity_description.feature).minimum

    @property
    @override
    def native_max_value(self) -> float:
        return self.display.bounds(self.entity_description.feature).maximum

    @property
    @override
    def native_step(self) -> float:
        return self.display.bounds(self.entity_description.feature).step

    @callback
    @override
    def async_prepare_scene(self, state: State, origin: str) -> None:
        key, value = self.entity_description.feature, float(state.state)
        # A scene may hold a duration in another unit.
        is_native = self.unit_of_measurement == self.native_unit_of_measurement
        if is_native and self.native_min_value <= value <= self.native_max_value:
            nearest = self.display.bounds(key).nearest(value)
            ask_for_scene(self.display, key, nearest, origin)

    @override
    async def async_set_native_value(self, value: float) -> None:
        await self.async_write(
            self.display.bounds(self.entity_description.feature).nearest(value)
        )


class WallBacklight(WallEntity, NumberEntity):
    """The backlight of every tile. It is unknown while they differ."""

    _attr_translation_key = BACKLIGHT
    _attr_native_unit_of_measurement = PERCENTAGE
    member_key = BACKLIGHT
    features = (BACKLIGHT,)
    scene_order = (1,)

    @property
    @override
    def native_value(self) -> float | None:
        value: float | None = self.wall.common(BACKLIGHT)
        return value

    @callback
    @override
    def async_prepare_scene(self, state: State, origin: str) -> None:
        # Any other value goes out in one frame, when Home Assistant calls for it.
        if float(state.state) == self.native_value:
            for tile in self.wall.available_tiles:
                ask_for_scene(tile, BACKLIGHT, self.native_value, origin)

    @override
    async def async_set_native_value(self, value: float) -> None:
        await self.async_write(self.wall.bounds(BACKLIGHT).nearest(value), BACKLIGHT)
