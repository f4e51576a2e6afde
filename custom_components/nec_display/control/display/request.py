"""A request's life: the stages that it goes through, and the outcome that ends it.

A request asks that one feature have one value. An acknowledgement only echoes a write,
so a request is not over until its value has been read back:

    to compare -> to write -> sent -> to check -> applied

It begins at "to compare" if the value may be so already or is part of a record, and
otherwise at "to write". It can go back a stage, but an outcome is final: a newer value,
or a repeat after the end, is a new request.

Its callers go on as soon as it is acknowledged, or kept for a display's next start.
Whatever happens after that is told to the display's listeners instead.
"""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from enum import StrEnum, auto
from typing import Any, NamedTuple, Protocol


class Stage(StrEnum):
    """What an open request needs next."""

    TO_COMPARE = auto()
    TO_WRITE = auto()
    SENT = auto()
    TO_CHECK = auto()


class Outcome(StrEnum):
    """How a request ended."""

    #: The display was read, and has the value.
    APPLIED = auto()
    #: It was acknowledged, and then could not be read back.
    UNCHECKED = auto()
    #: A newer value was asked for, and has taken over the callers.
    REPLACED = auto()
    #: Somebody chose another value, input or mode, and is not fought.
    OVERRULED = auto()
    #: Its callers gave up, or there was nothing to change.
    WITHDRAWN = auto()
    FAILED = auto()


class RequestEvent(StrEnum):
    """What happens to a request."""

    FOUND_SO = auto()
    NEEDS_WRITING = auto()
    #: What it was built on, or what it wrote, may have changed.
    NEEDS_COMPARING = auto()
    SENT = auto()
    ACKNOWLEDGED = auto()
    #: The write was lost or refused, and is worth another try.
    NOT_TAKEN = auto()
    #: The write was acknowledged, the old value stays, and no repeat is left.
    IGNORED = auto()
    OVERRULED = auto()
    REPLACED = auto()
    NOT_NEEDED = auto()
    #: The display is off, gone or keeps refusing.
    CANNOT_GO_ON = auto()


_UNSENT = (Stage.TO_COMPARE, Stage.TO_WRITE)
_WRITTEN = (Stage.SENT, Stage.TO_CHECK)

#: An event that a stage does not list is a bug.
LIFE: Mapping[RequestEvent, Mapping[Stage, Stage | Outcome]] = {
    RequestEvent.FOUND_SO: dict.fromkeys((*_UNSENT, Stage.TO_CHECK), Outcome.APPLIED),
    RequestEvent.NEEDS_WRITING: {Stage.TO_COMPARE: Stage.TO_WRITE},
    RequestEvent.NEEDS_COMPARING: dict.fromkeys(Stage, Stage.TO_COMPARE),
    RequestEvent.SENT: {Stage.TO_WRITE: Stage.SENT},
    RequestEvent.ACKNOWLEDGED: {Stage.SENT: Stage.TO_CHECK},
    RequestEvent.NOT_TAKEN: dict.fromkeys(_WRITTEN, Stage.TO_WRITE),
    RequestEvent.IGNORED: {Stage.TO_CHECK: Outcome.FAILED},
    RequestEvent.OVERRULED: dict.fromkeys(_WRITTEN, Outcome.OVERRULED),
    RequestEvent.REPLACED: dict.fromkeys(Stage, Outcome.REPLACED),
    RequestEvent.NOT_NEEDED: dict.fromkeys((*_UNSENT, Stage.SENT), Outcome.WITHDRAWN),
    RequestEvent.CANNOT_GO_ON: {
        **dict.fromkeys((*_UNSENT, Stage.SENT), Outcome.FAILED),
        Stage.TO_CHECK: Outcome.UNCHECKED,
    },
}


class Caller(Protocol):
    """Somebody who waits. A future of any kind will do."""

    def done(self) -> bool:
        """Tell whether they have been answered, or have given up."""

    def cancelled(self) -> bool:
        """Tell whether they have given up."""

    def set_result(self, result: Any, /) -> None:
        """Let them go on."""

    def set_exception(self, error: Exception, /) -> None:
        """Make them fail."""


def answer(
    caller: Caller, result: object = None, error: Exception | None = None
) -> bool:
    """Let a caller go on or fail, and tell whether they were still waiting."""
    if caller.done():
        return False
    if error:
        caller.set_exception(error)
    else:
        caller.set_result(result)
    return True


class Adjustment(NamedTuple):
    """The unsent moves of a number, as by "volume up", and when the first was made."""

    total: int
    since: float


@dataclass(slots=True)
class Tries:
    """How writing has gone."""

    #: Which of the feature's commands is next.
    command: int = 0
    #: Of the present command, on a display that is otherwise well.
    failures: int = 0
    commands_refused: int = 0
    #: Writes that were acknowledged and did not take.
    repeats: int = 0


@dataclass(slots=True)
class Check:
    """What is expected of a write that was acknowledged."""

    #: Of the command that was acknowledged.
    signature: Hashable
    #: The display may go on telling the old value until then.
    shows_by: float
    #: A start or a change of input may undo the write until then.
    may_be_undone_until: float
    may_repeat: bool
    #: Without that, another value than the expected old one is nobody's choice.
    knows_old_value: bool = True


@dataclass(eq=False, slots=True)
class Request:
    """One value asked of one feature. Only `Requests.follow` changes its stage."""

    key: str
    #: `None` while an adjustment waits for the value that it starts from.
    value: Any
    stage: Stage | Outcome
    #: Equal for the requests of one scene.
    origin: Hashable
    #: When it was asked for, or an unsent one that it has replaced.
    waiting_since: float
    #: Whether it may wait for the next start of a display that is off, and does.
    may_keep: bool = True
    is_kept: bool = False
    #: It is written even if it reads as so, but then without the pause.
    only_confirms: bool = False
    #: Other values that are as good, since an entity shows them as the same.
    alike: tuple[Any, ...] = ()
    #: It is given up if a request for something that it depends on fails.
    needs_parents: bool = False
    adjustment: Adjustment | None = None
    #: The wall that holds it back, to send it along with those of its other tiles.
    held_by: Hashable = None
    callers: list[Caller] = field(default_factory=list)
    #: When its feature was last written for an earlier request.
    previous_write_at: float = 0
    not_before: float = 0
    tries: Tries = field(default_factory=Tries)
    check: Check | None = None
    #: The values that mean "the write did not take". If there are none, any does.
    old_values: set[Any] = field(default_factory=set)

    @property
    def is_unsent(self) -> bool:
        """Whether it has something to send."""
        return self.stage in _UNSENT

    def release_callers(self, error: Exception | None = None) -> bool:
        """Let its callers go on or fail, and tell whether any was waiting."""
        were_waiting = [answer(each, error=error) for each in self.callers]
        self.callers.clear()
        return any(were_waiting)
