"""Passes a display's settings and place on to the one that replaces it."""

from copy import deepcopy
from typing import NamedTuple

from homeassistant.config_entries import ConfigEntry

from ..const import CONF_LAYOUT, TILE_MATRIX
from ..control import SERIAL, Owner
from ..control.nec import Backup
from ..runtime.devices import DisplayDevice
from ..walls.device import async_get_walls
from ..walls.layout import Layout, Mode
from ..walls.named import async_named_walls, async_save_layout, layout_of, tiles_of
from .jobs import DisplayBackups
from .store import BackupInfo, BackupStore


class InheritedWall(NamedTuple):
    """The wall in which a replacement has a place. It need not be running."""

    label: str
    layout: Layout
    mode: Mode


class Inheritance(NamedTuple):
    """What is known of the display that one has replaced."""

    backup: BackupInfo | None
    wall: InheritedWall | None


class Inherited(NamedTuple):
    """The settings that a replacement has taken, and those that it has not."""

    changed: list[str]
    failed: list[str]


def _place_left_by_predecessor(device: DisplayDevice) -> tuple[ConfigEntry, int] | None:
    place = device.identifier[1]
    serial = device.display.value(SERIAL)
    for wall in async_named_walls(device.hass):
        for index, each in enumerate(tiles_of(wall)):
            stored = wall.data[CONF_LAYOUT]["tiles"][index][SERIAL]
            if each == place and serial and stored not in {None, serial}:
                return wall, index
    return None


def inheritance_of(store: BackupStore, device: DisplayDevice) -> Inheritance:
    """Return the backup and the wall that a display has yet to take over."""
    tile = device.identifier[1]
    backup = store.predecessor(tile, device.display.value(SERIAL))
    named = _place_left_by_predecessor(device)
    walls = [
        InheritedWall(each.label, each.places.layout, each.places.mode)
        for each in async_get_walls(device.hass)
        if each.places.layout and tile in each.places.layout.tiles
        if (each.entry is named[0] if named else backup)
    ]
    if named and not walls:
        # After a restart, the wall's entry may be set up later than its tiles'.
        entry = named[0]
        walls.append(InheritedWall(entry.title, layout_of(entry), Mode.ONE_PICTURE))
    return Inheritance(backup, next(iter(walls), None))


async def async_inherit(backups: DisplayBackups) -> Inherited:
    """Give a display its predecessor's settings and place."""
    device, store, reports = backups.device, backups.store, []
    owner, serial = device.identifier[1], device.display.value(SERIAL)
    record, wall = inheritance_of(store, device)
    if record:
        backup = await store.async_load(record)
        reports.append(await backups.async_restore(backup, [Owner.PLACE]))
    if wall:
        # The wall may have been laid out after the last backup.
        place = wall.layout.settings_of(owner)
        place[TILE_MATRIX] = wall.mode is Mode.ONE_PICTURE
        reports.append(await backups.async_restore(Backup(place), ()))
    if found := _place_left_by_predecessor(device):
        entry, index = found
        layout = deepcopy(entry.data[CONF_LAYOUT])
        layout["tiles"][index][SERIAL] = serial
        async_save_layout(device.hass, entry, layout)
    await store.async_note_inherited(owner, serial)
    return Inherited(
        *(
            list(dict.fromkeys(k for r in reports for k in r[part]))
            for part in Inherited._fields
        )
    )
