"""What is read in the wire's spare time: schedules, the clock, and backups."""

import asyncio
from collections.abc import Awaitable, Callable, Collection
from datetime import datetime, timedelta
from functools import partial
from math import inf

from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ..backups.jobs import async_back_up_in_spare_time
from ..backups.store import BackupStore, Kind
from ..const import CONF_AUTOMATIC_BACKUPS, LOGGER
from ..control import BULK, INPUT_NAMES, SERIAL, ControlError
from ..control.nec import SCHEDULE_FORM, clock
from ..coordinator import DisplayCoordinator, NecConfigEntry
from ..health.issues import IssueReporter

LOOK_INTERVAL = 10
RETRY_AFTER = 600
HOUR, DAY = 3600, 86_400
BACKUP_INTERVAL = timedelta(days=7)
CLOCK_TOLERANCE = timedelta(minutes=5)

type Job = Callable[[DisplayCoordinator], Awaitable[object]]


class Upkeep:
    """Does one job at a time for an entry's displays, the most useful first."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: NecConfigEntry,
        coordinators: Collection[DisplayCoordinator],
        backups: BackupStore,
        issues: IssueReporter,
    ) -> None:
        self._coordinators, self._backups, self._issues = coordinators, backups, issues
        self._now = hass.loop.time
        self._not_before: dict[tuple[Job, int], float] = {}
        self._quick_jobs: dict[Job, Callable[[DisplayCoordinator], bool]] = {
            self._async_read_names: self._lacks_names,
            self._async_read_schedules: self._needs_schedules,
            self._async_check_clock: self._has_active_schedule,
        }
        wants_backups = entry.options.get(CONF_AUTOMATIC_BACKUPS, True)
        self._long_jobs: dict[Job, Callable[[DisplayCoordinator], bool]] = (
            {async_back_up_in_spare_time: self._needs_backup} if wants_backups else {}
        )

    async def async_run(self) -> None:
        """Work until cancelled. A long backup holds up no other job."""
        await asyncio.gather(
            *map(self._async_work, (self._quick_jobs, self._long_jobs))
        )

    async def _async_work(
        self, jobs: dict[Job, Callable[[DisplayCoordinator], bool]]
    ) -> None:
        while jobs:
            await asyncio.sleep(LOOK_INTERVAL)
            for job, is_due in jobs.items():
                for each in self._coordinators:
                    is_free = each.display.is_on and each.display.is_settled
                    is_early = self._now() < self._not_before.get(
                        (job, each.slot), -inf
                    )
                    if is_free and not is_early and is_due(each):
                        await self._async_try(job, each)

    async def _async_try(self, job: Job, coordinator: DisplayCoordinator) -> None:
        try:
            await job(coordinator)
        except ControlError as err:
            LOGGER.debug(
                "%s is left for later on %s: %s", job.__name__, coordinator.name, err
            )
            self._not_before[job, coordinator.slot] = self._now() + RETRY_AFTER

    def _lacks_names(self, each: DisplayCoordinator) -> bool:
        return (
            each.display.supports(INPUT_NAMES)
            and each.display.value(INPUT_NAMES) is None
        )

    async def _async_read_names(self, each: DisplayCoordinator) -> None:
        read = partial(each.display.fetch, INPUT_NAMES, BULK)
        reading = await each.chain.in_spare_time(read, len(each.display.inputs))
        each.display.note_value(INPUT_NAMES, reading.value)

    def _needs_schedules(self, each: DisplayCoordinator) -> bool:
        read_at = each.schedules.read_at if each.schedules.are_known else None
        is_old = read_at is None or self._now() - read_at > DAY
        return is_old and each.display.supports(SCHEDULE_FORM)

    async def _async_read_schedules(self, each: DisplayCoordinator) -> None:
        await each.schedules.async_read(each.chain.in_spare_time)

    def _has_active_schedule(self, each: DisplayCoordinator) -> bool:
        return each.schedules.are_active and each.display.supports("clock")

    async def _async_check_clock(self, each: DisplayCoordinator) -> None:
        shown = await each.chain.in_spare_time(
            partial(each.display.run, clock.read_clock(), BULK)
        )
        now = dt_util.now().replace(tzinfo=None, second=0, microsecond=0)
        is_wrong = shown.time is None or abs(shown.time - now) > CLOCK_TOLERANCE
        self._issues.async_report_clock(each, is_wrong=is_wrong)
        # A clock that is wrong may be set by hand at any time.
        wait = RETRY_AFTER if is_wrong else HOUR
        self._not_before[self._async_check_clock, each.slot] = self._now() + wait

    def _needs_backup(self, each: DisplayCoordinator) -> bool:
        made = self._backups.of(
            each.identifier[1], each.display.value(SERIAL), Kind.AUTOMATIC
        )
        age = (
            dt_util.utcnow() - datetime.fromisoformat(made[-1].created)
            if made
            else BACKUP_INTERVAL
        )
        if age < BACKUP_INTERVAL:
            # Spares a search of all backups every few seconds.
            self._not_before[async_back_up_in_spare_time, each.slot] = (
                self._now() + RETRY_AFTER
            )
        return age >= BACKUP_INTERVAL
