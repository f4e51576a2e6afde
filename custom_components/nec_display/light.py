"""The backlight as a light, for voice assistants."""

from dataclasses import dataclass
from typing import Any, override

from homeassistant.components.light import (
    ATTR_BRIGHTNESS,
    ColorMode,
    LightEntity,
    LightEntityDescription,
)
from homeassistant.const import STATE_OFF, STATE_ON, EntityCategory
from homeassistant.core import HomeAssistant, State, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .control import BACKLIGHT, POWER, SCREEN_MUTE, InvalidValueError, Power
from .coordinator import NecConfigEntry
from .entity import (
    DisplayEntity,
    DisplayEntityDescription,
    ask_for_scene,
    async_add_supported,
)
from .runtime.errors import all_of, translated_errors

PARALLEL_UPDATES = 0

FULL = 255


@dataclass(frozen=True, kw_only=True)
class DisplayLightDescription(DisplayEntityDescription, LightEntityDescription):
    """Describes the light."""


LIGHT = DisplayLightDescription(
    key="light",
    translation_key=BACKLIGHT,
    feature=BACKLIGHT,
    also=(SCREEN_MUTE,),
    # Keeps commands for a whole area or device from blanking the picture.
    entity_category=EntityCategory.CONFIG,
    entity_registry_enabled_default=False,
)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: NecConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the lights."""
    async_add_supported(entry, async_add_entities, DisplayLight, [LIGHT])


class DisplayLight(DisplayEntity, LightEntity):
    """Brightness is the backlight. Off blanks the picture and leaves the sound."""

    entity_description: DisplayLightDescription
    _attr_color_mode = ColorMode.BRIGHTNESS
    _attr_supported_color_modes = {ColorMode.BRIGHTNESS}

    @property
    @override
    def is_on(self) -> bool | None:
        if not self.display.is_on or not self.display.may_support(SCREEN_MUTE):
            return self.display.is_on
        blanked = self.display.last_known(SCREEN_MUTE)
        return None if blanked is None else not blanked

    @property
    @override
    def brightness(self) -> int | None:
        level: int | None = self.display.last_known(BACKLIGHT)
        # A backlight at zero still shines, while a brightness of zero means off.
        top = self.display.bounds(BACKLIGHT).maximum
        return None if level is None else max(1, round(level * FULL / top))

    def _level(self, brightness: float) -> int:
        bounds = self.display.bounds(BACKLIGHT)
        return bounds.nearest(brightness * bounds.maximum / FULL)

    @callback
    @override
    def async_prepare_scene(self, state: State, origin: str) -> None:
        display, brightness = self.display, state.attributes.get(ATTR_BRIGHTNESS)
        if state.state == STATE_ON and brightness:
            ask_for_scene(display, BACKLIGHT, self._level(brightness), origin)
        elif state.state == STATE_OFF and display.intended(POWER) is Power.ON:
            ask_for_scene(display, SCREEN_MUTE, True, origin)

    @override
    async def async_turn_on(self, **kwargs: Any) -> None:
        display, values = self.display, dict[str, object]()
        if display.intended(POWER) is not Power.ON:
            values[POWER] = Power.ON
        if ATTR_BRIGHTNESS in kwargs:
            values[BACKLIGHT] = self._level(kwargs[ATTR_BRIGHTNESS])
        if display.supports(SCREEN_MUTE) and (
            display.intended(SCREEN_MUTE) or ATTR_BRIGHTNESS not in kwargs
        ):
            values[SCREEN_MUTE] = False
        await all_of(self.async_write(value, key) for key, value in values.items())

    @override
    async def async_turn_off(self, **kwargs: Any) -> None:
        # A display that is going off must not come back with a black picture.
        if self.display.intended(POWER) is not Power.ON:
            return
        with translated_errors(self.device.label):
            if not self.display.may_support(SCREEN_MUTE):
                raise InvalidValueError("unsupported")
        await self.async_write(True, SCREEN_MUTE)
