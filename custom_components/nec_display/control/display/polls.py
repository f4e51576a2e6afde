"""Which of a display's values are polled, and which is the most overdue."""

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from ..features.facts import POWER, SERIAL
from ..features.feature import Rate
from ..features.table import FeatureTable

DEFAULT_INTERVALS: Mapping[Rate, float] = {
    Rate.POWER: 2,
    Rate.PLAYER: 5,
    Rate.HEALTH: 30,
    Rate.SETTINGS: 300,
}


class Poll(NamedTuple):
    """A value, and how often it should be read."""

    key: str
    read_at: float
    interval: float
    weight: float = 1

    def overdue_by(self, now: float) -> float:
        """Return its age in intervals, or zero if it is not due.

        The oldest by this measure goes first, so on a full wire all intervals stretch
        alike, except as they are weighted.
        """
        is_due = now >= self.read_at + self.interval
        return self.weight * (now - self.read_at) / self.interval if is_due else 0


class Polls:
    """A feature is polled while anybody watches it, or what depends on it."""

    def __init__(self, features: FeatureTable) -> None:
        #: How many watch each feature.
        self.watched: Counter[str] = Counter(
            filter(features.__contains__, (POWER, SERIAL))
        )
        #: The watched features that the display has, by rate and by being alarms.
        self.by_rate: dict[tuple[Rate, bool], list[str]] = {}
        self.read_at: dict[str, float] = {}
        self._features = features

    def count_watcher(self, keys: Iterable[str], change: int) -> list[str]:
        """Count a watcher in or out, and return all the features that it concerns."""
        known = filter(self._features.__contains__, keys)
        concerned = [k for key in known for k in (key, *self._features.parents[key])]
        for key in concerned:
            self.watched[key] += change
            if not self.watched[key]:
                del self.watched[key]
        return concerned

    def choose(self, supported: Iterable[str]) -> None:
        """Set which of the watched features are polled."""
        self.by_rate = {}
        for key in supported:
            if (row := self._features[key]).rate:
                self.by_rate.setdefault((row.rate, row.is_alarm), []).append(key)

    def note_read(self, key: str, now: float) -> None:
        """Start a value's interval anew."""
        if key in self.watched:
            self.read_at[key] = now

    def oldest(self, keys: list[str], now: float) -> str | None:
        """Return the value that was read longest ago. One never read counts as new."""
        try:
            return min(keys, key=self.read_at.__getitem__, default=None)
        except KeyError:
            # This alone would do, but is slow for what runs after every frame.
            return min(keys, key=lambda key: self.read_at.setdefault(key, now))
