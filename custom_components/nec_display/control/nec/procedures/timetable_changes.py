"""Reads a display's timetable, and changes it slot by slot."""

from contextlib import suppress
from datetime import date

from ...display.display import Display
from ...display.jobs import Job
from ...errors import ControlError, RefusedError
from ..backup.document import Backup
from ..backup.reading import read_some
from ..backup.rows import HOLIDAYS, SCHEDULES, WEEKEND
from ..commands.schedules import Repeat, Schedule
from ..families import family_of
from ..timetable import Timetable, Wish
from . import schedule_slots


def timetable_in(held: Backup, today: date) -> Timetable:
    """Return the timetable that some settings amount to."""
    values = held.values
    return Timetable(
        tuple(values[key] for key in SCHEDULES if key in values),
        today,
        values.get(WEEKEND, ("sat", "sun")),
        tuple(values[key] for key in HOLIDAYS if key in values and values[key].month),
    )


async def read(display: Display, job: Job) -> Backup:
    """Read all slots, and the weekend and holidays if a slot goes by them."""
    held = await read_some(display, SCHEDULES, job)
    repeats = {each.repeat for each in held.values.values()}
    needed = [WEEKEND] if repeats & {Repeat.WEEKDAYS, Repeat.WEEKENDS} else []
    needed += HOLIDAYS if Repeat.HOLIDAYS in repeats else []
    held.values |= (await read_some(display, needed, job)).values
    if not held.values:
        raise RefusedError
    return held


async def with_wish(
    display: Display, table: Timetable, wish: Wish, like: Schedule | None
) -> tuple[Timetable, int]:
    """Add an on-time to a timetable, in the way that a display can hold it."""
    has_pairs = (await schedule_slots.form_of(display)).name != "event"
    has_dates = not (
        has_pairs or Repeat.DATE in family_of(display.model).schedules_lack
    )
    return table.adding(wish, like, has_pairs=has_pairs, has_dates=has_dates)


async def write(display: Display, before: Timetable, after: Timetable) -> None:
    """Write the slots that differ: all of them or, as far as possible, none."""
    changes = [
        pair
        for pair in zip(before.slots, after.slots, strict=True)
        if pair[0] != pair[1]
    ]
    for _, new in changes:
        await schedule_slots.commands_for(display, new)
    # If this is cut off, no on time is left without its off time.
    changes.sort(
        key=lambda pair: (pair[1].on_time is not None, pair[0].on_time is None)
    )
    begun: list[Schedule] = []
    try:
        for old, new in changes:
            begun.append(old)
            await schedule_slots.write(display, new)
    except ControlError:
        for old in reversed(begun):
            with suppress(ControlError):
                await schedule_slots.write(display, old)
        raise
