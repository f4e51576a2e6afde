"""A display as one device of an entry."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import override

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr

from ..const import CONF_DISPLAYS, DOMAIN
from ..control import Chain
from .entries import StoredDisplay, identifier_of
from .jobs import UserJobs
from .names import display_name
from .sources import Sources

#: How many displays or settings a message spells out.
MOST_TOLD = 5


class Device(ABC):
    """Gives a display or a wall its identifiers and names."""

    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, identifier: tuple[str, str]
    ) -> None:
        self.hass = hass
        self.entry = entry
        self.identifier = identifier
        self.info = dr.DeviceInfo(identifiers={identifier})

    @property
    @abstractmethod
    def default_name(self) -> str:
        """Its name before anything tells it from its like."""

    @property
    def registered(self) -> dr.DeviceEntry | None:
        """What the device registry has of it."""
        return dr.async_get(self.hass).async_get_device_by_identifier(
            self.identifier, self.entry.entry_id
        )

    @property
    def label(self) -> str:
        """The name by which the user knows it."""
        device = self.registered
        return (device and (device.name_by_user or device.name)) or self.default_name

    def unique_id(self, key: str) -> str:
        """Return the unique ID of one of its entities."""
        return f"{self.identifier[1]}_{key}"


def listing(names: Iterable[str]) -> str:
    """Spell out the first few."""
    names = list(names)
    return ", ".join(names[:MOST_TOLD] + ["…"] * (len(names) > MOST_TOLD))


def label_of(devices: Iterable[Device]) -> str:
    """Name the first few."""
    return listing(each.label for each in devices)


class DisplayDevice(Device):
    """One display."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        stored: StoredDisplay,
        chain: Chain,
    ) -> None:
        super().__init__(hass, entry, (DOMAIN, identifier_of(entry, stored)))
        #: See `StoredDisplay.device_number`.
        self.number = stored.device_number
        self.chain = chain
        self.display = chain.displays[stored.monitor_id]
        self.is_added_again = stored.former_identifier is not None
        #: As the entry has them; see `StoredDisplay`.
        self.other_serial, self.is_parked = stored.other_serial, stored.is_parked
        #: Whether a search has ended, and another display still answers in its place.
        self.is_displaced = stored.other_serial is not None
        self.sources = Sources(self.display, entry.options, self.number)
        self.jobs = UserJobs(hass, self.display)

    @property
    @override
    def default_name(self) -> str:
        is_alone = len(self.entry.data[CONF_DISPLAYS]) == 1
        return display_name(self.display, is_alone=is_alone)
