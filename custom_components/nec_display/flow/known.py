"""Recognises wires and displays that already have an entry."""

import asyncio
from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace
from ipaddress import IPv4Interface

from homeassistant.components import network
from homeassistant.const import CONF_HOST, CONF_MAC, CONF_PORT
from homeassistant.core import HomeAssistant, callback
from homeassistant.util.network import is_ip_address

from ..const import DOMAIN
from ..control import (
    DEFAULT_PORT,
    MAX_SCAN_ADDRESSES,
    NEC,
    ControlError,
    Endpoint,
    Found,
    TcpEndpoint,
    search,
)
from ..coordinator import NecConfigEntry
from ..runtime.entries import (
    async_get_pool,
    async_save_displays,
    endpoint_of,
    is_wall,
    stored_displays,
)
from ..runtime.identity import have_one_serial


def _entries(hass: HomeAssistant) -> list[NecConfigEntry]:
    entries = hass.config_entries.async_entries(DOMAIN, include_ignore=False)
    return [each for each in entries if not is_wall(each)]


async def async_entries_by_alias(hass: HomeAssistant) -> dict[str, NecConfigEntry]:
    """Return the entries by every spelling of their wires."""
    entries = _entries(hass)
    aliases = await asyncio.gather(
        *(endpoint_of(each.data).aliases() for each in entries)
    )
    return {
        name: entry
        for entry, names in zip(entries, aliases, strict=True)
        for name in names
    }


async def async_entry_at(
    hass: HomeAssistant, endpoint: Endpoint
) -> NecConfigEntry | None:
    """Return the entry that uses a wire, however either is spelled."""
    if not (entries := await async_entries_by_alias(hass)):
        return None
    return next(
        (entries[each] for each in await endpoint.aliases() if each in entries), None
    )


@callback
def async_entries_with(
    hass: HomeAssistant, displays: Collection[Found]
) -> list[NecConfigEntry]:
    """Return the entries that have one of these displays."""
    return [
        entry
        for entry in _entries(hass)
        if any(
            have_one_serial(member, each)
            for member in stored_displays(entry.data)
            for each in displays
        )
    ]


@callback
def async_serials(
    hass: HomeAssistant, but: NecConfigEntry | None = None
) -> set[str | None]:
    """Return the serial numbers of the displays that are set up."""
    entries = (each for each in _entries(hass) if each is not but)
    return {
        member.serial for entry in entries for member in stored_displays(entry.data)
    }


async def async_quick_search(
    hass: HomeAssistant, endpoint: TcpEndpoint, monitor_ids: Collection[int] = ()
) -> list[Found]:
    """Ask an address briefly whether NEC displays are there."""
    with suppress(ControlError):
        async with async_get_pool(hass).borrow(endpoint) as link:
            findings = await search(
                link,
                [NEC],
                monitor_ids=monitor_ids,
                known_serials=async_serials(hass),
                thorough=False,
            )
            return findings.displays
    return []


@callback
def async_entry_by_mac(hass: HomeAssistant, mac: str) -> NecConfigEntry | None:
    """Return the entry that has a display with this MAC address."""
    return next(
        (e for e in _entries(hass) if mac in {m.mac for m in stored_displays(e.data)}),
        None,
    )


async def async_follow(
    hass: HomeAssistant, entry: NecConfigEntry, host: str, mac: str
) -> None:
    """Act on a lease of one of an entry's displays.

    Each tile of a chain may have an address, but only its head reaches them all.
    """
    # A host name follows by itself, and a serial port has nothing to follow.
    if not is_ip_address(entry.data.get(CONF_HOST, "")):
        return
    stored, head, port = (
        stored_displays(entry.data),
        entry.data.get(CONF_MAC),
        entry.data[CONF_PORT],
    )
    has_moved = entry.data[CONF_HOST] != host
    # On another port the entry may point at a serial bridge, which has not moved.
    is_certain = port == DEFAULT_PORT and (len(stored) == 1 or head == mac)
    if has_moved and not is_certain:
        if head in {each.mac for each in stored} - {mac, None}:
            return
        monitor_ids = [each.monitor_id for each in stored]
        if len(
            await async_quick_search(hass, TcpEndpoint(host, port), monitor_ids)
        ) < len(stored):
            return
    data = {**entry.data, CONF_HOST: host, CONF_MAC: mac}
    hass.config_entries.async_update_entry(entry, data=data)
    if len(stored) == 1:
        async_save_displays(hass, entry, [replace(stored[0], mac=mac)])
    if has_moved:
        hass.config_entries.async_schedule_reload(entry.entry_id)


async def async_own_subnets(hass: HomeAssistant) -> str:
    """Return Home Assistant's subnets, or its own /24 of each if they are too large."""
    interfaces = [
        IPv4Interface((each["address"], each["network_prefix"]))
        for adapter in await network.async_get_adapters(hass)
        for each in adapter["ipv4"]
        if adapter["enabled"]
    ]
    subnets = list(dict.fromkeys(each.network for each in interfaces))
    if sum(each.num_addresses for each in subnets) > MAX_SCAN_ADDRESSES:
        near = (IPv4Interface((i.ip, max(i.network.prefixlen, 24))) for i in interfaces)
        subnets = list(dict.fromkeys(each.network for each in near))[
            : MAX_SCAN_ADDRESSES // 256
        ]
    return ", ".join(map(str, subnets))
