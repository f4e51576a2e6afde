"""A display as one device of an entry."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr

from ..const import CONF_DISPLAYS, DOMAIN
from ..control import Chain
from .entries import StoredDisplay, identifier_of
from .jobs import UserJobs
from .names import display_name
from .sources import Sources


class DisplayDevice:
    """Gives a display its identifiers and names."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        stored: StoredDisplay,
        chain: Chain,
    ) -> None:
        self.hass = hass
        self.entry = entry
        #: See `StoredDisplay.device_number`.
        self.number = stored.device_number
        self.chain = chain
        self.display = chain.displays[stored.monitor_id]
        self.identifier = (DOMAIN, identifier_of(entry, stored))
        self.is_added_again = stored.former_identifier is not None
        #: As the entry has them; see `StoredDisplay`.
        self.other_serial, self.is_parked = stored.other_serial, stored.is_parked
        self.info = dr.DeviceInfo(identifiers={self.identifier})
        self.sources = Sources(self.display, entry.options, self.number)
        self.jobs = UserJobs(hass, self.display)

    @property
    def default_name(self) -> str:
        """The display's name before anything tells it from its like."""
        is_alone = len(self.entry.data[CONF_DISPLAYS]) == 1
        return display_name(self.display, is_alone=is_alone)

    @property
    def label(self) -> str:
        """The name by which the user knows the display."""
        device = dr.async_get(self.hass).async_get_device_by_identifier(
            self.identifier, self.entry.entry_id
        )
        return (device and (device.name_by_user or device.name)) or self.default_name

    def unique_id(self, key: str) -> str:
        """Return the unique ID of one of the display's entities."""
        return f"{self.identifier[1]}_{key}"
