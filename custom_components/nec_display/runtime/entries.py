"""What a config entry holds: a wire, and the displays on it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
import re
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_DEVICE, CONF_HOST, CONF_PORT, CONF_PROTOCOL
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..const import (
    CONF_ALL_ENTITIES,
    CONF_BAUDRATE,
    CONF_DEVICE_NUMBER,
    CONF_DISPLAYS,
    CONF_LAYOUT,
    DOMAIN,
)
from ..control import (
    MAC,
    MODEL,
    MONITOR_IDS,
    SERIAL,
    Driver,
    Endpoint,
    Found,
    LinkPool,
    Peers,
    SerialEndpoint,
    TcpEndpoint,
)

_POOL: HassKey[LinkPool] = HassKey(DOMAIN)
_PEERS: HassKey[Peers] = HassKey(f"{DOMAIN}_peers")
#: What a display may report in place of a serial number, as after a repair.
_PLACEHOLDER = re.compile(
    r"\W*(\w)(\W*\1)*\W*|\W+|0?1234567\w*|N/?A|NONE|NULL|DEFAULT.*|UNKNOWN|SERIAL\D*",
    re.IGNORECASE,
)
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

    def has_serial_of(self, display: Found) -> bool:
        """Tell whether a display is this one, as far as serial numbers can tell."""
        is_other = self.mac and display.mac and self.mac != display.mac
        is_real = self.serial and not _PLACEHOLDER.fullmatch(self.serial)
        return bool(is_real and self.serial == display.serial and not is_other)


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


def stored_displays(entry: ConfigEntry) -> list[StoredDisplay]:
    """Return an entry's displays, by monitor ID."""
    return [
        StoredDisplay(
            each[CONF_DEVICE_NUMBER],
            each["monitor_id"],
            *map(each.get, (MODEL, SERIAL, MAC)),
        )
        for each in entry.data.get(CONF_DISPLAYS, ())
    ]


def is_large_site(hass: HomeAssistant) -> bool:
    """Tell whether there are too many displays to give each all its entities."""
    entries = hass.config_entries.async_entries(DOMAIN)
    return sum(len(each.data.get(CONF_DISPLAYS, ())) for each in entries) > LARGE_SITE


def wants_all_entities(hass: HomeAssistant, entry: ConfigEntry) -> bool:
    """Tell whether to register the entities that are disabled by default."""
    return bool(entry.options.get(CONF_ALL_ENTITIES, not is_large_site(hass)))


def _stored(displays: Iterable[StoredDisplay]) -> list[dict[str, Any]]:
    return [
        {
            CONF_DEVICE_NUMBER: each.device_number,
            "monitor_id": each.monitor_id,
            MODEL: each.model,
            SERIAL: each.serial,
            MAC: each.mac,
        }
        for each in sorted(displays, key=lambda each: each.monitor_id)
    ]


def entry_data(
    endpoint: Endpoint, driver: Driver, displays: Iterable[StoredDisplay]
) -> dict[str, Any]:
    """Return the data for an entry."""
    wire: dict[str, Any] = (
        {CONF_HOST: endpoint.host, CONF_PORT: endpoint.port}
        if isinstance(endpoint, TcpEndpoint)
        else {CONF_DEVICE: endpoint.device, CONF_BAUDRATE: endpoint.baud_rate}
    )
    return wire | {CONF_PROTOCOL: driver.name, CONF_DISPLAYS: _stored(displays)}


@callback
def async_save_displays(
    hass: HomeAssistant, entry: ConfigEntry, displays: Iterable[StoredDisplay]
) -> None:
    """Replace an entry's displays."""
    data = {**entry.data, CONF_DISPLAYS: _stored(displays)}
    hass.config_entries.async_update_entry(entry, data=data)


def merge(
    known: Sequence[StoredDisplay], found: Sequence[Found]
) -> list[StoredDisplay]:
    """Match a search with the known displays: by serial number, then by monitor ID.

    None is dropped. One whose ID went to another is parked at a free ID.
    """
    unmatched, merged, newcomers = list(known), list[StoredDisplay](), list[Found]()
    for display in found:
        is_unique = sum(each.serial == display.serial for each in found) == 1
        if match := next(
            (m for m in unmatched if is_unique and m.has_serial_of(display)), None
        ):
            unmatched.remove(match)
            merged.append(replace(match, monitor_id=display.monitor_id))
        else:
            newcomers.append(display)
    for display in newcomers:
        match = next((m for m in unmatched if m.monitor_id == display.monitor_id), None)
        if match:
            unmatched.remove(match)
            replacement = StoredDisplay(
                match.device_number, display.monitor_id, display.model, display.serial
            )
            merged.append(
                match if display.serial in {None, match.serial} else replacement
            )
            continue
        taken = {each.device_number for each in (*known, *merged)}
        numbers = (
            display.monitor_id,
            *range(MONITOR_IDS.stop, MONITOR_IDS.stop + len(taken)),
        )
        number = next(each for each in numbers if each not in taken)
        merged.append(
            StoredDisplay(number, display.monitor_id, display.model, display.serial)
        )
    for member in unmatched:
        used = {each.monitor_id for each in merged}
        reserved = used | {each.monitor_id for each in unmatched}
        free = [each for each in MONITOR_IDS if each not in reserved]
        if member.monitor_id not in used:
            merged.append(member)
        elif free:
            merged.append(replace(member, monitor_id=free[-1]))
    return sorted(merged, key=lambda each: each.monitor_id)
