"""One way to use all three forms of schedule."""

from collections.abc import Callable

from ...display.display import Display
from ...errors import DidNotTakeError, InvalidValueError, RefusedError
from ...wire.command import Command
from ..commands import schedules
from ..commands.schedules import Holiday, Repeat, Schedule
from ..schedule_forms import FORMS, SCHEDULE_FORM, ScheduleForm, fitted


async def form_of(display: Display) -> ScheduleForm:
    """Return the newest form that a display has."""
    return FORMS[await display.access_name(SCHEDULE_FORM)]


async def _read_slots[T](
    display: Display, read: Callable[[int], Command[T]], slots: int
) -> list[T]:
    """Read until the display runs out of slots, whose number varies by model."""
    found: list[T] = []
    try:
        with display.job("reading slots") as job:
            job.expect(slots)
            for slot in range(1, slots + 1):
                found.append(await display.run(read(slot), job))
                job.advance()
    except RefusedError:
        if not found:
            raise
    return found


async def read_all(display: Display, form: ScheduleForm) -> list[Schedule]:
    """Read every slot."""
    return await _read_slots(display, form.read, form.slots)


async def read_holidays(display: Display) -> list[Holiday]:
    """Read the holidays that are set."""
    slots = await _read_slots(display, schedules.read_holiday, schedules.HOLIDAY_SLOTS)
    return [holiday for holiday in slots if holiday.month]


def check(schedule: Schedule) -> None:
    """Refuse a schedule that no display could follow."""
    if not schedule.times or len(set(schedule.times)) < len(schedule.times):
        raise InvalidValueError("schedule_times")
    needs_days = schedule.repeat in schedules.REPEATS_WITH_DAYS
    needs_date = schedule.repeat is Repeat.DATE
    if needs_days != bool(schedule.days) or needs_date != bool(schedule.on_date):
        raise InvalidValueError("schedule_repeat", repeat=schedule.repeat)


async def commands_for(display: Display, schedule: Schedule) -> list[Command[None]]:
    """Return the commands that may write a slot, or refuse what it cannot hold."""
    form = await form_of(display)
    return [write(fitted(schedule, form, display.model)) for write in form.writes]


async def write(display: Display, schedule: Schedule) -> Schedule:
    """Write a slot, make sure that the display kept all of it, and return it so."""
    form = await form_of(display)
    schedule = fitted(schedule, form, display.model)
    errors: list[RefusedError] = []
    for command in await commands_for(display, schedule):
        try:
            await _write_and_check(display, schedule, command)
        except RefusedError as err:
            errors.append(err)
        else:
            return schedule
    raise errors[0]


async def _write_and_check(
    display: Display, schedule: Schedule, command: Command[None]
) -> None:
    await display.run(command)
    if not await holds(display, schedule):
        raise DidNotTakeError


async def holds(display: Display, schedule: Schedule) -> bool:
    """Read a slot, and tell whether it is as given."""
    found = await display.run((await form_of(display)).read(schedule.slot))
    # Without its times a slot is empty, whatever else remains in it.
    return found == schedule or not (schedule.times or found.times)


async def write_holiday(display: Display, holiday: Holiday) -> None:
    """Write a holiday. The sources differ on its layout, so it is read back."""
    await display.run(schedules.write_holiday(holiday))
    if await display.run(schedules.read_holiday(holiday.slot)) != holiday:
        raise DidNotTakeError


async def enable(display: Display, slot: int, *, enabled: bool) -> None:
    """Enable or disable a slot, by rewriting it if there is no command for that."""
    form = await form_of(display)
    try:
        await display.run(form.enable(slot, enabled=enabled))
    except RefusedError:
        if form.name != "event":
            raise
        schedule = await display.run(form.read(slot))
        await display.run(schedules.rewrite_event_schedule(schedule, enabled=enabled))
