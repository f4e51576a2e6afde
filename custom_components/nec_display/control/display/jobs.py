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
_STEPS_FOR_AN_ESTIMATE = 4


class Job:
    """Hand one to a display's `fetch` or `run`, and the call goes at its priority."""

    def __init__(
        self,
        name: str,
        priority: Priority,
        now: Callable[[], float],
        on_progress: Callable[[], None],
    ) -> None:
        self.name = name
        self.priority = priority
        #: Automatic backups go one after another, so that each is made at one time.
        #: Other jobs take turns.
        self.rank = next(_ORDER_OF_BEGINNING) if priority is Priority.BACKUP else 0
        self.percent_done = 0
        self._on_progress = on_progress
        self._now = now
        self._begun_at: float | None = None
        self._steps_done = 0
        self._steps_left = 0
        self._is_cancelled = False
        self._caller: Caller | None = None

    @property
    def is_attended(self) -> bool:
        """Whether somebody waits for it, so that it fails if its display goes off."""
        return self.priority in ATTENDED

    @property
    def has_begun(self) -> bool:
        """Whether it has had its turn."""
        return self._begun_at is not None

    @property
    def seconds_left(self) -> float | None:
        """How long the rest will take at the pace so far, once there is one."""
        if self._begun_at is None or self._steps_done < _STEPS_FOR_AN_ESTIMATE:
            return None
        return (self._now() - self._begun_at) * self._steps_left / self._steps_done

    def expect(self, steps: int) -> None:
        """Say that there are so many more steps to do. A step is about one exchange."""
        if self._begun_at is None:
            self._begun_at = self._now()
        self._steps_left += steps

    @contextmanager
    def expecting(self, steps: int) -> Iterator[None]:
        """Allow meanwhile for the steps that will follow."""
        self.expect(steps)
        try:
            yield
        finally:
            self.expect(-steps)

    def advance(self, steps: int = 1) -> None:
        """Count steps as done. The percentage never goes back, and ends at 99."""
        self._steps_done += steps
        self._steps_left = max(0, self._steps_left - steps)
        percent = 99 * self._steps_done // (self._steps_done + self._steps_left)
        self.percent_done = max(self.percent_done, percent)
        self._on_progress()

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
