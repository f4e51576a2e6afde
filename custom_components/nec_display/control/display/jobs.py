"""Long work on one display, such as a backup: a series of single calls.

A job is ordinary async code, so it keeps its place however often it gives way. One
that nobody attends also waits while its display is off or gone, and then goes on.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import count

from ..errors import JobCancelledError
from ..wire.work import ATTENDED, Priority
from .request import Caller, answer

_ORDER_OF_BEGINNING = count()


class Job:
    """Hand one to a display's `fetch` or `run`, and the call goes at its priority."""

    def __init__(
        self, name: str, priority: Priority, on_progress: Callable[[], None]
    ) -> None:
        self.name = name
        self.priority = priority
        #: Automatic backups go one after another, so that each is made at one time.
        #: Other jobs take turns.
        self.rank = next(_ORDER_OF_BEGINNING) if priority is Priority.BACKUP else 0
        self.percent_done = 0
        self._on_progress = on_progress
        self._span = (0.0, 1.0)
        self._is_cancelled = False
        self._caller: Caller | None = None

    @property
    def is_attended(self) -> bool:
        """Whether somebody waits for it, so that it fails if its display goes off."""
        return self.priority in ATTENDED

    def report(self, share: float) -> None:
        """Say how much of the present part is done, from 0 to 1."""
        start, end = self._span
        percent = int(100 * (start + share * (end - start)))
        if percent > self.percent_done:
            self.percent_done = percent
            self._on_progress()

    @contextmanager
    def part(self, start: float, end: float) -> Iterator[None]:
        """Let what is reported meanwhile stand for a part of the present part."""
        outer_start, outer_end = outer = self._span
        size = outer_end - outer_start
        self._span = (outer_start + start * size, outer_start + end * size)
        try:
            yield
        finally:
            self._span = outer

    def cancel(self) -> None:
        """Make the call that it waits for fail, and every later one."""
        self._is_cancelled = True
        if self._caller:
            answer(self._caller, error=JobCancelledError())

    def raise_if_cancelled(self) -> None:
        """Stop here, if it has been cancelled."""
        if self._is_cancelled:
            raise JobCancelledError

    def waits_as(self, caller: Caller) -> None:
        """Note the call that it now waits for."""
        self._caller = caller
