"""Numeric settings."""

from dataclasses import dataclass
from typing import Any, override

from homeassistant.components.number import (
    NumberDeviceClass,
    NumberEntity,
    NumberEntityDescription,
    NumberMode,
)
from homeassistant.const import UnitOfTime
from homeassistant.core import HomeAssistant, State, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .control import BACKLIGHT, Control, Feature, Wall
from .coordinator import AnyCoordinator, NecConfigEntry, wall_coordinators
from .entity import (
    AnyEntity,
    DisplayEntityDescription,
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
    for coordinator in wall_coordinators(entry):
        if row := coordinator.data.features.get(BACKLIGHT):
            async_add_entities([Number(coordinator, _describe(row))])
    if not is_wall(entry):
        descriptions = map(_describe, settings_of(entry, Control.NUMBER))
        async_add_supported(entry, async_add_entities, Number, descriptions)


def _describe(row: Feature) -> DisplayNumberDescription:
    return DisplayNumberDescription(
        native_unit_of_measurement=row.unit,
        device_class=NumberDeviceClass.DURATION if row.unit in DURATIONS else None,
        mode=NumberMode.BOX if row.unit in DURATIONS else NumberMode.AUTO,
        **setting_traits(row),
    )


class Number(AnyEntity, NumberEntity):
    """A number with the range that its display reports."""

    entity_description: DisplayNumberDescription

    def __init__(
        self, coordinator: AnyCoordinator, description: DisplayNumberDescription
    ) -> None:
        super().__init__(coordinator, description)

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any] | None:
        """Where a wall's tiles differ, this has their range."""
        attributes, key = (
            super().extra_state_attributes,
            self.entity_description.feature,
        )
        tiles = self.display.lit_tiles(key) if isinstance(self.display, Wall) else ()
        values = {each.last_known(key) for each in tiles} - {None}
        if len(values) > 1:
            return (attributes or {}) | {"lowest": min(values), "highest": max(values)}
        return attributes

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
