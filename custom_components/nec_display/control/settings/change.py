"""Changes many settings of one display: stage by stage, and each read back.

Invariants:
- Each setting that is wanted ends up in exactly one part of the report.
- None is written unless all that it depends on is as wanted. Otherwise it would
  overwrite the value of another input or mode.
- One write waits at a time, so that people's commands overtake the change.
"""

import asyncio
from collections.abc import Awaitable, Callable, Hashable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any

from ..display.display import Display
from ..display.jobs import Job
from ..display.request import Outcome
from ..display.requests import Ended
from ..errors import (
    ControlError,
    InvalidValueError,
    JobCancelledError,
    NoReplyError,
    RefusedError,
    StandbyError,
)
from ..features.facts import POWER, Power
from . import limits, order
from .reading import read_some

OVERRULED, OTHER_PRESET = "overruled", "other_preset"
#: Of a job: the write, and the read that checks it.
STEPS_PER_WRITE = 2


@dataclass
class Report:
    """What became of each setting."""

    changed: list[str] = field(default_factory=list)
    #: It was read, and had the value already.
    unchanged: list[str] = field(default_factory=list)
    #: It waits for the next start of a display that is off.
    kept: list[str] = field(default_factory=list)
    #: These were written in vain, and these not at all. Both have a reason.
    failed: dict[str, str] = field(default_factory=dict)
    skipped: dict[str, str] = field(default_factory=dict)

    def __contains__(self, key: str) -> bool:
        return key in self.failed or key in self.skipped or self.is_as_wanted(key)

    def forget(self, key: str) -> None:
        """Take a setting out, so that it is tried again."""
        for part in (self.changed, self.unchanged):
            if key in part:
                part.remove(key)
        self.failed.pop(key, None)
        self.skipped.pop(key, None)

    def is_as_wanted(self, key: str) -> bool:
        """Tell whether a setting has its value, or will have it."""
        return key in self.changed or key in self.unchanged or key in self.kept


class Change:
    """Call `check` and then `run`."""

    def __init__(
        self,
        display: Display,
        wanted: Mapping[str, Any],
        job: Job,
        origin: Hashable = None,
    ) -> None:
        self.display = display
        self.wanted = dict(wanted)
        self.report = Report()
        #: What stopped the display as a whole.
        self.failure: ControlError | None = None
        self._job = job
        self._origin = origin
        #: Of a wall's tile: returns what holds a request back until all have theirs.
        self.hold: Callable[[], Hashable] = lambda: None
        #: The values that were read, and that no write has outdated since.
        self._held: dict[str, Any] = {}

    async def check(self) -> dict[str, InvalidValueError]:
        """Find what the display cannot take, and return the errors of bad values."""
        display, errors = self.display, {}
        if display.intended(POWER) is Power.ON:
            unread = list(filter(self._is_worth_reading, self.wanted))
            with self._job.expecting(STEPS_PER_WRITE * len(self.wanted)):
                self._held = (await read_some(display, unread, self._job)).values
            # Under another mode, it may have what it has just refused.
            self.report.skipped |= {
                key: limits.UNSUPPORTED
                for key in unread
                if not (key in self._held or display.supports(key))
                and display.features.all_parents[key].isdisjoint(self.wanted)
            }
        for key, value in self.wanted.items():
            if display.may_have(key) and key not in self.report:
                try:
                    self.wanted[key] = limits.fitted(display, key, value, self.wanted)
                except InvalidValueError as err:
                    self.report.skipped[key] = err.reason
                    errors[key] = err
        return errors

    def _is_worth_reading(self, key: str) -> bool:
        """Reading every value first would slow a change on a long chain by half."""
        display, row = self.display, self.display.features[key]
        is_known = display.supports(key) or display.learn_from_like(key)
        seems_so = display.exact_value(key) == self.wanted[key]
        return seems_so or row.guarded or not is_known

    async def run(self) -> None:
        """Make the change. If the display fails, the report still has all settings."""
        for stage in order.stages(self.display.features, self.wanted):
            await self.run_part(stage)

    async def run_part(self, keys: Sequence[str]) -> None:
        """Change some settings of one stage."""
        unreported = [key for key in self.wanted if key not in self.report]
        later = [key for key in unreported if key not in keys]
        try:
            with self._job.expecting(self._steps_for(later)):
                await self._change([key for key in keys if key in unreported])
        except ControlError as err:
            self.give_up(err)
            raise

    def give_up(self, error: ControlError) -> None:
        """Report an error for each setting that has no outcome yet."""
        self.failure = error
        for key in (each for each in self.wanted if each not in self.report):
            self.report.skipped[key] = error.reason

    def _steps_for(self, keys: Sequence[str]) -> int:
        return STEPS_PER_WRITE * sum(not self._is_so(key) for key in keys)

    async def _change(self, keys: Sequence[str]) -> None:
        """Change the settings of one stage."""
        await self._write_all(self._to_write(keys))

    def _to_write(self, keys: Sequence[str]) -> list[str]:
        """Report those that need no write or may get none, and return the rest."""
        for key in keys:
            if self._is_so(key):
                self.report.unchanged.append(key)
            elif reason := self._obstacle(key) or self._missing_parent(key):
                self.report.skipped[key] = reason
        return [key for key in keys if key not in self.report]

    def _is_so(self, key: str) -> bool:
        row = self.display.features[key]
        is_so = key in self._held and self._held[key] == self.wanted[key]
        if is_so and row.confirms_others and self.wanted[key]:
            return self.display.features.all_parents[key].isdisjoint(
                self.report.changed
            )
        return is_so

    def _obstacle(self, key: str) -> str | None:
        never = limits.obstacle(self.display, key, self.wanted[key])
        return never or (OTHER_PRESET if self._is_of_other_preset(key) else None)

    def _is_of_other_preset(self, key: str) -> bool:
        """Writing such a value may switch away from the preset that is wanted."""
        preset, needed = self.display.features[key].only_under or (None, None)
        return preset in self.wanted and self.wanted[preset] != needed

    def _missing_parent(self, key: str) -> str | None:
        """Name the first that a setting depends on, and that is not as wanted."""
        display, features = self.display, self.display.features
        # One whose value this display does not know is only in the report.
        parents = features.all_parents[key] & {*self.wanted, *self.report.skipped}
        for parent in sorted(parents, key=features.write_order.__getitem__):
            is_lacking = self.report.skipped.get(parent) == limits.UNSUPPORTED
            was_changed_since = display.intended(parent) not in (
                None,
                self.wanted.get(parent),
            )
            if not is_lacking and (
                was_changed_since or not self.report.is_as_wanted(parent)
            ):
                return f"needs_{parent}"
        return None

    async def _write_all(self, keys: Sequence[str]) -> None:
        """Write settings one by one, and wait until all have been read back."""
        display, ends = self.display, dict[str, Ended]()

        def note(ended: Ended) -> None:
            if ended.key in keys and ended.value == self.wanted[ended.key]:
                ends[ended.key] = ended

        self._job.expect(STEPS_PER_WRITE * len(keys))
        display.outcome_listeners.append(note)
        try:
            for key in keys:
                await self._write(key)
                self._job.advance(STEPS_PER_WRITE)
            self._job.raise_if_cancelled()
            await self._unless_cancelled(
                display.until(lambda: not any(map(display.is_being_changed, keys)))
            )
        finally:
            display.outcome_listeners.remove(note)
            for key in (each for each in keys if each not in self.report):
                self._note_end(key, ends.get(key))

    async def _write(self, key: str) -> None:
        display = self.display
        self._job.raise_if_cancelled()
        if reason := self._missing_parent(key):
            self.report.skipped[key] = reason
            return
        self._outdate(key)

        async def write() -> None:
            value, held_by = self.wanted[key], self.hold()
            await display.write(
                key, value, self._origin, strictly=True, held_by=held_by
            )

        try:
            await self._unless_cancelled(write())
        except JobCancelledError as err:
            # One that was on its way cannot be called back.
            if not (display.is_being_changed(key) or display.is_kept(key)):
                self.report.skipped[key] = err.reason
            raise
        except (RefusedError, InvalidValueError, StandbyError, NoReplyError) as err:
            if not display.available:
                raise
            self.report.failed[key] = err.reason

    async def _unless_cancelled(self, work: Awaitable[None]) -> None:
        """Wait for something that can last as long as a display's start."""
        task, cancelled = asyncio.ensure_future(work), asyncio.Future[None]()
        self._job.waits_as(cancelled)
        try:
            await asyncio.wait((task, cancelled), return_when=asyncio.FIRST_COMPLETED)
        finally:
            error = None if cancelled.cancel() else cancelled.exception()
            if task.cancel():
                await asyncio.wait((task,))
        if error and task.cancelled():
            raise error
        task.result()

    def _outdate(self, key: str) -> None:
        """Forget the values that a write may change."""
        features = self.display.features
        others = (*features.all_dependents[key], *features[key].affects)
        for each in list(self._held) if features[key].loads_values else (key, *others):
            self._held.pop(each, None)

    def _note_end(self, key: str, ended: Ended | None) -> None:
        report = self.report
        if self.display.is_kept(key):
            report.kept.append(key)
        elif ended is None:
            if self.display.is_being_changed(key):
                # It was cut off after the write, which only lacks its check.
                report.changed.append(key)
        elif ended.outcome in {Outcome.APPLIED, Outcome.UNCHECKED}:
            report.changed.append(key)
        elif ended.outcome is Outcome.WITHDRAWN:
            report.unchanged.append(key)
        else:
            report.failed[key] = ended.error.reason if ended.error else OVERRULED


async def run_together(changes: Sequence[Change]) -> None:
    """Make the changes of a wall's tiles in step, so that one frame can serve all."""

    async def run_part(change: Change, keys: list[str]) -> None:
        with suppress(ControlError):
            if change.failure is None:
                await change.run_part(keys)

    features = changes[0].display.features
    wanted = {key: value for each in changes for key, value in each.wanted.items()}
    for stage in order.stages(features, wanted):
        # A series, such as the schedules, stays in one piece.
        parts = groupby(stage, lambda key: features[key].series or key)
        for keys in [list(part) for _, part in parts] if changes[1:] else [stage]:
            await asyncio.gather(*(run_part(each, keys) for each in changes))
