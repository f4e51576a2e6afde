"""Looks at a display, and says what it may be sent next.

The runner asks twice: to make its offers, and again when one has its turn.
"""

from collections.abc import Iterator, Mapping
from functools import partial

from .. import tuning
from ..features.facts import DIAGNOSIS, INPUT, MODEL, POWER, SERIAL, Power
from ..features.feature import Rate
from ..wire.work import ATTENDED, Priority
from . import order
from .polls import Poll
from .reads import Read
from .request import Request
from .state import ALLOWED, BUSY, GONE, Sends, State
from .tracker import Tracker

#: Some models tell these in standby.
_TOLD_IN_STANDBY = (POWER, MODEL, SERIAL)


# ---- Requests


def next_request(tracker: Tracker) -> Request | None:
    """Return the request to serve next. It may have to wait for its `not_before`."""
    if not tracker.requests.open:
        return None
    return order.next_request(
        tracker.requests,
        tracker.values.features,
        partial(is_ready, tracker),
        keeps_order=tracker.status.state is State.READY,
    )


def is_ready(tracker: Tracker, request: Request) -> bool:
    """Tell whether the display can take a request, and nothing must go before it."""
    requests, state, key = tracker.requests, tracker.status.state, request.key
    if not request.is_unsent or tracker.is_in_doubt or requests.is_blocked(key):
        return False
    if key == POWER:
        return Sends.POWER in ALLOWED[state] and not _power_must_wait(tracker, request)
    if key == INPUT and state is State.POWER_SAVE:
        return _may_end_power_save(tracker)
    needs = Sends.SETTINGS if request.may_keep else Sends.CALLS
    return needs in ALLOWED[state] and not _is_preparing(tracker, key)


def _power_must_wait(tracker: Tracker, request: Request) -> bool:
    if request.value is Power.ON:
        # A display that has yet to stop would take it, and then go off all the same.
        return tracker.status.state is State.STOPPING
    return tracker.status.state is State.READY and order.power_off_must_wait(
        tracker.requests, tracker.values.features
    )


def _may_end_power_save(tracker: Tracker) -> bool:
    """An input follows power-on at once, and is kept if the display refuses it."""
    power = tracker.requests.open.get(POWER)
    is_first = power is None or not power.is_unsent
    return is_first and tracker.requests.has_input_to_try


def _is_preparing(tracker: Tracker, key: str | None) -> bool:
    """Power-on goes first, and so do the reads that decide which command to send."""
    is_ready_to_tell = tracker.status.state is State.READY
    return tracker.requests.power is Power.ON or (
        is_ready_to_tell and bool(tracker.values.reads_before_write(key))
    )


# ---- Calls


def takes_calls(tracker: Tracker, priority: Priority = Priority.COMMAND) -> bool:
    """Tell whether keys, actions and the reads of a job may go out."""
    state = tracker.status.state
    if priority not in ATTENDED and (state is not State.READY or tracker.values.is_new):
        return False
    is_switching = state is State.READY and INPUT in tracker.requests.open
    return Sends.CALLS in ALLOWED[state] and not (
        tracker.is_in_doubt or is_switching or _is_preparing(tracker, None)
    )


# ---- Reads


def next_reads(tracker: Tracker, now: float) -> Iterator[Read]:
    """Yield, for each priority, the read that is due or else the next to be.

    For a busy display, a read of the power state stands for asking if it is ready.
    """
    if tracker.status.state in BUSY or (tracker.is_in_doubt and _is_awaited(tracker)):
        yield Read(Priority.CHECK, 0, tracker.status.ask_at, POWER)
        return
    for reads in tracker.values.reads.by_priority().values():
        soonest = None
        for read in reads:
            if soonest and read.not_before >= soonest.not_before:
                continue
            if is_readable(tracker, read.key, read.priority):
                soonest = read
                if read.not_before <= now:
                    break
        if soonest:
            yield soonest


def _is_awaited(tracker: Tracker) -> bool:
    requests = tracker.requests.open.values()
    return tracker.calls.are_attended or not all(each.is_kept for each in requests)


def is_readable(tracker: Tracker, key: str, priority: Priority) -> bool:
    """Tell whether a display that is not busy would tell a value that holds."""
    requests = tracker.requests
    if key == POWER or tracker.status.is_out_of_reach:
        return key == POWER
    if tracker.status.state is State.READY:
        return not requests.is_blocked(key)
    is_tried_in_standby = key in requests.open and not requests.open[key].may_keep
    is_cause_of_shutdown = key == DIAGNOSIS and priority is Priority.CATCH_UP
    return key in _TOLD_IN_STANDBY or is_tried_in_standby or is_cause_of_shutdown


def holds_up_a_command(tracker: Tracker, read: Read) -> bool:
    """Tell whether an unsent request waits for the check of another."""
    requests, features = tracker.requests, tracker.values.features
    if read.key == POWER or read.key not in requests.open:
        return False
    if requests.open[read.key].is_unsent:
        return False
    return any(
        each.is_unsent and (key == POWER or read.key in features.parents[key])
        for key, each in requests.open.items()
    )


# ---- Polls


def next_polls(
    tracker: Tracker, now: float, intervals: Mapping[Rate, float]
) -> list[Poll]:
    """Return the oldest value of each rate. One of them is the next to be polled."""
    status, requests, polls = tracker.status, tracker.requests, tracker.values.polls
    if status.state in BUSY:
        return []
    by_rate = polls.by_rate
    if status.state is not State.READY or status.is_out_of_reach:
        by_rate = {(Rate.POWER, False): [POWER]}
        intervals = {Rate.POWER: _interval_while_not_on(tracker, intervals[Rate.POWER])}
    power_weight, alarm_weight = tuning.POWER_POLL_WEIGHT, 1
    if not tracker.values.is_new:
        power_weight = min(power_weight, len(tracker.neighbours.statuses))
        alarm_weight = min(power_weight, tuning.ALARM_POLL_WEIGHT)
    found = []
    for (rate, is_alarm), keys in by_rate.items():
        if requests.open:
            # A request has its own reads.
            keys = [  # noqa: PLW2901
                k for k in keys if k not in requests.open and not requests.is_blocked(k)
            ]
        if key := polls.oldest(keys, now):
            weight = power_weight if key == POWER else alarm_weight if is_alarm else 1
            found.append(Poll(key, polls.read_at[key], intervals[rate], weight))
    return found


def _interval_while_not_on(tracker: Tracker, usual: float) -> float:
    if tracker.status.state in GONE:
        return tuning.WAITING_POLL_INTERVAL
    if tracker.requests.open or tracker.status.is_out_of_reach:
        return min(usual, tuning.WAITING_POLL_INTERVAL)
    return usual
