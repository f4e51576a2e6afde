"""Learns what a display supports: from its readings, its refusals and its like.

A refusal may only mean "not now". So a feature is absent only after a second one, and
is asked for again under each input or mode that is new.
"""

from collections.abc import Iterable, Iterator
import sys

from .. import tuning
from ..features.capabilities import shared_support
from ..features.facts import (
    FIRMWARE,
    GROUPS,
    IDENTITY,
    INPUT,
    INPUT_NAMES,
    POWER,
    POWER_ON_DELAY,
    SERIAL,
    Power,
)
from ..features.feature import Control, Reading
from . import lacks
from .notices import Notice
from .values import Values

#: The stored values that a display which learns from its like leaves to upkeep.
LATE_FACTS = (INPUT_NAMES, POWER_ON_DELAY, GROUPS)


class Peers(list[Values]):
    """The displays of all running chains."""

    def like(self, values: Values) -> Iterator[Values]:
        """Yield the others of a display's model and firmware."""
        if (firmware := values.current.get(FIRMWARE)) is not None:
            for peer in self:
                is_like = peer.model == values.model and peer is not values
                if is_like and peer.current.get(FIRMWARE) == firmware:
                    yield peer


def note_reading(values: Values, key: str, reading: Reading) -> None:
    """Record what a reading says of the display's abilities."""
    known, value = values.capabilities, reading.value
    if key in IDENTITY and values.current.get(key, value) != value:
        start_over(values, is_replaced=key == SERIAL)
    support = shared_support(reading.access, reading.maximum)
    news = [known.supported.get(key) != support, key in known.outdated]
    known.supported[key] = support
    known.outdated.discard(key)
    known.absent.discard(key)
    lacks.note_told(values, key)
    if key == INPUT and value not in known.inputs_seen:
        news.append(True)
        known.inputs_seen.append(value)
    news.append(_note_condition(values, key, value))
    if any(news) or key in values.failing:
        values.changes.append(key)
    if key == POWER and reading.assumed != values.power_is_assumed:
        values.power_is_assumed = reading.assumed
        values.changes.append(POWER)
    if reading.raw is not None:
        values.raw[key] = reading.raw
    values.last_read[key] = value
    values.unread_since_start.discard(key)
    values.failing.discard(key)
    values.refused_once.discard(key)
    if any(news):
        _announce(values)


def note_unshown(values: Values, key: str, reading: Reading) -> None:
    """Record that a display has told a slot or the like. The first stands for all."""
    lacks.note_told(values, key)
    series, supported = values.features[key].series, values.capabilities.supported
    slots = (k for k, row in values.features.items() if row.series == series)
    if key not in supported and (series is None or key == next(slots)):
        supported[key] = shared_support(reading.access, reading.maximum)
        values.changes.append(Notice.LEARNED)


def _note_condition(values: Values, key: str, value: object) -> bool:
    """Tell whether an input or mode is new. If so, absent settings get a new chance."""
    known, features = values.capabilities, values.features
    if not features.dependents[key] or features[key].control is Control.NUMBER:
        return False
    if (condition := f"{key}={value}") in known.conditions_seen:
        return False
    is_first = key not in values.current and not any(
        each.startswith(f"{key}=") for each in known.conditions_seen
    )
    if not is_first:
        rows = features.routine.items()
        known.absent -= {k for k, row in rows if row.control or row.depends_on}
    known.conditions_seen.add(sys.intern(condition))
    return True


def note_refusal(values: Values, key: str, now: float) -> None:
    """Follow a read that a display refused while it was otherwise well."""
    is_explored = values.capabilities.is_explored(key)
    if key not in values.refused_once:
        values.refused_once.add(key)
        wait = tuning.READ_AGAIN_AFTER if is_explored else tuning.PROBE_AGAIN_AFTER
        values.read_once(key, not_before=now + wait)
        return
    values.refused_once.discard(key)
    values.before_start.pop(key, None)
    values.changes.append(key)
    if is_explored:
        values.failing.add(key)
        if not values.features[key].stored:
            values.current.pop(key, None)
    elif not values.features[key].on_demand:
        _mark_absent(values, key)
        _announce(values)


def start_over(values: Values, *, is_replaced: bool) -> None:
    """Have everything explored again, for new firmware or another display."""
    values.failing.clear()
    if is_replaced:
        values.is_new = True
        for key in values.capabilities.facts:
            values.current.pop(key, None)
        values.before_start.clear()
    values.capabilities.outdate(is_replaced=is_replaced)


def take_over(values: Values, key: str, like: Iterable[Values], now: float) -> bool:
    """Take over what a like display has found, and tell whether that spares a probe."""
    own, feature = values.capabilities, values.features[key]
    if own.is_explored(key) or feature.main or feature.needs_accessory:
        return False
    verdicts_due = []
    for peer in like:
        known = peer.capabilities
        if not known.is_explored(key):
            if key in peer.refused_once and peer.current.get(POWER) is Power.ON:
                verdicts_due.append(peer.reads.due.get(key))
            continue
        if key in known.supported:
            if feature.network_hazard or (feature.stored and key not in LATE_FACTS):
                return False
            own.supported[key] = known.supported[key]
            own.outdated.discard(key)
        elif own.conditions_seen <= known.conditions_seen:
            # A refusal holds only for the inputs and modes under which it was given.
            own.conditions_seen |= known.conditions_seen
            _mark_absent(values, key)
        else:
            continue
        values.reads.drop(key)
        if key == INPUT_NAMES:
            # They are watched, but take an exchange for each input.
            values.polls.note_read(key, now)
        values.changes.append(key)
        _announce(values)
        return True
    second_probe = next(filter(None, verdicts_due), None)
    if second_probe and key not in values.refused_once:
        verdict_at = max(second_probe.not_before, now) + tuning.READ_AGAIN_AFTER
        values.read_once(key, not_before=verdict_at)
        return True
    return False


def _mark_absent(values: Values, key: str) -> None:
    known = values.capabilities
    known.absent.add(key)
    known.outdated.discard(key)
    known.supported.pop(key, None)


def _announce(values: Values) -> None:
    values.read_what_is_missing()
    values.changes.append(Notice.LEARNED)
