"""Backs a display up, and restores it."""

from collections.abc import AsyncIterator, Callable, Collection
from contextlib import asynccontextmanager
from dataclasses import asdict
from datetime import datetime, timedelta
from itertools import chain, count
from typing import Any

from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.util import dt as dt_util

from ..const import SIGNAL_SITE_CHANGED
from ..control import SERIAL
from ..control.nec import Backup, Category, Restore, Tell, read_all
from ..runtime.devices import DisplayDevice
from ..runtime.upkeep import Chore
from .store import BackupKind, BackupStore

#: Reads that are asked for within this time are one, as for a wall against one tile.
SAME_READ_WITHIN = 0.25
AUTOMATIC_INTERVAL = timedelta(days=7)
LOOK_AGAIN_AFTER = 600


class DisplayBackups:
    """One display's backups and restores, one at a time."""

    def __init__(
        self,
        device: DisplayDevice,
        store: BackupStore,
        outdate_schedules: Callable[[], None],
    ) -> None:
        self.device = device
        self.store = store
        #: What the store files its backups under.
        self.owner = device.identifier[1]
        #: How far the backup, comparison or restore under way is, in percent.
        self.progress: int | None = None
        self._outdate_schedules = outdate_schedules
        self._restores = 0
        #: When the last read of all its settings began, and what it found.
        self._last_reading: tuple[float, Backup] | None = None

    @asynccontextmanager
    async def _job(self) -> AsyncIterator[Tell]:
        """Wait for the display's other jobs, and then show this one's progress."""

        def show(percent: int | None) -> None:
            if percent != self.progress:
                self.progress = percent
                async_dispatcher_send(self.device.hass, SIGNAL_SITE_CHANGED)

        async with self.device.settings_lock:
            show(0)
            try:
                yield lambda share: show(int(100 * share))
            finally:
                show(None)

    async def async_read(self) -> Backup:
        """Read the settings, though not halfway through a restore."""
        now = self.device.hass.loop.time
        asked_at = now()
        async with self._job() as tell:
            last = self._last_reading
            if last is None or last[0] < asked_at - SAME_READ_WITHIN:
                last = now(), await read_all(self.device.display, tell=tell)
                self._last_reading = last
            return last[1]

    async def async_restore(
        self, backup: Backup, include: Collection[Category]
    ) -> dict[str, Any]:
        """Restore, and return what became of each difference."""
        store, copies = self.store, list[str]()
        name = f"Before restore {dt_util.now():%Y-%m-%d %H:%M:%S}"

        async def save(held: Backup) -> None:
            taken = {each.name for each in store.index if each.owner == self.owner}
            names = chain([name], (f"{name} ({number})" for number in count(2)))
            copies.append(next(each for each in names if each not in taken))
            await store.async_add(
                self.owner, held, BackupKind.BEFORE_RESTORE, copies[-1]
            )

        async with self._job() as tell:
            self._restores += 1
            self._last_reading = None
            try:
                restore = Restore(self.device.display, backup, include)
                report = await restore.run(save, tell)
            finally:
                self._outdate_schedules()
        return asdict(report) | {"saved_as": copies}

    def chore(self) -> Chore:
        """Have a backup made each week."""
        return Chore(self.device, lambda: True, self._async_back_up_if_old)

    async def _async_back_up_if_old(self) -> float | None:
        device, restores = self.device, self._restores
        serial = device.display.value(SERIAL)
        if made := self.store.of(self.owner, serial, BackupKind.AUTOMATIC):
            age = dt_util.utcnow() - datetime.fromisoformat(made[-1].created)
            if age < AUTOMATIC_INTERVAL:
                return LOOK_AGAIN_AFTER
        backup = await read_all(device.display, device.chain.in_spare_time)
        if restores == self._restores and not device.settings_lock.locked():
            name = f"Automatic {backup.serial or backup.model} {dt_util.now():%Y-%m-%d}"
            await self.store.async_add(self.owner, backup, BackupKind.AUTOMATIC, name)
        return None
