"""Reads a display's settings, and compares two sets of them.

Standby refuses reads just as a missing setting does. So a refusal counts only once the
display has been seen on after it, and is asked again if the display went off instead.
"""

from collections import deque
from collections.abc import Collection
from contextlib import suppress
from typing import Any

from ...display.display import Display
from ...display.jobs import Job
from ...errors import InvalidValueError, RefusedError, StandbyError
from ...features.facts import FIRMWARE, INPUT, INPUT_NAMES, POWER, SERIAL, Power
from ...features.feature import Reading
from ..engine import PICTURE_MODE
from ..schedule_forms import SCHEDULE_FORM
from .catalog import KEYS
from .document import Backup, is_empty_slot, plain
from .parameters import CODES, RANGES
from .rows import (
    ASSET_DATA,
    HOLIDAYS,
    NAME_KEYS,
    SCHEDULES,
    SUMMER_TIME,
    SUMMER_TIME_RULE,
)

#: A display that refuses one of a series refuses the rest of it.
_SERIES = (SCHEDULES, HOLIDAYS, ASSET_DATA, (SUMMER_TIME_RULE, SUMMER_TIME))


class _UnprovenRefusals:
    """The refusals since the display was last seen on."""

    def __init__(self, display: Display) -> None:
        self._display = display
        self._interruptions = display.interruptions
        self._seen_on_at = display.seen_on_at
        self.keys: list[str] = []

    def take_doubtful(self) -> list[str]:
        """Return those to ask again. Those that are proven by now are forgotten."""
        display, doubtful = self._display, list[str]()
        if display.interruptions != self._interruptions:
            doubtful, self.keys = self.keys, []
        elif display.seen_on_at > self._seen_on_at:
            # The newest may have come after that.
            del self.keys[:-1]
        self._interruptions = display.interruptions
        self._seen_on_at = display.seen_on_at
        return doubtful


async def require_on(display: Display, job: Job) -> None:
    """Fail if the display is off or, for a job that nobody attends, wait for it."""
    while (await display.fetch(POWER, job)).value is not Power.ON:
        if job.is_attended:
            raise StandbyError
        await display.refresh(POWER)


async def _fetch(display: Display, key: str, job: Job, tries: int) -> Reading | None:
    for _ in range(tries):
        with suppress(RefusedError):
            return await display.fetch(key, job)
    return None


async def read_some(display: Display, keys: Collection[str], job: Job) -> Backup:
    """Read values. Those that the display refuses or cannot name are left out."""
    found = Backup(
        model=display.model,
        serial=display.value(SERIAL),
        firmware=display.value(FIRMWARE),
    )
    unread, refusals = deque(keys), _UnprovenRefusals(display)
    skipped_after: dict[str, list[str]] = {}
    while unread:
        job.report(1 - len(unread) / len(keys))
        key = unread.popleft()
        series = next((each for each in _SERIES if key in each), ())
        # A refusal may only mean "not now", and here it costs the rest of a series.
        tries = 2 if series and series[0] in found.values else 1
        if (reading := await _fetch(display, key, job, tries)) is None:
            refusals.keys.append(key)
            if series:
                skipped_after[key] = [each for each in unread if each in series]
                unread = deque(each for each in unread if each not in series)
        elif reading.value is not None:
            found.values[key] = reading.value
            if reading.maximum is not None:
                found.maxima[key] = reading.maximum
        if refusals.keys and not unread:
            await require_on(display, job)
        for doubtful in refusals.take_doubtful():
            unread += (doubtful, *skipped_after.pop(doubtful, ()))
    return found


def _keys_of(display: Display) -> list[str]:
    unnamed = NAME_KEYS.keys() - (
        display.inputs if display.may_support(INPUT_NAMES) else ()
    )
    lacking = {NAME_KEYS[code] for code in unnamed}
    return [
        key
        for key in KEYS
        if key not in lacking
        and display.may_support(key)
        and display.is_worth_reading(key)
    ]


async def read_all(
    display: Display, job: Job, leave_out: Collection[str] = ()
) -> Backup:
    """Read all that one display can tell, under one input and picture mode."""
    await require_on(display, job)
    for key in (SCHEDULE_FORM, INPUT_NAMES):
        await display.explore(key)
    keys = [key for key in _keys_of(display) if key not in leave_out]
    found = await read_some(display, keys, job)
    await require_on(display, job)
    for key in found.values.keys() & {INPUT, PICTURE_MODE}:
        if (await display.fetch(key, job)).value != found.values[key]:
            raise InvalidValueError("changed_meanwhile")
    if found.serial not in {None, display.value(SERIAL)}:
        raise InvalidValueError("changed_meanwhile")
    found.values |= (await read_some(display, _outdated(display, found), job)).values
    return found


def _outdated(display: Display, found: Backup) -> list[str]:
    """A job may wait for days, so values can change after it has read them."""
    return [
        key
        for key, value in found.values.items()
        if display.has_value(key) and display.value(key) != value
    ]


def missing_parameters(backup: Backup) -> frozenset[str]:
    """Return the settings without an entity that a backup's display did not tell."""
    return frozenset((RANGES | CODES).keys() - backup.values.keys())


def differences(here: Backup, there: Backup) -> dict[str, dict[str, Any]]:
    """Return what differs, including what only one side has."""
    found = {}
    for key in KEYS:
        ours, theirs = (each.values.get(key) for each in (here, there))
        is_nothing = all(each is None or is_empty_slot(each) for each in (ours, theirs))
        # Some models tell only the name of the present input.
        is_untold = key in NAME_KEYS.values() and None in (ours, theirs)
        if ours != theirs and not (is_nothing or is_untold):
            found[key] = {"display": plain(key, ours), "other": plain(key, theirs)}
    return found
