"""Reads settings, and remembers which a display lacks.

Standby refuses reads just as a missing setting does. So a refusal counts only once the
display has been seen on after it, and is asked again if the display went off instead.
Silence from a display that is otherwise well counts as a refusal.
"""

from collections import deque
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from typing import Any

from ..display.display import Display
from ..display.jobs import Job
from ..errors import NoReplyError, RefusedError, StandbyError
from ..features.facts import POWER, Power
from ..features.feature import Reading


@dataclass
class Readings:
    """What a display has told, by key."""

    values: dict[str, Any] = field(default_factory=dict)
    maxima: dict[str, int] = field(default_factory=dict)
    #: Those whose exact value is another setting's.
    inexact: set[str] = field(default_factory=set)

    def add(self, key: str, reading: Reading) -> None:
        """Take a reading in."""
        self.values[key] = reading.value
        if reading.maximum is not None:
            self.maxima[key] = reading.maximum
        if not reading.is_exact:
            self.inexact.add(key)


async def require_on(display: Display, job: Job) -> None:
    """Fail if the display is off or, for a job that nobody attends, wait for it."""
    while (await display.fetch(POWER, job)).value is not Power.ON:
        if job.is_attended:
            raise StandbyError
        await display.refresh(POWER)


class _Reading:
    """One pass over some settings."""

    def __init__(self, display: Display, job: Job) -> None:
        self.found = Readings()
        self._display = display
        self._job = job
        self._unread: deque[str] = deque()
        self._series_begun: set[str | None] = set()
        #: The refusals since the display was last seen on, each with its series.
        self._unproven: list[list[str]] = []
        #: Each with the input and modes under which it was refused.
        self._lacking: dict[str, frozenset[str]] = {}
        self._interruptions = display.interruptions
        self._seen_on_at = display.seen_on_at

    async def read(self, keys: Iterable[str]) -> None:
        display, job = self._display, self._job
        self._unread += keys
        job.expect(len(self._unread))
        while self._unread:
            await self._read(self._unread.popleft())
            job.advance()
            if self._unproven and not self._unread:
                await require_on(display, job)
            self._ask_doubtful_again()
        self._unproven.clear()
        display.note_lacking(self._lacking)
        self._lacking.clear()

    async def _read(self, key: str) -> None:
        series = self._display.features[key].series
        # A refusal may only mean "not now", and here it costs the rest of a series.
        tries = 2 if series and series in self._series_begun else 1
        for _ in range(tries):
            try:
                self.found.add(key, await self._display.read(key, self._job))
            except RefusedError as err:
                # Its traceback is a circle, and hundreds of those take megabytes.
                err.__traceback__ = None
                continue
            except NoReplyError:
                # This fails if it is the whole display that is silent.
                await require_on(self._display, self._job)
                self._note_refusal(key, is_silent=True)
                return
            self._series_begun.add(series)
            return
        self._note_refusal(key, is_silent=False)

    def _note_refusal(self, key: str, *, is_silent: bool) -> None:
        display, features = self._display, self._display.features
        row, series = features[key], features[key].series
        rest = [k for k in self._unread if series and features[k].series == series]
        for each in rest:
            self._unread.remove(each)
        self._job.expect(-len(rest))
        self._unproven.append(refused := [key, *rest])
        # One that it has told before is worth asking for again, unless it is silent.
        # The first slot stands for all.
        is_later_slot = series and series in self._series_begun and not row.control
        is_missing = is_silent or (
            row.on_demand and not (display.supports(key) or is_later_slot)
        )
        if is_missing and display.trusts_refusal_of(key):
            self._lacking |= {k: display.conditions_of(k) for k in refused}

    def _ask_doubtful_again(self) -> None:
        display = self._display
        if display.interruptions != self._interruptions:
            doubtful = [key for refused in self._unproven for key in refused]
            for key in doubtful:
                self._lacking.pop(key, None)
            self._unproven.clear()
            self._unread += doubtful
            self._job.expect(len(doubtful))
        elif display.seen_on_at > self._seen_on_at:
            # The newest may have come after that.
            del self._unproven[:-1]
        self._interruptions = display.interruptions
        self._seen_on_at = display.seen_on_at


async def read_some(
    display: Display, keys: Collection[str], job: Job, *, skips_lacking: bool = False
) -> Readings:
    """Read settings. Those that the display does not tell are left out."""
    for key in {need for each in keys for need in display.needs_of(each)}:
        await display.explore(key)
    wanted = [key for key in keys if display.may_have(key)]
    lacking = set(filter(display.lacks, wanted)) if skips_lacking else set()
    reading = _Reading(display, job)
    await reading.read(key for key in wanted if key not in lacking)
    # That has told the present modes, under which some have yet to be asked for.
    await reading.read(k for k in wanted if k in lacking and not display.lacks(k))
    return reading.found
