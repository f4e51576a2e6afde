"""What the link needs to know of a protocol: frames, a parser and commands."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import wraps
from typing import Any, ClassVar, Protocol

from .. import tuning
from ..errors import InvalidValueError

MONITOR_IDS = range(1, 101)

#: The name of every command that the library defines.
CATALOGUE: set[str] = set()


class Group(StrEnum):
    """An address that several displays listen to."""

    ALL = "all"
    A = "a"
    B = "b"
    C = "c"
    D = "d"
    E = "e"
    F = "f"
    G = "g"
    H = "h"
    I = "i"  # noqa: E741
    J = "j"


type Target = int | Group


def checked_monitor_id(target: Target) -> int:
    """Return a target if it is a monitor ID."""
    if isinstance(target, Group) or target not in MONITOR_IDS:
        raise InvalidValueError(
            "out_of_range",
            value=target,
            minimum=MONITOR_IDS[0],
            maximum=MONITOR_IDS[-1],
        )
    return target


class Frame(Protocol):
    """One message. Its `str` is safe to log."""

    @property
    def is_reply(self) -> bool:
        """Whether a display sent it, as opposed to a bridge that echoes us."""

    @property
    def sender(self) -> int | None:
        """The monitor ID in a reply, if it has one."""

    def __bytes__(self) -> bytes: ...


class Parser(Protocol):
    """Cuts a byte stream into frames."""

    def feed(self, data: bytes) -> list[Any]:
        """Return the frames that `data` completes."""


@dataclass(frozen=True, kw_only=True)
class Command[T](ABC):
    """A frame to send, and the way to read its reply. A pure value."""

    parser: ClassVar[type[Parser]]

    name: str = ""
    #: Seconds for which the display must be left alone afterwards.
    busy_for: float = 0
    switches_power: bool = False
    #: It chooses the sensor or fan that the next read tells of.
    selects: bool = False
    #: The command that must first choose the sensor which this one is about.
    selector: Command[Any] | None = None
    timeout: float = tuning.REPLY_TIMEOUT
    repeatable: bool = True
    #: The reply is the point, so one that may be stale is asked for again.
    is_query: bool = False
    #: The reply does not say which of several things it describes.
    indexed: bool = False
    #: Silence counts as success.
    reply_optional: bool = False

    @property
    @abstractmethod
    def signature(self) -> Hashable:
        """Equal for commands whose replies cannot be told apart."""

    @abstractmethod
    def frame(self, target: Target) -> Frame:
        """Return the frame that sends it."""

    @abstractmethod
    def is_answered_by(self, frame: Frame) -> bool:
        """Tell whether a reply from the right display belongs to this command."""

    @abstractmethod
    def decode(self, frame: Any) -> T:
        """Return the reply's value, or raise `RefusedError`."""


def command[**P, C: Command[Any]](define: Callable[P, C]) -> Callable[P, C]:
    """Enter a command in the catalogue, named by protocol and function."""
    protocol = define.__module__.rpartition(".control.")[2].partition(".")[0]
    name = f"{protocol}.{define.__name__}"
    CATALOGUE.add(name)

    @wraps(define)
    def named(*args: P.args, **kwargs: P.kwargs) -> C:
        return replace(define(*args, **kwargs), name=name)

    return named
