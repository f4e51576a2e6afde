"""Passes a display's settings and place on to the one that replaces it."""

from copy import deepcopy

from homeassistant.config_entries import ConfigEntry

from ..const import CONF_LAYOUT
from ..control import SERIAL, Owner
from ..control.nec import Backup
from ..runtime.devices import DisplayDevice
from ..walls.named import async_named_walls, async_save_layout, tile_settings, tiles_of
from .jobs import DisplayBackups
from .store import BackupStore


def _place_left_by_predecessor(
    device: DisplayDevice,
) -> tuple[ConfigEntry, int] | None:
    place = device.identifier[1]
    serial = device.display.value(SERIAL)
    for wall in async_named_walls(device.hass):
        for index, each in enumerate(tiles_of(wall)):
            stored = wall.data[CONF_LAYOUT]["tiles"][index][SERIAL]
            if each == place and serial and stored not in {None, serial}:
                return wall, index
    return None


def has_inheritance(store: BackupStore, device: DisplayDevice) -> bool:
    """Tell whether a display has replaced one whose settings or place are known."""
    backup = store.predecessor(device.identifier[1], device.display.value(SERIAL))
    return bool(backup or _place_left_by_predecessor(device))


async def async_inherit(backups: DisplayBackups) -> list[str]:
    """Give a display its predecessor's settings and place. Return what did not take."""
    device, store, failed = backups.device, backups.store, list[str]()
    owner, serial = device.identifier[1], device.display.value(SERIAL)
    if record := store.predecessor(owner, serial):
        backup = await store.async_load(record)
        failed += (await backups.async_restore(backup, [Owner.PLACE]))["failed"]
    if found := _place_left_by_predecessor(device):
        # The wall may have been laid out after the last backup.
        wall, index = found
        layout = deepcopy(wall.data[CONF_LAYOUT])
        place = Backup(tile_settings(layout, index + 1))
        failed += (await backups.async_restore(place, ()))["failed"]
        layout["tiles"][index][SERIAL] = serial
        async_save_layout(device.hass, wall, layout)
    await store.async_note_inherited(owner, serial)
    return failed
