"""Backs a display up, and restores it."""

from collections.abc import Awaitable, Callable, Collection
from dataclasses import asdict
from datetime import datetime
from itertools import chain, count
from typing import Any

from homeassistant.core import Context
from homeassistant.util import dt as dt_util

from ..const import REFERENCE, SAME_READ_WITHIN
from ..control import Owner, Priority
from ..control.nec import Backup, read_all, restore
from ..runtime.devices import DisplayDevice
from ..runtime.jobs import JobKind
from .store import BackupInfo, BackupKind, BackupStore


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
        #: Awaited with each reading of all its settings.
        self.on_reading: Callable[[Backup], Awaitable[None]] | None = None
        #: When the last read of all its settings began, and what it found.
        self._last_reading: tuple[float, Backup] | None = None

    async def async_read(self, kind: JobKind, context: Context | None) -> Backup:
        """Read the settings, though not halfway through a restore."""
        now = self.device.hass.loop.time
        asked_at = now()
        async with self.device.jobs.in_turn(kind, context) as job:
            last = self._last_reading
            if last is None or last[0] < asked_at - SAME_READ_WITHIN:
                last = now(), await read_all(self.device.display, job)
                if self.on_reading:
                    await self.on_reading(last[1])
            # It is kept only for the jobs in line.
            self._last_reading = last if len(self.device.jobs.running) > 1 else None
            return last[1]

    def _name_for_undo_copy(self, at: datetime) -> str:
        name = f"Before restore {at:%Y-%m-%d %H:%M:%S}"
        taken = {each.name for each in self.store.index if each.owner == self.owner}
        names = chain([name], (f"{name} ({number})" for number in count(2)))
        return next(each for each in names if each not in taken)

    async def async_restore(
        self,
        backup: Backup,
        include: Collection[Owner],
        context: Context | None = None,
        asked_at: datetime | None = None,
    ) -> dict[str, Any]:
        """Restore, and return what became of each difference.

        The undo copy is named after `asked_at`, so that a wall's tiles share the name.
        """
        display, copy = self.device.display, list[BackupInfo]()

        async def save(held: Backup) -> None:
            name = (
                copy[0].name
                if copy
                else self._name_for_undo_copy(asked_at or dt_util.now())
            )
            kind = BackupKind.BEFORE_RESTORE
            copy[:] = [await self.store.async_add(self.owner, held, kind, name)]

        async with self.device.jobs.in_turn(JobKind.RESTORE, context) as job:
            self._last_reading = None
            try:
                restored = await restore(display, backup, include, job, save)
            finally:
                if copy:
                    self._outdate_schedules()
                display.announce(REFERENCE)
                # An automatic backup would hold values from before and from after.
                for other in display.jobs if copy else ():
                    if other.priority is Priority.BACKUP:
                        other.cancel()
        return asdict(restored) | {"saved_as": [each.name for each in copy]}
