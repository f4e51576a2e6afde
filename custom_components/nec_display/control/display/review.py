"""The rules that hold after every change to a display, whatever it was. Does no I/O."""

from ..errors import StandbyError
from ..features.facts import POWER, Power
from ..wire.work import Priority
from .request import Outcome, Request, RequestEvent, Stage
from .requests import Ended
from .state import STANDBY, State
from .tracker import Tracker

_FIRST_READS = frozenset({Priority.CATCH_UP, Priority.EXPLORE})


def review(tracker: Tracker, now: float) -> None:
    """Drop what nobody waits for, and keep what a display that is off cannot do."""
    status, values, requests = tracker.status, tracker.values, tracker.requests
    stays_off = status.state in STANDBY and not _will_start(tracker)
    for request in list(requests.open.values()):
        if _callers_gave_up(request):
            requests.follow(request, RequestEvent.NOT_NEEDED, now)
        elif stays_off and request.may_keep:
            _keep_for_next_start(tracker, request, now)
    _hurry_what_is_waited_for(tracker)
    for ended in requests.ended:
        _show_the_truth(tracker, ended.key, ended.outcome)
        if ended.outcome is Outcome.FAILED:
            _give_up_dependents(tracker, ended, now)
    values.is_starting = status.state is State.STARTING and POWER in requests.open
    if values.is_new:
        values.is_new = not _FIRST_READS.isdisjoint(values.reads.by_priority())
    status.is_coming_up = status.state is State.STARTING or (
        requests.power is Power.ON and not status.is_out_of_reach
    )


def _callers_gave_up(request: Request) -> bool:
    all_left = request.callers and all(each.cancelled() for each in request.callers)
    return bool(all_left) and request.is_unsent and not request.is_kept


def _will_start(tracker: Tracker) -> bool:
    """A power-on that has left the display in power save starts nothing."""
    requests = tracker.requests
    return requests.power is Power.ON and not (
        tracker.status.state is State.POWER_SAVE
        and requests.open[POWER].stage is Stage.TO_CHECK
    )


def _keep_for_next_start(tracker: Tracker, request: Request, now: float) -> None:
    requests, values = tracker.requests, tracker.values
    if request.stage is Stage.TO_CHECK:
        requests.follow(request, RequestEvent.CANNOT_GO_ON, now)
    elif _was_so_when_last_read(tracker, request):
        requests.follow(request, RequestEvent.FOUND_SO, now)
    elif request.is_unsent and values.features[request.key].is_passing(request.value):
        # Kept, it would surprise whoever switches the display on next.
        requests.give_up(request, StandbyError(), now)
    elif request.is_unsent:
        request.release_callers()
        if not request.is_kept:
            request.is_kept = True
            request.held_by = None
            if values.access(request.key).reads_first:
                requests.follow(request, RequestEvent.NEEDS_COMPARING, now)
            values.changes.append(request.key)
            # It may have been switched on since the last poll.
            values.read_once(POWER)


def _was_so_when_last_read(tracker: Tracker, request: Request) -> bool:
    """A value that was only to be compared is not worth keeping."""
    return (
        request.stage is Stage.TO_COMPARE
        and not request.is_kept
        and request.value is not None
        and request.value == tracker.values.last_read.get(request.key)
        and not tracker.requests.is_blocked(request.key)
    )


def _hurry_what_is_waited_for(tracker: Tracker) -> None:
    values = tracker.values
    has_calls = any(tracker.calls.next_in_line())
    needs_only_serial = tracker.needs_serial and not tracker.status.is_out_of_reach
    if has_calls and needs_only_serial and POWER not in values.reads.due:
        values.read_once(POWER)
    if tracker.status.state is not State.READY:
        return
    for key in (*tracker.requests.open, *([None] if has_calls else ())):
        for read in values.reads_before_write(key):
            if read.priority > Priority.CHECK:
                values.read_once(read.key, Priority.CHECK)


def _show_the_truth(tracker: Tracker, key: str, outcome: Outcome) -> None:
    """A request that ended without a reading may leave a value that is not so."""
    values = tracker.values
    if outcome is not Outcome.REPLACED:
        values.changes.append(key)
    is_known = outcome in {Outcome.APPLIED, Outcome.REPLACED}
    if not is_known and key not in values.reads.due:
        values.read_once(key, Priority.QUESTION)


def _give_up_dependents(tracker: Tracker, failed: Ended, now: float) -> None:
    """They would overwrite the values of the input or mode that stays."""
    requests = tracker.requests
    for key in tracker.values.features.all_dependents[failed.key]:
        request = requests.open.get(key)
        if request and request.needs_parents and request.is_unsent:
            requests.give_up(request, failed.error, now)
