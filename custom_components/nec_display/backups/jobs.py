"""Backs a display up, restores it, and passes its settings on to a replacement."""

from collections.abc import AsyncIterator, Collection
from contextlib import asynccontextmanager
from copy import deepcopy
from dataclasses import asdict
from itertools import chain, count
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.util import dt as dt_util

from ..const import CONF_LAYOUT, SIGNAL_SITE_CHANGED
from ..control import SERIAL
from ..control.nec import Backup, Category, Restore, Tell, read_all
from ..coordinator import DisplayCoordinator
from ..walls.views import Place, async_named_walls, places_of, tile_settings
from .store import BackupStore, Kind, async_get_backups

#: Reads that are asked for within this time are one, as for a wall against one tile.
TOGETHER = 0.25


@asynccontextmanager
async def _job(coordinator: DisplayCoordinator) -> AsyncIterator[Tell]:
    """Wait for a display's other jobs, and then show this one's progress."""

    def show(percent: int | None) -> None:
        if percent != coordinator.progress:
            coordinator.progress = percent
            async_dispatcher_send(coordinator.hass, SIGNAL_SITE_CHANGED)

    async with coordinator.settings_lock:
        show(0)
        try:
            yield lambda share: show(int(100 * share))
        finally:
            show(None)


async def async_read(coordinator: DisplayCoordinator) -> Backup:
    """Read a display's settings, though not halfway through a restore."""
    now = coordinator.hass.loop.time
    asked_at = now()
    async with _job(coordinator) as tell:
        last = coordinator.last_reading
        if last is None or last[0] < asked_at - TOGETHER:
            last = now(), await read_all(coordinator.display, tell=tell)
            coordinator.last_reading = last
        return last[1]


async def async_back_up_in_spare_time(coordinator: DisplayCoordinator) -> None:
    """Make an automatic backup."""
    restores = coordinator.restores
    backup = await read_all(coordinator.display, coordinator.chain.in_spare_time)
    if restores == coordinator.restores and not coordinator.settings_lock.locked():
        name = f"Automatic {backup.serial or backup.model} {dt_util.now():%Y-%m-%d}"
        store = await async_get_backups(coordinator.hass)
        await store.async_add(coordinator.identifier[1], backup, Kind.AUTOMATIC, name)


async def async_restore(
    coordinator: DisplayCoordinator, backup: Backup, include: Collection[Category]
) -> dict[str, Any]:
    """Restore, and return what became of each difference."""
    store, copies = await async_get_backups(coordinator.hass), list[str]()
    name = f"Before restore {dt_util.now():%Y-%m-%d %H:%M:%S}"

    async def save(held: Backup) -> None:
        owner = coordinator.identifier[1]
        taken = {each.name for each in store.records if each.owner == owner}
        names = chain([name], (f"{name} ({number})" for number in count(2)))
        copies.append(next(each for each in names if each not in taken))
        await store.async_add(owner, held, Kind.BEFORE_RESTORE, copies[-1])

    async with _job(coordinator) as tell:
        coordinator.restores += 1
        coordinator.last_reading = None
        try:
            report = await Restore(coordinator.display, backup, include).run(save, tell)
        finally:
            coordinator.schedules.async_note()
    return asdict(report) | {"saved_as": copies}


def _place_left_by_predecessor(
    coordinator: DisplayCoordinator,
) -> tuple[ConfigEntry, int] | None:
    place = Place(coordinator.config_entry.entry_id, coordinator.slot)
    serial = coordinator.display.value(SERIAL)
    for wall in async_named_walls(coordinator.hass):
        for index, each in enumerate(places_of(wall)):
            stored = wall.data[CONF_LAYOUT]["tiles"][index][SERIAL]
            if each == place and serial and stored not in {None, serial}:
                return wall, index
    return None


def has_inheritance(store: BackupStore, coordinator: DisplayCoordinator) -> bool:
    """Tell whether a display has replaced one whose settings or place are known."""
    backup = store.predecessor(
        coordinator.identifier[1], coordinator.display.value(SERIAL)
    )
    return bool(backup or _place_left_by_predecessor(coordinator))


async def async_inherit(coordinator: DisplayCoordinator) -> list[str]:
    """Give a display its predecessor's settings and place. Return what did not take."""
    store, failed = await async_get_backups(coordinator.hass), list[str]()
    owner, serial = coordinator.identifier[1], coordinator.display.value(SERIAL)
    if record := store.predecessor(owner, serial):
        backup = await store.async_load(record)
        failed += (await async_restore(coordinator, backup, [Category.PLACE]))["failed"]
    if found := _place_left_by_predecessor(coordinator):
        # The wall may have been laid out after the last backup.
        wall, index = found
        layout = deepcopy(wall.data[CONF_LAYOUT])
        place = Backup(tile_settings(layout, index + 1))
        failed += (await async_restore(coordinator, place, ()))["failed"]
        layout["tiles"][index][SERIAL] = serial
        coordinator.hass.config_entries.async_update_entry(
            wall, data={CONF_LAYOUT: layout}
        )
    await store.async_note_inherited(owner, serial)
    return failed
