"""Follows a display that stops answering, or turns out to be another. Does no I/O.

Whoever waits for such a display is told the cause. What can wait stays: values that
are kept for the next start, work that nobody attends, and a power-on that only waits
for a display in front of it.
"""

from .. import tuning
from ..errors import (
    AsleepError,
    ChainAsleepError,
    ClosedError,
    ConnectionDeniedError,
    ControlError,
    DisconnectedError,
    LinkError,
    NoReplyError,
    StrangerError,
)
from ..features.facts import IDENTITY, POWER, SERIAL, Power
from .notices import Notice
from .state import STANDBY, Event, State
from .tracker import Tracker


def is_our_serial(tracker: Tracker, serial: str, now: float) -> bool:
    """Judge a serial number. A display that tells another is not controlled."""
    check = tracker.serial
    was_suspect = check.is_suspect
    check.note_told(tracker.values.current.get(SERIAL), serial, now)
    if was_suspect or check.other:
        tracker.values.changes.append(Notice.EVERYTHING)
    _shut_out_stranger(tracker, now)
    return not check.other


def note_serial_withheld(tracker: Tracker, now: float, *, is_on: bool) -> None:
    """One that has shown itself to be another stays so while it keeps silent."""
    tracker.serial.note_withheld(tracker.values.current.get(SERIAL), now, is_on=is_on)
    _shut_out_stranger(tracker, now)


def _shut_out_stranger(tracker: Tracker, now: float) -> None:
    if tracker.serial.other:
        _make_unavailable(tracker, StrangerError(), Event.OTHER_SERIAL, now)


def note_connection_ended(tracker: Tracker, reason: ControlError, now: float) -> None:
    """Note that the next connection may lead to another display."""
    tracker.serial.asked_at = None
    if isinstance(reason, ClosedError):
        return
    for key in filter(tracker.values.supports, (POWER, *IDENTITY)):
        tracker.values.read_once(key)
    if isinstance(reason, NoReplyError):
        _note_silence(tracker, now)
    else:
        note_failure(tracker, reason, now, now)


def note_failure(
    tracker: Tracker, error: ControlError, asked_at: float, now: float
) -> None:
    """Follow a failure of the line, or of a read of the power state."""
    if isinstance(error, DisconnectedError):
        return
    status = tracker.status
    event = status.meaning_of(
        error, asked_at, may_sleep=_may_sleep(tracker, error, asked_at)
    )
    tracker.values.reads.drop(POWER)
    tracker.values.polls.note_read(POWER, now)
    if isinstance(error, LinkError):
        tracker.values.read_once(POWER, not_before=now + tuning.RECONNECT_INTERVAL)
        status.ask_at = max(status.ask_at, now + tuning.ASK_INTERVAL)
    is_taken = status.is_shared and isinstance(error, ConnectionDeniedError)
    if event is Event.SAYS_BUSY:
        status.silent_since = None
    elif is_taken or not isinstance(error, LinkError):
        _note_silence(tracker, asked_at)
    if event:
        _follow(tracker, event, error, now)
    elif is_taken or tracker.shown_state is not State.STARTING:
        has_waited = now - status.called_at >= tuning.SILENCE
        if has_waited and status.has_been_silent(tuning.SILENCE, asked_at):
            _fail_callers(tracker, error, now, keeps=status.state in STANDBY)
    if status.is_silent_while_on and isinstance(error, NoReplyError):
        # On a long chain, the poll that would settle it may be minutes away.
        tracker.values.recheck(POWER, (status.silent_since or now) + tuning.SILENCE)


def _note_silence(tracker: Tracker, since: float) -> None:
    if tracker.status.silent_since is None:
        tracker.status.silent_since = since


def _may_sleep(tracker: Tracker, error: ControlError, asked_at: float) -> bool:
    """It vanished by a known setting, or just after it or a neighbour went off."""
    if tracker.standby_cuts_network:
        return True
    status = tracker.status
    vanished_at = asked_at if status.silent_since is None else status.silent_since
    if isinstance(error, NoReplyError):
        return tracker.neighbours.is_winding_down(vanished_at)
    return vanished_at < status.wind_down_ends_at


def _follow(tracker: Tracker, event: Event, error: ControlError, now: float) -> None:
    is_gone = event in {Event.LOST, Event.LEFT_IN_STANDBY}
    if is_gone and tracker.status.can_be_woken and tracker.requests.power is Power.ON:
        # What the wake action brings is a start like any other.
        tracker.follow(Event.WOKEN, now)
        tracker.values.changes.append(Notice.NEEDS_WAKING)
    elif event is Event.LOST:
        lose(tracker, error, now)
    elif event is Event.LEFT_IN_STANDBY:
        tracker.follow(event, now)
        is_cut_off = tracker.neighbours.may_cut_off(tracker.status)
        asleep = ChainAsleepError() if is_cut_off else AsleepError()
        _fail_callers(tracker, asleep, now, keeps=True)
    else:
        tracker.follow(event, now)


def lose(tracker: Tracker, error: ControlError, now: float) -> None:
    """Give a display up until it answers again. One that can be woken is just off."""
    if tracker.status.can_be_woken:
        tracker.values.show(POWER, Power.OFF)
        tracker.follow(Event.UNPLUGGED, now)
        _fail_callers(tracker, error, now, keeps=True)
    else:
        _make_unavailable(tracker, error, Event.LOST, now)


def close(tracker: Tracker, now: float) -> None:
    """End all that is asked of a display, for good."""
    error = ClosedError()
    _make_unavailable(tracker, error, Event.LOST, now)
    tracker.calls.fail_all(error)
    for request in list(tracker.requests.open.values()):
        tracker.requests.give_up(request, error, now)


def waits_for_neighbour(tracker: Tracker, now: float) -> bool:
    """Tell whether a power-on may yet get through, once another display is up."""
    return (
        tracker.requests.power is Power.ON
        and tracker.requests.open[POWER].is_unsent
        and tracker.status.silent_since is not None
        and tracker.neighbours.may_open_the_way(tracker.status, now)
    )


def _make_unavailable(
    tracker: Tracker, error: ControlError, event: Event, now: float
) -> None:
    if type(error) is not type(tracker.status.error):
        tracker.values.changes.append(Notice.EVERYTHING)
    tracker.status.error = error
    tracker.values.forget()
    tracker.follow(event, now)
    _fail_callers(tracker, error, now, keeps=False)


def _fail_callers(
    tracker: Tracker, error: ControlError, now: float, *, keeps: bool
) -> None:
    """With `keeps`, the display counts as off, so settings wait for its next start."""
    tracker.calls.fail_attended(error)
    is_mere_silence = isinstance(error, NoReplyError | AsleepError)
    power_on_stays = is_mere_silence and waits_for_neighbour(tracker, now)
    for request in list(tracker.requests.open.values()):
        if request.is_kept:
            request.release_callers()
        elif not (
            power_on_stays if request.key == POWER else keeps and request.may_keep
        ):
            tracker.requests.give_up(request, error, now)
