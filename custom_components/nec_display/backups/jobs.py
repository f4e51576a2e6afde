"""Backs a display up, and restores it."""

from collections.abc import AsyncIterator, Callable, Collection
from contextlib import asynccontextmanager
from dataclasses import asdict
from functools import partial
from itertools import chain, count
from typing import Any

from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.util import dt as dt_util

from ..const import SAME_READ_WITHIN, SIGNAL_SITE_CHANGED
from ..control import Job, Priority
from ..control.nec import Backup, Category, Restore, read_all
from ..runtime.devices import DisplayDevice
from .store import BackupKind, BackupStore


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
        self._outdate_schedules = outdate_schedules
        self._job: Job | None = None
        #: When the last read of all its settings began, and what it found.
        self._last_reading: tuple[float, Backup] | None = None

    @property
    def progress(self) -> int | None:
        """How far the backup, comparison or restore under way is, in percent."""
        return self._job.percent_done if self._job else None

    @asynccontextmanager
    async def _next_job(self, name: str) -> AsyncIterator[Job]:
        """Wait for the display's other jobs, and then show this one's progress."""
        device = self.device
        show = partial(async_dispatcher_send, device.hass, SIGNAL_SITE_CHANGED)
        async with device.settings_lock:
            try:
                with device.display.job(name, on_progress=show) as self._job:
                    yield self._job
            finally:
                self._job = None

    async def async_read(self) -> Backup:
        """Read the settings, though not halfway through a restore."""
        now = self.device.hass.loop.time
        asked_at = now()
        async with self._next_job("reading all settings") as job:
            last = self._last_reading
            if last is None or last[0] < asked_at - SAME_READ_WITHIN:
                last = now(), await read_all(self.device.display, job)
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

        async with self._next_job("restoring") as job:
            self._last_reading = None
            try:
                restore = Restore(self.device.display, backup, include, job)
                report = await restore.run(save)
            finally:
                self._outdate_schedules()
                # An automatic backup would hold values from before and from after.
                for other in self.device.display.jobs:
                    if other.priority is Priority.BACKUP:
                        other.cancel()
        return asdict(report) | {"saved_as": copies}
