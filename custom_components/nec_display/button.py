"""One-off commands."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from functools import partial
from typing import override

from homeassistant.components.button import (
    ButtonDeviceClass,
    ButtonEntity,
    ButtonEntityDescription,
)
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import CLOCK
from .control import MODEL, Display
from .control.nec import AUTO_SETUP, SHOW_ID, SLOT_BUTTONS, parameters, power
from .coordinator import NecConfigEntry
from .entity import DisplayEntity, DisplayEntityDescription, async_add_supported
from .runtime.errors import async_require_admin, translated_errors
from .schedules.clock import async_set_clock

PARALLEL_UPDATES = 0


@dataclass(frozen=True, kw_only=True)
class DisplayButtonDescription(DisplayEntityDescription, ButtonEntityDescription):
    """Describes a button."""

    press_fn: Callable[[Display], Awaitable[object]]
    #: It can cut a computer's power, so it is for administrators and automations.
    guarded: bool = False
    entity_category: EntityCategory | None = EntityCategory.CONFIG
    entity_registry_enabled_default: bool = False


async def _async_trigger(opcode: int, display: Display) -> None:
    await display.run(parameters.set_parameter(opcode, 1, repeatable=False))


BUTTONS = (
    DisplayButtonDescription(
        key="set_clock",
        translation_key="set_clock",
        feature=CLOCK,
        press_fn=async_set_clock,
    ),
    DisplayButtonDescription(
        key="save_settings",
        translation_key="save_settings",
        # Saving cannot be probed, but every manual with the model command has it.
        feature=MODEL,
        press_fn=lambda display: display.run(power.save_settings()),
    ),
    DisplayButtonDescription(
        key="auto_setup",
        translation_key="auto_setup",
        feature="auto_setup",
        press_fn=partial(_async_trigger, AUTO_SETUP),
    ),
    *(
        DisplayButtonDescription(
            key=key,
            translation_key=key,
            feature=key,
            press_fn=partial(_async_trigger, opcode),
            guarded=True,
        )
        for key, opcode in SLOT_BUTTONS.items()
    ),
)


@dataclass(frozen=True, kw_only=True)
class IdentifyDescription(DisplayEntityDescription, ButtonEntityDescription):
    """Describes the Identify button."""


IDENTIFY = IdentifyDescription(
    key="identify",
    translation_key="identify",
    # Which sign a display can give is found out when it is pressed.
    feature=MODEL,
    device_class=ButtonDeviceClass.IDENTIFY,
    entity_category=EntityCategory.DIAGNOSTIC,
)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: NecConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the buttons."""
    async_add_supported(entry, async_add_entities, DisplayButton, BUTTONS)
    if SHOW_ID in entry.runtime_data.chain.features:
        async_add_supported(entry, async_add_entities, IdentifyButton, [IDENTIFY])


class DisplayButton(DisplayEntity, ButtonEntity):
    """A button."""

    entity_description: DisplayButtonDescription

    @override
    async def async_press(self) -> None:
        if self.entity_description.guarded:
            await async_require_admin(self.hass, self.call_context)
        with translated_errors(self.device.label):
            await self.entity_description.press_fn(self.display)


class IdentifyButton(DisplayEntity, ButtonEntity):
    """Shows which display this is."""

    entity_description: IdentifyDescription

    @override
    async def async_press(self) -> None:
        running = self.coordinator.config_entry.runtime_data
        with translated_errors(self.device.label):
            await running.hub.signs.async_show(self.device.number)
