"""Reads a display's timetable, and changes it slot by slot."""

from contextlib import suppress
from dataclasses import replace
from datetime import date

from ...display.display import Display
from ...display.jobs import Job
from ...errors import ControlError, RefusedError
from ...settings.reading import read_some
from ..backup.document import Backup
from ..backup.reading import backup_of
from ..commands.schedules import Repeat, Schedule
from ..families import family_of
from ..schedule_forms import fitted
from ..settings.stored import HOLIDAYS, SCHEDULES, WEEKEND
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
    return backup_of(display, held)


async def with_wish(
    display: Display, table: Timetable, wish: Wish, like: Schedule | None
) -> tuple[Timetable, int]:
    """Add an on-time to a timetable, in the way that a display can hold it."""
    form = await schedule_slots.form_of(display)
    has_pairs = form.name != "event"
    has_dates = not (
        has_pairs or Repeat.DATE in family_of(display.model).schedules_lack
    )
    after, number = table.adding(wish, like, has_pairs=has_pairs, has_dates=has_dates)
    # As they will be read back, or they would seem to have been changed in the menu.
    slots = tuple(
        each if each in table.slots else fitted(each, form, display.model)
        for each in after.slots
    )
    return replace(after, slots=slots), number


async def write(display: Display, before: Timetable, after: Timetable) -> None:
    """Write the slots that differ: all of them or, as far as possible, none."""
    writes = before.writes_towards(after)
    for slot in writes:
        await schedule_slots.commands_for(display, slot)
    held, undos = list(before.slots), list[Schedule]()
    try:
        for slot in writes:
            undos.append(held[slot.slot - 1])
            await schedule_slots.write(display, slot)
            held[slot.slot - 1] = slot
    except ControlError:
        # Going back is safe only step by step, so it ends at the first failure.
        with suppress(ControlError):
            for slot in reversed(undos):
                if not await schedule_slots.holds(display, slot):
                    await schedule_slots.write(display, slot)
        raise
