"""The commands of each of the three forms of schedule."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from ..errors import InvalidValueError
from ..wire.command import Command
from .commands import schedules
from .commands.schedules import Repeat, Schedule
from .families import family_of

#: The feature whose access names the form that a display has.
SCHEDULE_FORM = "schedules"


@dataclass(frozen=True)
class ScheduleForm:
    """The commands of one form."""

    name: str
    slots: int
    read: Callable[[int], Command[Schedule]]
    #: Where the sources disagree, each is tried in turn.
    writes: tuple[Callable[[Schedule], Command[None]], ...]
    enable: Callable[..., Command[None]]


_FORMS = (
    ScheduleForm(
        "event",
        schedules.EVENT_SLOTS,
        schedules.read_event_schedule,
        (
            schedules.write_event_schedule,
            partial(schedules.write_event_schedule, short=True),
        ),
        schedules.enable_event_schedule,
    ),
    ScheduleForm(
        "paired",
        schedules.PAIRED_SLOTS,
        schedules.read_paired_schedule,
        (schedules.write_paired_schedule,),
        schedules.enable_paired_schedule,
    ),
    ScheduleForm(
        "old_paired",
        schedules.PAIRED_SLOTS,
        schedules.read_old_schedule,
        (schedules.write_old_schedule,),
        schedules.enable_paired_schedule,
    ),
)


#: By the name of the command that reads them.
FORMS = {form.read(1).name: form for form in _FORMS}


def fitted(schedule: Schedule, form: ScheduleForm, model: str | None) -> Schedule:
    """Return a schedule as a model holds it, or refuse what it cannot hold."""
    if form.name == "event" and schedule.repeat is Repeat.DAILY:
        # The M751 has no daily flag, but every model has a week of seven days.
        schedule = replace(schedule, repeat=Repeat.WEEKLY, days=schedules.WEEKDAYS)
    for name in family_of(model).schedules_lack:
        if name == schedule.repeat or getattr(schedule, name, None):
            field = f"repeat: {name}" if name == schedule.repeat else name
            raise InvalidValueError("schedule_field", field=field)
    return schedule
