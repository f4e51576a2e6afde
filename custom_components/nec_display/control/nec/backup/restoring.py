"""Writes a backup to a display. It is a change of settings, with an undo copy first.

Invariants:
- No value is overwritten before the undo copy holds it, and has been stored.
- Only what differs is written. After a write that may load other values, the rest is
  read again, since the list of what depends on what is incomplete.
"""

from collections.abc import Awaitable, Callable, Collection, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any, override

from ...display.display import Display
from ...display.jobs import Job
from ...errors import InvalidValueError, NoReplyError, RefusedError, StandbyError
from ...features.facts import INPUT, SERIAL
from ...features.feature import Code, Control, Owner
from ...settings import limits, words
from ...settings.change import OVERRULED
from ...settings.reading import Readings, read_some, require_on
from ..commands import power
from ..settings.stored import SCHEDULES, SUMMER_TIME_RULE
from .document import ROWS, Backup, is_empty_slot
from .reading import backup_of, is_passing
from .schedule_change import ChangeWithSchedules

type Save = Callable[[Backup], Awaitable[None]]

#: The owners that a restore can be asked to include.
OPTIONAL = (
    Owner.PLACE,
    Owner.PANEL,
    Owner.SLOT_POWER,
    Owner.LOCKS,
    Owner.ADDRESS,
    Owner.LINK,
)
#: These are restored onto the display that they came from without being asked for.
_OWN = (Owner.PLACE, Owner.PANEL)
OTHER_MODEL, OTHER_DISPLAY, OTHER_PRESET = (
    "other_model",
    "other_display",
    "other_preset",
)
PASSING = "passing"
#: Until the display has been read, this share of the settings is expected to differ.
_LIKELY_TO_DIFFER = 0.1


@dataclass
class Restored:
    """What became of the settings that differed."""

    changed: list[str] = field(default_factory=list)
    #: With the value that was wanted and the one that the display has.
    failed: dict[str, dict[str, Any]] = field(default_factory=dict)
    #: With the reason.
    skipped: dict[str, str] = field(default_factory=dict)


def _with_affected(keys: Collection[str]) -> list[str]:
    """The undo copy also needs what may change along with some settings."""
    affected = (other for key in keys for other in ROWS[key].affects if other in ROWS)
    return [*keys, *affected]


class _UndoCopy:
    """One backup, which grows by a layer for each mode that a restore goes through."""

    def __init__(self, save: Save) -> None:
        self._save = save
        self._copy: Backup | None = None

    async def add(self, held: Backup) -> None:
        if self._copy is None:
            self._copy = held
        else:
            self._copy = replace(self._copy, first=[held.values, *self._copy.first])
        await self._save(self._copy)


class _Layer(ChangeWithSchedules):
    """The restore of the values under one input and mode."""

    def __init__(
        self,
        display: Display,
        backup: Backup,
        include: Collection[Owner],
        job: Job,
        undo: _UndoCopy,
    ) -> None:
        super().__init__(display, backup.values, job)
        self._backup = backup
        self._undo = undo
        self._is_own = backup.serial is None or (backup.serial, backup.model) == (
            display.value(SERIAL),
            display.model,
        )
        self._owners = {Owner.CONTENT, *include, *(_OWN if self._is_own else ())}
        #: All that has been read, the newest reading of each.
        self._found = Readings()
        #: The values that the undo copy has for the present input and modes.
        self._saved: dict[str, Any] | None = None
        self._has_loaded_values = False

    async def restore(self, restored: Restored) -> None:
        await require_on(self.display, self._job)
        with self._job.expecting(round(_LIKELY_TO_DIFFER * len(self.wanted)) + 2):
            async with self.display.identity.confirmed(self._job):
                await self._read(
                    [*self._conditions(self.wanted), *_with_affected(self.wanted)]
                )
        self.wanted = self._backup.in_words(backup_of(self.display, self._found))
        self._check_pasted()
        await self.run()
        await self._try_again()
        if self.report.failed:
            await self._read(list(self.report.failed))
        self._fill_in(restored)

    def _conditions(self, keys: Collection[str]) -> list[str]:
        """Return the settings that say whose values these are."""
        parents = self.display.features.all_parents
        needed = {INPUT}.union(*(parents[key] for key in keys))
        return [key for key, row in ROWS.items() if key in needed and row.loads_values]

    async def _read(self, keys: Sequence[str]) -> None:
        found = await read_some(self.display, dict.fromkeys(keys), self._job)
        for key in keys:
            self._held.pop(key, None)
            self._found.values.pop(key, None)
        self._held |= found.values
        self._found.values |= found.values
        self._found.maxima |= found.maxima
        self._found.inexact = self._found.inexact.difference(keys) | found.inexact

    def _check_pasted(self) -> None:
        """Refuse a value that this display could never have held."""
        for key in self.wanted if self._backup.is_pasted else ():
            is_word = not words.is_unknown_word(ROWS[key], self.wanted[key])
            is_written = not (self._is_so(key) or self._obstacle(key))
            if not is_word or (is_written and not self._fits(key, self.wanted)):
                raise InvalidValueError("invalid_setting", field=key)

    def _fits(self, key: str, along_with: Collection[str]) -> bool:
        value = self.wanted[key]
        with suppress(InvalidValueError):
            fitted = limits.fitted(self.display, key, value, along_with)
            return isinstance(value, Code) or bool(fitted == value)
        return False

    @override
    def _is_so(self, key: str) -> bool:
        is_missing = key not in self._found.values
        return super()._is_so(key) or (is_missing and is_empty_slot(self.wanted[key]))

    @override
    def _obstacle(self, key: str) -> str | None:
        row, value = ROWS[key], self.wanted[key]
        preset, needed = row.only_under or (key, value)
        is_other_model = self._backup.model not in {None, self.display.model}
        reasons = (
            (PASSING, is_passing(key, value)),
            (row.owner.value, row.owner in OPTIONAL and row.owner not in self._owners),
            (limits.UNSUPPORTED, key not in self._found.values),
            (never := super()._obstacle(key), never),
            (OTHER_DISPLAY, row.cuts_link and not self._is_own),
            (OTHER_PRESET, self.wanted.get(preset, needed) != needed),
        )
        if reason := next((reason for reason, holds in reasons if holds), None):
            return reason
        if is_other_model and not self._means_the_same(key):
            return OTHER_MODEL
        return None

    def _means_the_same(self, key: str) -> bool:
        value, display = self.wanted[key], self.display
        if isinstance(value, Code) or key == SUMMER_TIME_RULE:
            return False
        if key == INPUT:
            return value in display.inputs
        has_same_range = self._backup.maxima.get(key) == self._found.maxima.get(key)
        is_number = ROWS[key].control is Control.NUMBER
        return self._fits(key, ()) and (has_same_range or not is_number)

    @override
    def _steps_for(self, keys: Sequence[str]) -> int:
        outdated = self._outdated(keys)
        differing = [k for k in keys if k not in outdated and not self._obstacle(k)]
        return len(outdated) + super()._steps_for(differing)

    def _outdated(self, keys: Sequence[str]) -> list[str]:
        """What was refused may be there, once what it depends on has changed."""
        parents, changed = self.display.features.all_parents, self.report.changed
        return [
            key
            for key in keys
            if key not in self._held
            and (key in self._found.values or not parents[key].isdisjoint(changed))
        ]

    @override
    async def _change(self, keys: Sequence[str]) -> None:
        await self._read(_with_affected(self._outdated(keys)))
        differing = [
            key for key in keys if not (self._is_so(key) or self._obstacle(key))
        ]
        await self._save([key for key in differing if not self._missing_parent(key)])
        await super()._change(keys)

    async def _save(self, keys: Sequence[str]) -> None:
        """Have the undo copy hold the values that are about to be overwritten."""
        found = self._found.values
        if not keys:
            return
        if self._saved is None:
            self._saved = dict(found)
            await self._undo.add(self._as_backup(found))
            return
        # The first layer has the slots, which no mode has of its own.
        unsaved = {
            key: found[key]
            for key in found.keys() & _with_affected(keys)
            if self._saved.get(key) != found[key] and not ROWS[key].series
        }
        if unsaved:
            self._saved |= unsaved
            now = found | {key: self.wanted[key] for key in self.report.changed}
            modes = [key for key in self.report.changed if ROWS[key].loads_values]
            known = now.keys() & {*self._conditions(unsaved), *modes}
            conditions = {key: now[key] for key in known}
            await self._undo.add(self._as_backup(conditions | unsaved))

    def _as_backup(self, values: dict[str, Any]) -> Backup:
        return backup_of(self.display, replace(self._found, values=values))

    @override
    def _outdate(self, key: str) -> None:
        super()._outdate(key)
        if ROWS[key].loads_values and self._saved:
            self._has_loaded_values = True
            for each in self.display.features.all_dependents[key]:
                self._saved.pop(each, None)

    @override
    async def _write_all(self, keys: Sequence[str]) -> None:
        await super()._write_all(keys)
        if keys and (self.report.kept or not self.display.is_on):
            raise StandbyError

    @override
    async def _write(self, key: str) -> None:
        """Nothing is kept for the next start, which may be days away."""
        if self.display.is_on:
            await super()._write(key)
        if self.display.is_kept(key):
            self.display.withdraw(key)
        if not self.display.is_on:
            raise StandbyError

    async def _try_again(self) -> None:
        """A refusal may mean "not now", and one mode may have undone another."""
        report = self.report
        again = {key for key, reason in report.failed.items() if reason != OVERRULED}
        again -= set(SCHEDULES)
        again |= {
            k
            for k, why in report.skipped.items()
            if why.removeprefix("needs_") in again
        }
        if self._has_loaded_values:
            modes = [k for k in self._conditions(self.wanted) if k in self.wanted]
            await self._read([key for key in modes if report.is_as_wanted(key)])
            again |= {k for k in modes if k in self._held and not self._is_so(k)}
        for key in again:
            report.forget(key)
        if again:
            await self.run()

    def _fill_in(self, restored: Restored) -> None:
        report = self.report
        restored.changed += (k for k in report.changed if k not in restored.changed)
        restored.skipped |= report.skipped
        for key in report.failed:
            restored.failed[key] = {
                "wanted": words.plain(ROWS[key], self.wanted[key]),
                "found": words.plain(ROWS[key], self._held.get(key)),
            }


async def restore(
    display: Display, backup: Backup, include: Collection[Owner], job: Job, save: Save
) -> Restored:
    """Restore a backup. `save` is handed the undo copy whenever that has grown."""
    restored, undo = Restored(), _UndoCopy(save)
    layers = [*backup.first, backup.values]
    for index, values in enumerate(layers):
        with job.expecting(sum(map(len, layers[index + 1 :]))):
            layer = _Layer(display, replace(backup, values=values), include, job, undo)
            await layer.restore(restored)
    if restored.changed:
        # The manuals end a series of changes with this. Some models lack it.
        with suppress(RefusedError, NoReplyError):
            await display.run(power.save_settings(), job)
    return restored
