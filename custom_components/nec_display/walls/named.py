"""Walls that are stored by name, each in an entry of its own."""

from functools import partial
from typing import Any

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..const import CONF_DEVICE_NUMBER, CONF_LAYOUT, DOMAIN, SIGNAL_DISPLAYS_CHANGED
from ..control import NEC, SERIAL, ChosenMembers, Wall, table_of
from ..runtime.devices import DisplayDevice
from ..runtime.entries import async_displays_by_identifier, is_wall
from ..runtime.fields import FieldStore
from ..runtime.hub import async_get_hubs
from ..runtime.names import wall_identifier
from .device import WallDevice
from .layout import Layout

NAMED = "named"


@callback
def async_start_named(
    hass: HomeAssistant, entry: ConfigEntry, store: FieldStore
) -> WallDevice:
    """Return a wall whose tiles belong to any other entries."""
    wall, layout = Wall(NEC, table_of(NEC), ChosenMembers()), layout_of(entry)
    device = WallDevice(hass, entry, wall_identifier(entry, NAMED), wall, store, layout)
    dr.async_get(hass).async_get_or_create(
        config_entry_id=entry.entry_id,
        identifiers={device.identifier},
        manufacturer=NEC.manufacturer,
        model=f"{layout.columns} × {layout.rows}",
        name=entry.title,
    )
    find = partial(_async_find_tiles, device)
    entry.async_on_unload(async_dispatcher_connect(hass, SIGNAL_DISPLAYS_CHANGED, find))
    find()
    device.async_start()
    return device


@callback
def _async_find_tiles(wall: WallDevice) -> None:
    stored, devices = async_displays_by_identifier(wall.hass), list[DisplayDevice]()
    wall.missing = []
    for tile in tiles_of(wall.entry):
        if tile not in stored or not _is_set_up(stored[tile][0]):
            wall.missing.append(tile)
            continue
        hub = async_get_hubs(wall.hass).get(stored[tile][0].entry_id)
        if hub and not hub.chain.is_stopped:
            found = [d for d in hub.devices.values() if d.identifier[1] == tile]
            devices += found
            if not found:
                wall.missing.append(tile)
    chosen = ((each.chain, each.display.monitor_id) for each in devices)
    wall.display.take_members(ChosenMembers(chosen))
    wall.async_take_tiles(devices)


@callback
def async_lost_places(hass: HomeAssistant, entry: ConfigEntry) -> list[int]:
    """Return the positions whose display has been removed from Home Assistant."""
    stored = async_displays_by_identifier(hass)
    return [n for n, tile in enumerate(tiles_of(entry), start=1) if tile not in stored]


def _is_set_up(entry: ConfigEntry) -> bool:
    return not entry.disabled_by and entry.state is not ConfigEntryState.SETUP_ERROR


def tiles_of(entry: ConfigEntry) -> list[str]:
    """Return the identifiers of a named wall's tiles, row by row."""
    return [
        f"{each['entry_id']}_{each[CONF_DEVICE_NUMBER]}"
        for each in entry.data[CONF_LAYOUT]["tiles"]
    ]


def stored_tile(identifier: str, serial: str | None) -> dict[str, Any]:
    """Return a tile as a wall's entry holds it: by the two parts of its identifier."""
    entry_id, _, number = identifier.rpartition("_")
    return {"entry_id": entry_id, CONF_DEVICE_NUMBER: int(number), SERIAL: serial}


@callback
def async_save_layout(
    hass: HomeAssistant, entry: ConfigEntry, layout: dict[str, Any]
) -> None:
    """Change a named wall, and keep what a later release has added to it."""
    layout = entry.data[CONF_LAYOUT] | layout
    data = {**entry.data, CONF_LAYOUT: layout}
    hass.config_entries.async_update_entry(entry, data=data)


def layout_of(entry: ConfigEntry) -> Layout:
    """Return a named wall's places."""
    return Layout.from_dict(entry.data[CONF_LAYOUT] | {"tiles": tiles_of(entry)})


@callback
def async_named_walls(hass: HomeAssistant) -> list[ConfigEntry]:
    """Return the entries of the walls that are stored by name."""
    return list(filter(is_wall, hass.config_entries.async_entries(DOMAIN)))
