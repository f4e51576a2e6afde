"""What is handed to the scheduler: work, which takes the wire one step at a time.

A step is a short coroutine that awaits `Exchange`s and nothing else. The scheduler runs
it, not asyncio: it stops at each `await` until that exchange has had its turn and its
reply. So a step that gives way to more urgent work goes on where it was.
"""

from collections.abc import Callable, Collection, Coroutine, Generator
from dataclasses import dataclass, field
from enum import IntEnum, auto
from math import inf
from typing import Any, NamedTuple

from .command import Command, Frame, Target
from .late_replies import Outstanding

#: The time of what has to wait until it is told.
NEVER = inf


class Priority(IntEnum):
    """The one scale of all work on a wire. The first is the most urgent."""

    #: A change that somebody asked for: a write, a key, a wall's frame.
    COMMAND = auto()
    #: Reading a write back, and asking a busy display whether it is ready.
    CHECK = auto()
    #: A value that somebody asked for, or that a change has made stale.
    QUESTION = auto()
    #: Routine polls. They are held to a share of the wire, so the rest get turns.
    POLL = auto()
    #: The main values, after a start or an outage.
    CATCH_UP = auto()
    #: Long work that somebody waits for: a backup, a restore, a search.
    JOB = auto()
    #: Finding out what a new display supports.
    EXPLORE = auto()
    #: The other values after a start, schedules, the clock, the roll call.
    UPKEEP = auto()
    #: Automatic backups.
    BACKUP = auto()


#: Somebody waits for these, so they never wait for a burst and never outlast an outage.
ATTENDED = frozenset(
    {Priority.COMMAND, Priority.CHECK, Priority.QUESTION, Priority.JOB}
)


class Offer(NamedTuple):
    """Says that some work has a step to make."""

    priority: Priority
    not_before: float = 0
    #: Within a priority the lowest goes first, and then the one offered first. A
    #: function is given the time.
    rank: float | Callable[[float], float] = 0

    def rank_at(self, now: float) -> float:
        """Return the rank."""
        return self.rank(now) if callable(self.rank) else self.rank


@dataclass(eq=False, slots=True)
class Work:
    """Something that makes steps, one after another, each when it has offered one."""

    target: Target
    #: The displays that its frames reach, as far as they are known.
    members: Collection[int]
    #: Called only when the wire is free, so that it can choose the newest value.
    step: Callable[[], Coroutine[Any, Any, object]]
    #: Called whenever a step has moved on or ended: the time to offer the next.
    on_progress: Callable[[], None] = lambda: None
    #: Set by the scheduler after a step has raised.
    rests_until: float = 0


class Patience(NamedTuple):
    """How an exchange treats silence."""

    attempts: int
    #: A reply is unlikely, so other displays need not wait for the timeout.
    expects_silence: bool = False
    #: Silence suggests a half-open connection.
    tests_connection: bool = True
    #: Waits briefly, and takes the late reply to an earlier try for its own.
    is_quick: bool = False


ONCE = Patience(attempts=1)
TWICE = Patience(attempts=2)
THRICE = Patience(attempts=3)
#: For a display that may be absent, off or starting.
PROBE = Patience(attempts=1, expects_silence=True, tests_connection=False)
QUICK_PROBE = PROBE._replace(is_quick=True)


@dataclass(eq=False, slots=True)
class Exchange[T]:
    """A command and its reply. Awaiting one that goes to a group gives all replies."""

    command: Command[T]
    patience: Patience
    #: Asked just before each send. If it says no, the step gets `OutdatedError`.
    is_wanted: Callable[[], bool] = lambda: True

    # How it has gone so far. `Exchanges` keeps these.
    sends: int = 0
    misses: int = 0
    outstanding: Outstanding | None = None
    replies: list[Frame] = field(default_factory=list)

    def __await__(self) -> Generator[Exchange[T], T, T]:
        return (yield self)


@dataclass(eq=False, slots=True)
class Step:
    """A step that has begun and not ended."""

    work: Work
    priority: Priority
    coroutine: Coroutine[Exchange[Any], Any, object]
    #: What it is waiting for.
    exchange: Exchange[Any]
