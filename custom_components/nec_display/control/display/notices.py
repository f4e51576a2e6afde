"""How those who follow a display hear of changes."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from enum import StrEnum, auto
import logging

_LOGGER = logging.getLogger(__name__)


class Notice(StrEnum):
    """Listeners are given the key of a feature that has changed, or one of these."""

    #: The power state or the availability, on which every value depends.
    EVERYTHING = auto()
    #: The capabilities, which are worth storing again.
    LEARNED = auto()
    #: A value that was due has been read, or cannot be. It may be unchanged.
    ANSWERED = auto()
    #: It is starting, or answers after an outage, so anything may have changed.
    RETURNED = auto()
    #: It has fallen silent, or is heard again, though its state is the same.
    SILENCE = auto()
    #: Another controller has begun, or ceased, to take the connection away.
    CONTENTION = auto()
    #: The power state has changed, and not because we asked.
    SWITCHED_BY_HAND = auto()
    #: The user's wake action should run.
    NEEDS_WAKING = auto()


def tell[**P](
    listeners: Iterable[Callable[P, object]], *args: P.args, **kwargs: P.kwargs
) -> None:
    """Call each listener. One that raises keeps no other from hearing."""
    for listener in list(listeners):
        try:
            listener(*args, **kwargs)
        except Exception:
            _LOGGER.exception("Unexpected error in a listener")


@dataclass(eq=False, slots=True)
class Watcher:
    """Follows some features. Closures for this took megabytes on a long chain."""

    keys: tuple[str, ...]
    update: Callable[[], None]
    end: Callable[[Watcher], None]

    def __call__(self) -> None:
        """End the watch."""
        self.end(self)


def concerned_by(change: str, watchers: Iterable[Watcher]) -> list[Watcher]:
    """Return the watchers whose features a change may have touched."""
    if change == Notice.EVERYTHING:
        return list(watchers)
    return [each for each in watchers if change in each.keys]
