"""What was last read of a display, and what has to be read to keep that true.

A value is in `current` only while nothing is known to have changed it. One that is
doubted is read again if anybody watches it, and dropped if not.
"""

from collections.abc import Iterable
from typing import Any

from .. import tuning
from ..errors import InvalidValueError
from ..features.capabilities import Capabilities
from ..features.facts import (
    BACKLIGHT,
    IDENTITY,
    INPUT,
    INPUT_NAMES,
    MODEL,
    POWER,
    SCREEN_MUTE,
    VOLUME,
    Facts,
    Power,
)
from ..features.feature import Access, Bounds, Code
from ..features.table import FeatureTable
from ..wire.work import Priority
from .notices import Notice
from .polls import Polls
from .reads import Read, Reads, ReadUnderWay

#: Assistants work out "quieter" and "brighter" from these, also during a start.
_BASES_FOR_ADJUSTING = (VOLUME, BACKLIGHT, SCREEN_MUTE)

#: These go before the features' own order. The model is early since it sets the pace.
_POWER_RANK = -1
_MODEL_RANK = 0


class Values(Facts):
    """The facts of one display. Does no I/O."""

    def __init__(
        self, features: FeatureTable, known: Capabilities, fixed_model: str | None
    ) -> None:
        super().__init__(known, fixed_model)
        self.features = features
        self.reads = Reads()
        self.polls = Polls(features)
        #: Unlike `current`, this outlasts standby and takes no write on trust.
        self.last_read: dict[str, Any] = {}
        #: Those of `last_read` that a start on another input may have changed.
        self.unread_since_start: set[str] = set()
        #: The values from before a start, until they have been read after it.
        self.before_start: dict[str, Any] = {}
        #: The numbers on the wire, for diagnostics.
        self.raw: dict[str, int] = {}
        #: Supported features that the display does not answer at present.
        self.failing: set[str] = set()
        self.refused_once: set[str] = set()
        self.power_is_assumed = False
        #: Whether it is being explored for the first time.
        self.is_new = not known.supported
        #: The keys and notices that listeners have yet to hear of.
        self.changes: list[str] = []
        self._next_look_at = 0.0
        self.read_what_is_missing()

    def supports(self, key: str) -> bool:
        """Tell whether the display has been seen to have a feature."""
        known = key == POWER or key in self.capabilities.supported
        return known and key in self.features

    def is_confirmed(self, key: str) -> bool:
        """Tell whether it has a feature, and nothing has put that in doubt since."""
        return self.supports(key) and self.capabilities.is_explored(key)

    def access(self, key: str) -> Access:
        """Return how this display offers a feature, or else the likeliest way."""
        if key not in self.features:
            raise InvalidValueError("unsupported")
        ways = self.features[key].accesses
        if len(ways) == 1:
            return ways[0]
        name = self.access_name(key)
        return next((each for each in ways if each.name == name), ways[0])

    def bounds(self, key: str) -> Bounds:
        """Return the range of a number."""
        return self.access(key).bounds(self.maximum(key))

    # ---- What to read

    def read_once(
        self, key: str, priority: Priority | None = None, not_before: float = 0
    ) -> None:
        """Have a value read. A read that is due already is never made less urgent."""
        priority = priority or self._usual_priority(key)
        if earlier := self.reads.due.get(key):
            priority = min(priority, earlier.priority)
        self.reads.put(Read(priority, self._rank(key, priority), not_before, key))

    def _usual_priority(self, key: str) -> Priority:
        if self.features[key].main or self._is_unknown_model(key):
            return Priority.CATCH_UP
        return Priority.EXPLORE if self.is_new else Priority.UPKEEP

    def _rank(self, key: str, priority: Priority) -> int:
        if priority <= Priority.QUESTION:
            # What others depend on goes first, or they would be read twice.
            return len(self.features.parents[key])
        if key == POWER:
            return _POWER_RANK
        if self._is_unknown_model(key):
            return _MODEL_RANK
        after_all_others = len(self.features)
        is_late = self._awaits_second_probe(key) or self._is_only_confirmed(key)
        return after_all_others if is_late else self.features.position[key]

    def _is_only_confirmed(self, key: str) -> bool:
        """A stored fact shows meanwhile, so values that are missing go before it."""
        is_held = self.features[key].stored and key in self.current
        return key in self.capabilities.absent or (is_held and key not in IDENTITY)

    def _is_unknown_model(self, key: str) -> bool:
        return key == MODEL and self.model is None

    def _awaits_second_probe(self, key: str) -> bool:
        return key in self.refused_once and not self.capabilities.is_explored(key)

    def second_probes(self, now: float) -> set[str]:
        """Return the features that were refused once, and are due to be asked again."""
        reads = map(self.reads.due.get, self.refused_once)
        due = (read.key for read in reads if read and read.not_before <= now)
        return set(filter(self._awaits_second_probe, due))

    def recheck(self, key: str, not_before: float = 0) -> None:
        """Have a value read ahead of the polls, if the display has it."""
        if self.supports(key):
            self.read_once(key, Priority.QUESTION, not_before)

    def finish_read(self, read: ReadUnderWay, now: float) -> None:
        """Record that a value was read, or cannot be."""
        self.reads.finish(read)
        self.polls.note_read(read.key, now)
        if read.serves:
            self.changes.append(Notice.ANSWERED)

    def reads_before_write(self, key: str | None) -> list[Read]:
        """Return the due reads that decide which command sets a feature, or any."""
        needs = [MODEL] if self.model is None else []
        needs += self.access(key).needs(self) if key else ()
        # One that waits for a second try has been refused, which is answer enough.
        reads = map(self.reads.due.get, needs)
        return [read for read in reads if read and not read.not_before]

    def count_watcher(self, keys: Iterable[str], change: int) -> None:
        """Count a watcher in or out."""
        self._read_if_missing(self.polls.count_watcher(keys, change))

    def read_what_is_missing(self) -> None:
        """Ask for what is unexplored, and what is watched but was never read."""
        self._read_if_missing(self.features.routine)

    def _read_if_missing(self, keys: Iterable[str]) -> None:
        polls = self.polls
        for key in keys:
            if key in self.reads.due or not (feature := self.features.routine.get(key)):
                continue
            if not self.capabilities.is_explored(key):
                is_missing = key != POWER and feature.applies(self)
            else:
                is_unread = key not in self.current and key not in polls.read_at
                is_missing = is_unread and self._is_shown(key) and self.supports(key)
            if is_missing:
                self.read_once(key)
        polls.choose(filter(self.supports, polls.watched))

    def _is_shown(self, key: str) -> bool:
        """Of a mere ability, such as having a clock, there is no value to show."""
        feature = self.features[key]
        return key in self.polls.watched and bool(feature.rate or feature.stored)

    def read_again(self, *, after_standby: bool) -> None:
        """Ask for everything in use, since anything may have changed."""
        for key, feature in self.features.routine.items():
            if self.supports(key):
                # These cannot be read while the display is off, when they matter.
                is_about_standby = after_standby and feature.network_hazard
                if key != POWER and (
                    self._is_shown(key) or feature.stored or is_about_standby
                ):
                    self.read_once(key)
                    self.polls.read_at.pop(key, None)
            elif after_standby and feature.main and key in self.capabilities.absent:
                # Losing one of these to a misjudged probe would hurt most.
                self.read_once(key, Priority.UPKEEP)
        self.read_what_is_missing()

    def look_for_absent_features(self, now: float) -> None:
        """Ask for each once. It stays absent unless it answers."""
        if now >= self._next_look_at:
            self._next_look_at = now + tuning.LOOK_FOR_ABSENT_EVERY
            for key in self.capabilities.absent & self.features.routine.keys():
                if key not in self.reads.due and self.features[key].applies(self):
                    self.read_once(key, Priority.UPKEEP)

    # ---- What is true

    def show(self, key: str, value: Any) -> None:
        """Take a value as the truth, and doubt what depends on it."""
        was_known = key in self.current
        if was_known and self.current[key] == value:
            return
        self.current[key] = value
        self.before_start.pop(key, None)
        self.changes.append(Notice.EVERYTHING if key == POWER else key)
        if key in _BASES_FOR_ADJUSTING and not isinstance(value, Code):
            self.capabilities.last_values[key] = value
        if self.features[key].stored:
            self.capabilities.facts[key] = value
            self.changes.append(Notice.LEARNED)
        if key == POWER and value is not Power.ON:
            self._drop_what_standby_changes()
            if was_known:
                # The last values are worth storing now, and not with every step.
                self.changes.append(Notice.LEARNED)
        elif was_known:
            self.doubt_dependents(key)

    def _drop_what_standby_changes(self) -> None:
        self.before_start.clear()
        for key, feature in self.features.routine.items():
            if feature.measured or feature.changes_in_standby:
                self.current.pop(key, None)

    def note_start(self) -> None:
        """Let the last known values serve until the display tells its own."""
        last_values = self.capabilities.last_values.items()
        self.before_start = {k: v for k, v in last_values if k not in self.current}
        self.changes += self.before_start
        self.unread_since_start = set(filter(self.features.parents.get, self.last_read))

    def doubt_dependents(self, key: str) -> None:
        """Have what depends on a setting read ahead of the polls."""
        others = {*self.features.all_dependents[key], *self.features[key].affects}
        self.reads.outdate(others.__contains__)
        for each in filter(self.supports, others):
            self.last_read.pop(each, None)
            if not (each in self.polls.watched or self.features[each].stored):
                self.current.pop(each, None)
            elif self.features[each].measured:
                self.read_once(each, Priority.CATCH_UP)
            else:
                self.read_once(each, Priority.QUESTION)
        if key == INPUT and self._lacks_name_of_input():
            self.read_once(INPUT_NAMES)

    def _lacks_name_of_input(self) -> bool:
        """Some models tell only the present name. An unlisted input has none yet."""
        if not self.supports(INPUT_NAMES):
            return False
        is_named = f"{self.current.get(INPUT, 0):02X}" in self.current.get(
            INPUT_NAMES, ()
        )
        return self.access(INPUT_NAMES).is_for_present_input or not is_named

    def forget(self) -> None:
        """Drop the values of a display that stopped answering."""
        self.current.clear()
        self.before_start.clear()
        self.records.clear()
        self.current.update(self.capabilities.facts)
        self.failing.clear()
