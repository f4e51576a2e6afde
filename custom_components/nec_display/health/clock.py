"""Checks the clock of a display whose schedules go by it."""

from datetime import timedelta
from functools import partial

from homeassistant.util import dt as dt_util

from ..control import BULK
from ..control.nec import clock
from ..runtime.upkeep import Chore
from ..schedules.known import DisplaySchedules
from .issues import IssueReporter

TOLERANCE = timedelta(minutes=5)
CHECK_INTERVAL = 3600
#: A clock that is wrong may be set by hand at any time.
CHECK_INTERVAL_WHILE_WRONG = 600


def clock_chore(schedules: DisplaySchedules, issues: IssueReporter) -> Chore:
    """Have a clock checked while a schedule is active."""
    device, display = schedules.device, schedules.device.display

    async def check() -> float:
        shown = await device.chain.in_spare_time(
            partial(display.run, clock.read_clock(), BULK)
        )
        now = dt_util.now().replace(tzinfo=None, second=0, microsecond=0)
        is_wrong = shown.time is None or abs(shown.time - now) > TOLERANCE
        issues.async_report_clock(device, is_wrong=is_wrong)
        return CHECK_INTERVAL_WHILE_WRONG if is_wrong else CHECK_INTERVAL

    return Chore(
        device, lambda: schedules.are_active and display.supports("clock"), check
    )
