"""Reads a display's settings, and compares two sets of them."""

from collections.abc import Awaitable, Callable, Collection
from contextlib import suppress
from functools import partial
from typing import Any

from ...display.display import Display
from ...errors import InvalidValueError, RefusedError, StandbyError
from ...features.facts import FIRMWARE, INPUT, INPUT_NAMES, POWER, SERIAL, Power
from ...features.feature import Reading
from ...wire.queue import BULK
from ..engine import PICTURE_MODE
from ..schedule_forms import SCHEDULE_FORM
from .catalog import KEYS
from .document import Backup, is_empty_slot, plain
from .rows import (
    ASSET_DATA,
    HOLIDAYS,
    NAME_KEYS,
    SCHEDULES,
    SUMMER_TIME,
    SUMMER_TIME_RULE,
)

#: Decides when a read is made.
type Turn = Callable[[Callable[[], Awaitable[Reading]]], Awaitable[Reading]]
#: Is told the share of the work that is done, from 0 to 1.
type Tell = Callable[[float], None]

#: A display that refuses one of a run refuses the rest of it.
_RUNS = (SCHEDULES, HOLIDAYS, ASSET_DATA, (SUMMER_TIME_RULE, SUMMER_TIME))


def at_once(read: Callable[[], Awaitable[Reading]]) -> Awaitable[Reading]:
    """Read without waiting for spare time."""
    return read()


def tell_nobody(share: float) -> None:
    """Work without reporting progress."""


async def read_some(
    display: Display,
    keys: Collection[str],
    turn: Turn = at_once,
    tell: Tell = tell_nobody,
) -> Backup:
    """Read values. Those that the display refuses or cannot name are left out."""
    found = Backup(
        model=display.model,
        serial=display.value(SERIAL),
        firmware=display.value(FIRMWARE),
    )
    refused: set[str] = set()
    for done, key in enumerate(keys):
        if key in refused:
            continue
        tell(done / len(keys))
        run = next((each for each in _RUNS if key in each), ())
        reading = None
        # A refusal may only mean "not now", and here it costs the rest of a run.
        for _ in range(2 if run and run[0] in found.values else 1):
            with suppress(RefusedError):
                reading = reading or await turn(partial(display.fetch, key, BULK))
        if reading is None:
            refused.update(run)
            continue
        if reading.value is not None:
            found.values[key] = reading.value
            if reading.maximum is not None:
                found.maxima[key] = reading.maximum
    return found


async def require_on(display: Display, turn: Turn = at_once) -> None:
    """Standby refuses reads, which must not pass for missing settings."""
    if (await turn(partial(display.fetch, POWER, BULK))).value is not Power.ON:
        raise StandbyError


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
    display: Display, turn: Turn = at_once, tell: Tell = tell_nobody
) -> Backup:
    """Read all that a display can tell, under one input and picture mode."""
    await require_on(display, turn)
    for key in (SCHEDULE_FORM, INPUT_NAMES):
        await display.explore(key)
    found = await read_some(display, _keys_of(display), turn, tell)
    await require_on(display, turn)
    for key in found.values.keys() & {INPUT, PICTURE_MODE}:
        if (await turn(partial(display.fetch, key, BULK))).value != found.values[key]:
            raise InvalidValueError("changed_meanwhile")
    return found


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
