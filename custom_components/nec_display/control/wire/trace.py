"""Counts and remembers a link's traffic, for logs and diagnostics."""

from collections import Counter, deque
import logging
from typing import Any

from .. import tuning
from .command import Frame

_LOGGER = logging.getLogger(__name__)


class Trace:
    """Statistics and the last frames."""

    def __init__(self, label: str) -> None:
        self.events: Counter[str] = Counter()
        self.commands: Counter[str] = Counter()
        self._label = label
        self._frames: deque[tuple[float, str, Frame]] = deque(
            maxlen=tuning.TRACED_FRAMES
        )

    def record(self, now: float, event: str, frame: Frame) -> None:
        """Note a frame."""
        self.events[event] += 1
        self._frames.append((now, event, frame))
        _LOGGER.debug("%s %s %s", self._label, event, frame)

    def report(self, now: float) -> dict[str, Any]:
        """Return everything, with private payloads left out."""
        return {
            "events": dict(self.events),
            "commands": dict(self.commands),
            "frames": [
                f"{when - now:.3f} {event} {frame}"
                for when, event, frame in self._frames
            ],
        }
