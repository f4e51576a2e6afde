"""A display's jobs that people start, can follow on the cards, and can cancel."""

import asyncio
from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager, contextmanager
from dataclasses import dataclass, field
from enum import StrEnum, auto
from functools import partial

from homeassistant.core import Context, HomeAssistant
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.util.ulid import ulid_now

from ..const import SIGNAL_SITE_CHANGED
from ..control import Display, Job, Priority


class JobKind(StrEnum):
    """What a job does."""

    BACK_UP = auto()
    COMPARE = auto()
    RESTORE = auto()
    READ = auto()
    CHANGE = auto()
    READ_LOG = auto()


@dataclass(eq=False, slots=True)
class UserJob:
    """A job, and who started it."""

    kind: JobKind
    job: Job
    user_id: str | None
    id: str = field(default_factory=ulid_now)


class UserJobs:
    """Those of one display."""

    def __init__(self, hass: HomeAssistant, display: Display) -> None:
        #: Oldest first.
        self.running: list[UserJob] = []
        #: Held while many settings are read or written as one.
        self.settings_lock = asyncio.Lock()
        self._display = display
        self._show = partial(async_dispatcher_send, hass, SIGNAL_SITE_CHANGED)

    @contextmanager
    def at_once(
        self, kind: JobKind, context: Context | None, priority: Priority = Priority.JOB
    ) -> Iterator[Job]:
        """Run a job beside the display's others."""
        with self._display.job(kind, priority, self._show) as job:
            self.running.append(
                own := UserJob(kind, job, context.user_id if context else None)
            )
            try:
                yield job
            finally:
                self.running.remove(own)

    @asynccontextmanager
    async def in_turn(
        self, kind: JobKind, context: Context | None
    ) -> AsyncIterator[Job]:
        """Run a job that needs the settings to itself. It can be cancelled in line."""
        with self.at_once(kind, context) as job:
            cancelled = asyncio.get_running_loop().create_future()
            job.waits_as(cancelled)
            turn = asyncio.create_task(self.settings_lock.acquire())
            try:
                await asyncio.wait(
                    (turn, cancelled), return_when=asyncio.FIRST_COMPLETED
                )
                if not cancelled.cancel():
                    cancelled.result()
                yield job
            finally:
                cancelled.cancel()
                if not turn.cancel():
                    self.settings_lock.release()
