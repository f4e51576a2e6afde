"""What a config entry holds: a wire, and the displays on it.

Each change keeps the fields that it does not know: a later release may have added them.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Self

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_DEVICE, CONF_HOST, CONF_MAC, CONF_PORT
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..const import (
    CONF_ALL_ENTITIES,
    CONF_BAUDRATE,
    CONF_DEVICE_NUMBER,
    CONF_DISPLAYS,
    CONF_FORMER_ENTRY,
    CONF_LAYOUT,
    CONF_SHARED_IDS,
    DOMAIN,
)
from ..control import (
    MAC,
    MODEL,
    SERIAL,
    Endpoint,
    LinkPool,
    Peers,
    SerialEndpoint,
    TcpEndpoint,
)
from .storage import later_fields

_POOL: HassKey[LinkPool] = HassKey(DOMAIN)
_PEERS: HassKey[Peers] = HassKey(f"{DOMAIN}_peers")
_WIRE_FIELDS = (CONF_HOST, CONF_PORT, CONF_MAC, CONF_DEVICE, CONF_BAUDRATE)
#: Beyond this many displays, disabled entities would run into the thousands.
LARGE_SITE = 25


@dataclass(frozen=True)
class StoredDisplay:
    """A display of an entry."""

    #: Its monitor ID when it was added, if that was free. Unique IDs use this, so it
    #: never changes.
    device_number: int
    monitor_id: int
    model: str | None = None
    serial: str | None = None
    mac: str | None = None
    #: What it was known by before it was removed and added again, and still is.
    former_identifier: str | None = None
    #: That of the display that last answered in its place, until its own is read.
    other_serial: str | None = field(default=None, compare=False)
    #: Its ID went to another and it was not found, so `monitor_id` is just a free one.
    is_parked: bool = False
    later: Mapping[str, Any] = field(default_factory=dict, compare=False)

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> Self:
        """Read what `as_dict` wrote."""
        required = (CONF_DEVICE_NUMBER, "monitor_id")
        optional = (MODEL, SERIAL, MAC, "former_identifier", "other_serial")
        return cls(
            data[CONF_DEVICE_NUMBER],
            data["monitor_id"],
            **{name: data.get(name) for name in optional},
            is_parked=bool(data.get("is_parked")),
            later=later_fields(data, (*required, *optional, "is_parked")),
        )

    def as_dict(self) -> dict[str, Any]:
        """Return the stored form."""
        rare = {
            "former_identifier": self.former_identifier,
            "other_serial": self.other_serial,
            "is_parked": self.is_parked,
        }
        return {
            **self.later,
            CONF_DEVICE_NUMBER: self.device_number,
            "monitor_id": self.monitor_id,
            MODEL: self.model,
            SERIAL: self.serial,
            MAC: self.mac,
            **{name: value for name, value in rare.items() if value},
        }


@callback
@singleton(_POOL)
def async_get_pool(hass: HomeAssistant) -> LinkPool:
    """Return the links that entries and flows share."""
    return LinkPool()


@callback
@singleton(_PEERS)
def async_get_peers(hass: HomeAssistant) -> Peers:
    """Return the displays that a new one may learn from."""
    return Peers()


def is_wall(entry: ConfigEntry) -> bool:
    """Tell whether an entry holds a named wall instead of a wire."""
    return CONF_LAYOUT in entry.data


def endpoint_of(data: Mapping[str, Any]) -> Endpoint:
    """Return the wire in an entry's data."""
    if CONF_HOST in data:
        return TcpEndpoint(data[CONF_HOST], data[CONF_PORT])
    return SerialEndpoint(data[CONF_DEVICE], data[CONF_BAUDRATE])


def stored_displays(data: Mapping[str, Any]) -> list[StoredDisplay]:
    """Return the displays in an entry's data, by monitor ID."""
    return list(map(StoredDisplay.from_dict, data.get(CONF_DISPLAYS, ())))


def shared_ids(entry: ConfigEntry) -> list[int]:
    """Return the monitor IDs on which the last search heard several displays."""
    return list(entry.data.get(CONF_SHARED_IDS, ()))


def identifier_of(entry: ConfigEntry, display: StoredDisplay) -> str:
    """Return a display's identifier, which also starts its entities' unique IDs."""
    return display.former_identifier or f"{entry.entry_id}_{display.device_number}"


def walls_owner(entry: ConfigEntry) -> str:
    """Return the entry ID that starts the identifiers of an entry's walls."""
    return str(entry.data.get(CONF_FORMER_ENTRY, entry.entry_id))


@callback
def async_displays_by_identifier(
    hass: HomeAssistant,
) -> dict[str, tuple[ConfigEntry, StoredDisplay]]:
    """Return the displays of all entries."""
    return {
        identifier_of(entry, display): (entry, display)
        for entry in hass.config_entries.async_entries(DOMAIN)
        for display in stored_displays(entry.data)
    }


def is_large_site(hass: HomeAssistant) -> bool:
    """Tell whether there are too many displays to give each all its entities."""
    entries = hass.config_entries.async_entries(DOMAIN)
    return sum(len(each.data.get(CONF_DISPLAYS, ())) for each in entries) > LARGE_SITE


def wants_all_entities(hass: HomeAssistant, entry: ConfigEntry) -> bool:
    """Tell whether to register the entities that are disabled by default."""
    return bool(entry.options.get(CONF_ALL_ENTITIES, not is_large_site(hass)))


def with_displays(
    data: Mapping[str, Any], displays: Iterable[StoredDisplay]
) -> dict[str, Any]:
    """Return an entry's data with other displays."""
    in_order = sorted(displays, key=lambda each: each.monitor_id)
    return {**data, CONF_DISPLAYS: [each.as_dict() for each in in_order]}


def with_shared_ids(data: Mapping[str, Any], monitor_ids: list[int]) -> dict[str, Any]:
    """Return an entry's data with the IDs on which several displays answer."""
    rest = {name: value for name, value in data.items() if name != CONF_SHARED_IDS}
    return rest | ({CONF_SHARED_IDS: monitor_ids} if monitor_ids else {})


def with_wire_of(data: Mapping[str, Any], other: Mapping[str, Any]) -> dict[str, Any]:
    """Return an entry's data with another wire. The MAC address was the old wire's."""
    wire = {k: other[k] for k in _WIRE_FIELDS if k in other and k != CONF_MAC}
    return wire | {k: v for k, v in data.items() if k not in _WIRE_FIELDS}


def wire_data(endpoint: Endpoint) -> dict[str, Any]:
    """Return a wire as an entry holds it."""
    if isinstance(endpoint, TcpEndpoint):
        return {CONF_HOST: endpoint.host, CONF_PORT: endpoint.port}
    return {CONF_DEVICE: endpoint.device, CONF_BAUDRATE: endpoint.baud_rate}


@callback
def async_save_displays(
    hass: HomeAssistant, entry: ConfigEntry, displays: Iterable[StoredDisplay]
) -> None:
    """Replace an entry's displays."""
    data = with_displays(entry.data, displays)
    hass.config_entries.async_update_entry(entry, data=data)
