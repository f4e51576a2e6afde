"""The keys of the remote control."""

import asyncio
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, override

from homeassistant.components.remote import (
    ATTR_DELAY_SECS,
    ATTR_NUM_REPEATS,
    DEFAULT_DELAY_SECS,
    RemoteEntity,
    RemoteEntityDescription,
)
from homeassistant.core import HomeAssistant, State, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .control import POWER, InvalidValueError, Power
from .coordinator import NecConfigEntry
from .entity import (
    SCENE_POWER,
    DisplayEntity,
    DisplayEntityDescription,
    async_add_supported,
)
from .runtime.errors import translated_errors
from .runtime.sources import loosely

PARALLEL_UPDATES = 0


@dataclass(frozen=True, kw_only=True)
class DisplayRemoteDescription(DisplayEntityDescription, RemoteEntityDescription):
    """Describes the remote."""


REMOTE = DisplayRemoteDescription(key="remote", translation_key="remote", feature=POWER)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: NecConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the remotes."""
    if entry.runtime_data.chain.driver.keys:
        async_add_supported(entry, async_add_entities, DisplayRemote, [REMOTE])


class DisplayRemote(DisplayEntity, RemoteEntity):
    """Sends keys by name."""

    entity_description: DisplayRemoteDescription

    @property
    @override
    def is_on(self) -> bool:
        return self.display.is_on

    @callback
    @override
    def async_prepare_scene(self, state: State, origin: str) -> None:
        if power := SCENE_POWER.get(state.state):
            self.display.ask(POWER, power, origin)

    @override
    async def async_turn_on(self, **kwargs: Any) -> None:
        await self.async_write(Power.ON)

    @override
    async def async_turn_off(self, **kwargs: Any) -> None:
        await self.async_write(Power.OFF)

    @override
    async def async_send_command(self, command: Iterable[str], **kwargs: Any) -> None:
        known = {loosely(key): key for key in self.display.driver.keys}
        with translated_errors(self.device.label):
            if unknown := [name for name in command if loosely(name) not in known]:
                choices = ", ".join(known.values())
                raise InvalidValueError(
                    "invalid_choice", value=unknown[0], choices=choices
                )
            for index, name in enumerate(list(command) * kwargs[ATTR_NUM_REPEATS]):
                if index:
                    await asyncio.sleep(kwargs.get(ATTR_DELAY_SECS, DEFAULT_DELAY_SECS))
                await self.display.press(known[loosely(name)])
