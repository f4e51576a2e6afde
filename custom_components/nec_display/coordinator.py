"""Connects one display to its entities."""

import asyncio
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from typing import Any, override

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator

from .const import CONF_DISPLAYS, LOGGER
from .control import EVERYTHING, POWER, Chain, Display
from .control.nec import Backup
from .runtime.identify import Identifier
from .runtime.names import display_identifier, display_name
from .schedules.known import DisplaySchedules
from .schedules.store import TimetableStore
from .walls.places import TilePlace

type NecConfigEntry = ConfigEntry[RuntimeData]


@dataclass
class RuntimeData:
    """What runs for one config entry."""

    chain: Chain
    #: By slot.
    coordinators: dict[int, DisplayCoordinator]
    identifier: Identifier
    async_close: Callable[[], Awaitable[None]]


@dataclass(eq=False, slots=True)
class _Listener:
    """Calling it removes it. Closures for this took megabytes on a long chain."""

    display: Display
    among: list[_Listener]
    update: CALLBACK_TYPE
    features: tuple[str, ...]

    def __call__(self) -> None:
        self.among.remove(self)
        self.display.watch(self.features, -1)


class DisplayCoordinator(DataUpdateCoordinator[Display]):
    """Each listener's context is a tuple of features, and those are what is polled.

    It has no interval of its own: the chain shares out the wire's time.
    """

    config_entry: NecConfigEntry

    def __init__(
        self,
        hass: HomeAssistant,
        entry: NecConfigEntry,
        slot: int,
        display: Display,
        timetable_store: TimetableStore,
    ) -> None:
        super().__init__(hass, LOGGER, config_entry=entry, name=f"{entry.title} {slot}")
        self.data = self.display = display
        self.slot = slot
        self.identifier = display_identifier(entry.entry_id, slot)
        self.device_info = dr.DeviceInfo(identifiers={self.identifier})
        self._watchers: list[_Listener] = []
        display.listeners.append(self._async_publish)
        #: Held while many settings are read or written as one.
        self.settings_lock = asyncio.Lock()
        self.restores = 0
        #: How far the backup, comparison or restore under way is, in percent.
        self.progress: int | None = None
        #: When the last read of all its settings began, and what it found.
        self.last_reading: tuple[float, Backup] | None = None
        self.tile = TilePlace(display)
        self.schedules = DisplaySchedules(display, slot, timetable_store)

    @property
    def chain(self) -> Chain:
        """The chain that the display is part of."""
        return self.config_entry.runtime_data.chain

    @property
    def default_name(self) -> str:
        """The display's name before anything tells it from its like."""
        is_alone = len(self.config_entry.data[CONF_DISPLAYS]) == 1
        return display_name(self.display, is_alone=is_alone)

    def unique_id(self, key: str) -> str:
        """Return the unique ID of one of the display's entities."""
        return f"{self.identifier[1]}_{key}"

    @property
    def label(self) -> str:
        """The name by which the user knows the display."""
        device = dr.async_get(self.hass).async_get_device_by_identifier(
            self.identifier, self.config_entry.entry_id
        )
        return (device and (device.name_by_user or device.name)) or self.default_name

    @callback
    @override
    def async_add_listener(
        self, update_callback: CALLBACK_TYPE, context: Any = None
    ) -> Callable[[], None]:
        listener = _Listener(
            self.display, self._watchers, update_callback, context or ()
        )
        self._watchers.append(listener)
        self.display.watch(listener.features, 1)
        return listener

    @callback
    @override
    def async_update_listeners(self) -> None:
        self._async_publish(EVERYTHING)

    @callback
    def _async_publish(self, key: str) -> None:
        for each in list(self._watchers):
            if key == EVERYTHING or key in each.features:
                each.update()

    @override
    async def _async_update_data(self) -> Display:
        await self.display.refresh(POWER)
        return self.display
