"""Checks the clock of a display whose schedules go by it."""

from homeassistant.util import dt as dt_util

from ..const import CLOCK, CLOCK_INTERVAL, CLOCK_TOLERANCE, WRONG_CLOCK_INTERVAL
from ..control import NEVER, Job
from ..control.nec import SCHEDULE_FORM, clock
from ..runtime.chores import Chore, due_again_in
from ..schedules.known import DisplaySchedules
from .display import DisplayHealth
from .problems import Problem, ProblemKind

_KIND = ProblemKind.WRONG_CLOCK


def clock_chore(schedules: DisplaySchedules, health: DisplayHealth) -> Chore:
    """Have a clock checked while a schedule is active."""
    display = schedules.device.display

    def note_change(change: str) -> None:
        if change == CLOCK:
            schedules.clock_checked_at = None
        if change == CLOCK or (change == SCHEDULE_FORM and not schedules.are_active):
            health.async_put(_KIND, [])

    display.listeners.append(note_change)

    def due_in() -> float:
        if not (display.supports(CLOCK) and schedules.are_active):
            return NEVER
        interval = WRONG_CLOCK_INTERVAL if health.list.first(_KIND) else CLOCK_INTERVAL
        return due_again_in(display, schedules.clock_checked_at, interval)

    async def is_wrong(job: Job) -> bool:
        shown = (await display.run(clock.read_clock(), job)).time
        now = dt_util.now().replace(tzinfo=None, second=0, microsecond=0)
        return shown is None or abs(shown - now).total_seconds() > CLOCK_TOLERANCE

    async def check(job: Job) -> None:
        matters = await is_wrong(job) and schedules.are_active
        health.async_put(_KIND, [Problem(_KIND)] if matters else [])
        schedules.clock_checked_at = display.link.now()

    return Chore("checking the clock", due_in, check)
