"""What runs for a config entry, and the coordinator that tells entities of changes."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Final, cast, override

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, callback
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator

from .backups.jobs import DisplayBackups
from .const import LOGGER
from .control import POWER, Chain, Display, Notice, Wall
from .health.display import DisplayHealth
from .runtime.devices import Device, DisplayDevice
from .runtime.entries import is_wall
from .runtime.hub import Hub
from .schedules.known import DisplaySchedules
from .walls.device import WallDevice

type NecConfigEntry = ConfigEntry[RuntimeData]
#: A display, or a wall of them.
type Screen = Display | Wall
type DisplayCoordinator = Coordinator[DisplayDevice, Display]
type AnyCoordinator = Coordinator[Any, Any]


@dataclass
class RuntimeData:
    """What runs for one wire. The dictionaries are by device number."""

    hub: Hub
    coordinators: dict[int, DisplayCoordinator]
    schedules: dict[int, DisplaySchedules]
    backups: dict[int, DisplayBackups]
    health: dict[int, DisplayHealth]
    walls: list[WallDevice]

    @property
    def chain(self) -> Chain:
        """The displays on the wire."""
        return self.hub.chain


def walls_of(entry: NecConfigEntry) -> list[WallDevice]:
    """Return the walls that an entry has entities for."""
    if is_wall(entry):
        return [cast("WallDevice", entry.runtime_data)]
    return entry.runtime_data.walls


def schedules_of(device: DisplayDevice) -> DisplaySchedules:
    """Return a display's schedules."""
    entry: NecConfigEntry = device.entry
    return entry.runtime_data.schedules[device.number]


def wall_coordinators(entry: NecConfigEntry) -> list[AnyCoordinator]:
    """Return a coordinator for each of an entry's walls."""
    return [Coordinator(each, each.display) for each in walls_of(entry)]


class Coordinator[D: Device, S: Screen](DataUpdateCoordinator[S]):
    """Each listener's context is a tuple of features, and those are what is polled.

    It has no interval of its own: the wire's scheduler decides when to poll.
    """

    config_entry: NecConfigEntry

    def __init__(self, device: D, screen: S) -> None:
        name = f"{device.entry.title} {device.identifier[1]}"
        super().__init__(device.hass, LOGGER, config_entry=device.entry, name=name)
        self.device: Final = device
        self.data = screen

    @callback
    @override
    def async_add_listener(
        self, update_callback: CALLBACK_TYPE, context: Any = None
    ) -> Callable[[], None]:
        return self.data.watch(context or (), update_callback)

    @callback
    @override
    def async_update_listeners(self) -> None:
        self.data.announce(Notice.EVERYTHING)

    @override
    async def _async_update_data(self) -> S:
        await self.data.refresh(POWER)
        return self.data
