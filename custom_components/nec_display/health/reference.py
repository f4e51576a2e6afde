"""Compares a display with the backup that is pinned as its reference.

Any reading of all settings is such a comparison. A setting that a reading cannot judge,
as under another input, stays as it was last found.
"""

from contextlib import suppress
from datetime import datetime

from homeassistant.core import callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.util import dt as dt_util

from ..backups.jobs import DisplayBackups
from ..const import (
    COMPARE_INTERVAL,
    LOGGER,
    REFERENCE,
    SIGNAL_PINS_CHANGED,
    TILE_MATRIX,
)
from ..control import NEVER, SERIAL, ControlError, Job, Priority
from ..control.nec import Backup, changed_settings, read_part
from ..runtime.chores import Chore
from ..runtime.storage import StorageError
from ..walls.device import async_get_walls
from .display import DisplayHealth
from .problems import SETTINGS, Problem, ProblemKind

_KIND = ProblemKind.CHANGED_SETTINGS
_COMPARED = "compared"


class Reference:
    """That of one display, whether it has one now or not."""

    def __init__(self, backups: DisplayBackups, health: DisplayHealth) -> None:
        self._backups = backups
        self._health = health
        self._display = backups.device.display
        self._owner = backups.owner
        #: A setting that differed may have been put right.
        self._is_in_doubt = False

    @callback
    def async_start(self) -> None:
        """Follow readings, restores and changes of the pin."""
        self._backups.on_reading = self._async_judge
        self._display.listeners.append(self._async_note_change)
        device = self._backups.device
        device.entry.async_on_unload(
            async_dispatcher_connect(
                device.hass, SIGNAL_PINS_CHANGED, self._async_follow_pin
            )
        )
        self._async_follow_pin()

    @property
    def _pinned_id(self) -> str | None:
        pinned = self._backups.store.pinned_for(self._owner)
        return pinned.id if pinned else None

    @property
    def _differing(self) -> list[str]:
        listed = self._health.list.first(_KIND)
        return list(listed.details[SETTINGS]) if listed else []

    @callback
    def _async_follow_pin(self) -> None:
        listed = self._health.list.first(_KIND)
        if listed and listed.details["backup_id"] != self._pinned_id:
            self._health.async_put(_KIND, [])
        self._display.announce(REFERENCE)

    @callback
    def _async_note_change(self, change: str) -> None:
        if change == REFERENCE:
            self._is_in_doubt = bool(self._differing)
        elif self._differing and change in {SERIAL, *self._differing}:
            self._display.announce(REFERENCE)

    def mending_chore(self) -> Chore:
        """Have the settings that differed read again when they may be right."""
        return Chore(
            "reading changed settings",
            lambda: 0 if self._is_in_doubt and self._differing else NEVER,
            self._async_read_differing,
        )

    def daily_chore(self) -> Chore:
        """Have the two compared when they last were a day ago."""
        return Chore(
            "daily comparison", self._due_in, self._async_compare, Priority.BACKUP
        )

    def _due_in(self) -> float:
        if (pinned := self._pinned_id) is None:
            return NEVER
        last = self._health.store.get(
            self._owner, _COMPARED, lambda each: datetime.fromisoformat(each[pinned])
        )
        return (
            COMPARE_INTERVAL - (dt_util.utcnow() - last).total_seconds() if last else 0
        )

    async def _async_compare(self, job: Job) -> None:
        if pinned := self._backups.store.pinned_for(self._owner):
            reference = await self._backups.store.async_load(pinned)
            reading = await read_part(self._display, reference.values, job)
            # A restore that is under way cancels this job as it ends.
            async with self._backups.device.jobs.settings_lock:
                job.raise_if_cancelled()
                if pinned.id == self._pinned_id:
                    await self._async_judge(reading)

    async def _async_read_differing(self, job: Job) -> None:
        async with self._backups.device.jobs.settings_lock:
            self._is_in_doubt = False
        reading = await read_part(self._display, self._differing, job)
        await self._async_judge(reading, is_whole=False)

    async def _async_judge(self, reading: Backup, *, is_whole: bool = True) -> None:
        if (pinned := self._backups.store.pinned_for(self._owner)) is None:
            return
        try:
            reference = await self._backups.store.async_load(pinned)
        except ControlError as err:
            LOGGER.warning(
                "The reference of %s is of no use: %s", self._backups.device.label, err
            )
            return
        if pinned.id != self._pinned_id:
            return
        if reading.model and reference.model not in {None, reading.model}:
            # It has been replaced by another model, of which the backup says nothing.
            with suppress(StorageError):
                await self._backups.store.async_pin({self._owner: None})
            return
        verdicts = dict.fromkeys(self._differing, True) | changed_settings(
            reading, reference
        )
        if self._is_tile:
            # Its wall switches this between one picture and separate ones.
            verdicts.pop(TILE_MATRIX, None)
        keys = [key for key, differs in verdicts.items() if differs]
        details = {SETTINGS: keys, "backup": pinned.name, "backup_id": pinned.id}
        self._health.async_put(_KIND, [Problem(_KIND, details=details)] if keys else [])
        if is_whole:
            now = dt_util.utcnow().isoformat(timespec="seconds")
            self._health.store.async_note(self._owner, _COMPARED, {pinned.id: now})

    @property
    def _is_tile(self) -> bool:
        device = self._backups.device
        return any(
            device in each.places.placed for each in async_get_walls(device.hass)
        )
