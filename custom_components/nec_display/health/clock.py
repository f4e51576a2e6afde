"""Checks the clock of a display whose schedules go by it."""

from homeassistant.util import dt as dt_util

from ..const import CLOCK_INTERVAL, CLOCK_TOLERANCE, WRONG_CLOCK_INTERVAL
from ..control import NEVER, Job
from ..control.nec import clock
from ..runtime.chores import Chore, due_again_in
from ..schedules.known import DisplaySchedules
from .issues import IssueReporter


def clock_chore(schedules: DisplaySchedules, issues: IssueReporter) -> Chore:
    """Have a clock checked while a schedule is active."""
    display, interval = schedules.device.display, CLOCK_INTERVAL

    def due_in() -> float:
        if not (display.supports("clock") and schedules.are_active):
            return NEVER
        return due_again_in(display, schedules.clock_checked_at, interval)

    async def check(job: Job) -> None:
        nonlocal interval
        shown = (await display.run(clock.read_clock(), job)).time
        now = dt_util.now().replace(tzinfo=None, second=0, microsecond=0)
        is_wrong = shown is None or abs(shown - now).total_seconds() > CLOCK_TOLERANCE
        issues.async_report_clock(
            schedules.device, is_wrong=is_wrong and schedules.are_active
        )
        interval = WRONG_CLOCK_INTERVAL if is_wrong else CLOCK_INTERVAL
        schedules.clock_checked_at = display.link.now()

    return Chore("checking the clock", due_in, check)
