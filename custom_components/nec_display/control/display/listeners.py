"""Tells those who follow a display what has changed."""

from collections.abc import Callable
from dataclasses import dataclass

from .values import EVERYTHING


@dataclass(eq=False, slots=True)
class Watcher:
    """Calling it ends the watch. Closures for this took megabytes on a long chain."""

    keys: tuple[str, ...]
    update: Callable[[], None]
    end: Callable[[Watcher], None]

    def __call__(self) -> None:
        """End the watch."""
        self.end(self)

    def hear(self, key: str) -> None:
        """Update, if a change concerns it."""
        if key == EVERYTHING or key in self.keys:
            self.update()
