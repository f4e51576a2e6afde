"""Keeps the parts of one display in step with what it says. Does no I/O.

The parts are its status, its values, its requests and its calls. Readings and changes
of state are followed here, writes in `writes`, and failures of the line in `outages`.
"""

from .. import tuning
from ..errors import ControlError, NoReplyError, NullReplyError, StandbyError
from ..features.facts import DIAGNOSIS, INPUT, POWER, SERIAL, Power
from ..features.feature import Reading
from ..wire.work import Priority
from . import learning
from .calls import Calls
from .neighbours import Neighbours
from .notices import Notice
from .request import Request, RequestEvent, Stage
from .requests import Requests
from .serial_check import SerialCheck
from .state import BUSY, GONE, STANDBY, Event, State
from .status import Status
from .values import Values

_POWER_EVENTS = {Power.ON: Event.SAYS_ON, Power.OFF: Event.SAYS_OFF}


class Tracker:
    """All that is known of a display, and all that is asked of it."""

    def __init__(self, values: Values, status: Status, neighbours: Neighbours) -> None:
        self.status = status
        self.values = values
        self.requests = Requests(values.features, values.current)
        self.calls = Calls()
        self.neighbours = neighbours
        self.serial = SerialCheck(neighbours)
        #: How often it has stopped being ready.
        self.interruptions = 0
        self.returned_at = 0.0

    @property
    def needs_serial(self) -> bool:
        """Whether the serial number must be compared before anything else."""
        return bool(self.serial.other) or (
            self.serial.is_due and SERIAL in self.values.current
        )

    @property
    def is_in_doubt(self) -> bool:
        """Whether nothing may be sent before the power state has been read."""
        return self.status.is_out_of_reach or self.needs_serial

    @property
    def shown_state(self) -> State:
        """The state, with a power-on that waits or is slow to work as starting."""
        is_starting = self.status.state in STANDBY and self.requests.power is Power.ON
        return State.STARTING if is_starting else self.status.state

    @property
    def has_callers(self) -> bool:
        """Whether a person or an automation waits for the display."""
        requests = self.requests.open.values()
        return self.calls.are_attended or any(each.callers for each in requests)

    @property
    def standby_cuts_network(self) -> bool:
        """Whether a setting is known to take the display off the network when off."""
        hazards = self.values.features.network_hazards.items()
        return any(self.values.current.get(key) == bad for key, (bad, _) in hazards)

    # ---- States

    def follow(self, event: Event, now: float) -> None:
        """Change state, and doubt the values that the change may have touched."""
        values, old = self.values, self.status.state
        self.status.follow(event, now)
        if (new := self.status.state) is old:
            return
        values.reads.outdate(lambda key: key != POWER)
        if old is State.READY:
            self.interruptions += 1
        if new in STANDBY | GONE:
            self.requests.repeat_nothing()
        if new in GONE:
            self.serial.asked_at = None
        elif old is State.STARTING:
            self.serial.note_started()
        if event is Event.START_INTERRUPTED:
            self._allow_new_repeats()
        if new is State.STARTING and old in STANDBY | GONE:
            self.requests.forget_settings()
            values.note_start()
        if new is State.STARTING or (old in GONE and new not in GONE):
            self.returned_at = now
            values.changes.append(Notice.RETURNED)
            values.read_again(after_standby=old in STANDBY)
        went_off_by_itself = old not in STANDBY | GONE and new in STANDBY - BUSY
        if went_off_by_itself and values.supports(DIAGNOSIS):
            values.read_once(DIAGNOSIS, Priority.CATCH_UP)

    def _allow_new_repeats(self) -> None:
        """A display that drops out of its start may lose whatever was written."""
        for request in self.requests.open.values():
            if request.value is not Power.ON:
                request.tries.repeats = 0
                if request.check:
                    request.check.may_repeat = True

    def note_switched(self, pause: float, now: float) -> None:
        """Follow a command that keeps the display busy."""
        self.follow(Event.SWITCHED, now)
        self.status.pause_ends_at = max(self.status.pause_ends_at, now + pause)

    # ---- Readings

    def note_reading(self, key: str, reading: Reading, now: float) -> None:
        """Follow a value that was read. It shows unless a request is to change it."""
        values, requests, found = self.values, self.requests, reading.value
        has_changed = values.current.get(key, found) != found
        if key == INPUT and has_changed:
            self.status.note_input_changed(now)
        learning.note_reading(values, key, reading)
        was_asked_for = key in requests.open
        if key == POWER and not reading.assumed:
            self._spare_power_on(found, now)
        self._move_request_on(key, found, now)
        if key not in requests.open or key not in values.current:
            if has_changed:
                requests.note_changed_by_hand(key)
            if has_changed and key == POWER and not was_asked_for:
                values.changes.append(Notice.SWITCHED_BY_HAND)
            values.show(key, found)
        if key == POWER:
            self._note_power(found, now)

    def _move_request_on(self, key: str, found: object, now: float) -> None:
        values, requests = self.values, self.requests
        request = requests.open.get(key)
        if request and request.value is None and request.adjustment:
            start = found if isinstance(found, int) else 0
            request.value = values.bounds(key).nearest(start + request.adjustment.total)
        if not requests.is_blocked(key):
            requests.note_reading(key, found, now)
        request = requests.latest(key)
        if request is None or request.check is None:
            return
        if request.stage is Stage.TO_CHECK:
            again_at = min(now + tuning.CHECK_INTERVAL, request.check.shows_by)
            values.read_once(key, Priority.CHECK, again_at)
        elif key not in requests.open and now < request.check.may_be_undone_until:
            for each in {*values.features.parents[key], key} - values.reads.due.keys():
                values.recheck(each, request.check.may_be_undone_until)

    def _spare_power_on(self, found: Power, now: float) -> None:
        """Writing power-on to a display that is on would only cost a pause."""
        status, request = self.status, self.requests.open.get(POWER)
        status.is_slow_to_stop = found is Power.ON and (
            status.is_slow_to_stop or status.state is State.STOPPING
        )
        if not (request and request.is_unsent and request.value is found is Power.ON):
            return
        if status.is_slow_to_stop and now < status.wind_down_ends_at:
            self.requests.repeat_power_on_if_undone(until=status.wind_down_ends_at)
        self.requests.follow(request, RequestEvent.FOUND_SO, now)

    def _note_power(self, power: Power, now: float) -> None:
        status = self.status
        if status.error or status.state is State.ASLEEP:
            self.values.changes.append(Notice.EVERYTHING)
        status.error = None
        status.silent_since = None
        if power is Power.ON:
            status.seen_on_at = now
            if status.state is State.STOPPING and self.requests.power is Power.OFF:
                # It has time yet to go off.
                return
        self.follow(_POWER_EVENTS.get(power, Event.SAYS_POWER_SAVE), now)

    # ---- Refused reads

    def needs_proof(self, key: str, error: ControlError, now: float) -> bool:
        """Tell whether a failed read counts only if the display is otherwise well."""
        values, known = self.values, self.values.capabilities
        if self.status.state is not State.READY:
            return False
        if key in self.requests.open:
            return True
        if key in values.failing or key in known.absent:
            return False
        may_mean_busy = isinstance(error, NullReplyError | NoReplyError)
        is_last_word = key in values.refused_once
        return self._refusal_counts(key, now) and (may_mean_busy or is_last_word)

    def _refusal_counts(self, key: str, now: float) -> bool:
        is_explored = self.values.capabilities.is_explored(key)
        return is_explored or self.status.trusts_refusals(now)

    def note_refused_read(self, key: str, error: ControlError, now: float) -> None:
        """Follow a read that failed through no fault of the line."""
        values, request = self.values, self.requests.open.get(key)
        if self.status.state is not State.READY:
            if request:
                self._go_on_without_reading(request, StandbyError(), now)
        elif request and _is_worth_asking_again(request, error):
            request.tries.failures += 1
            values.read_once(key, Priority.CHECK)
        elif self.status.is_hiccup_of_start(error, now):
            values.read_once(key, not_before=now + tuning.READ_AGAIN_AFTER)
            if request:
                request.not_before = now + tuning.READ_AGAIN_AFTER
        else:
            is_first_check = (
                request
                and request.stage is Stage.TO_CHECK
                and (key not in values.refused_once)
            )
            if request and not (is_first_check and self._will_ask_again(key)):
                self._go_on_without_reading(request, error, now)
            if self._will_ask_again(key):
                self._count_refusal(key, now)

    def _will_ask_again(self, key: str) -> bool:
        return key not in self.values.failing | self.values.capabilities.absent

    def _count_refusal(self, key: str, now: float) -> None:
        if self._refusal_counts(key, now):
            learning.note_refusal(self.values, key, now)
        else:
            self.values.read_once(key, not_before=now + tuning.PROBE_AGAIN_AFTER)

    def _go_on_without_reading(
        self, request: Request, error: ControlError, now: float
    ) -> None:
        is_built_on_read = (
            request.value is None or self.values.access(request.key).reads_first
        )
        if request.stage is Stage.TO_COMPARE and not is_built_on_read:
            request.only_confirms = False
            self.requests.follow(request, RequestEvent.NEEDS_WRITING, now)
        elif request.stage in {Stage.TO_COMPARE, Stage.TO_CHECK}:
            self.requests.give_up(request, error, now)


def _is_worth_asking_again(request: Request, error: ControlError) -> bool:
    """Silence on a display that is otherwise well is most likely a lost frame."""
    has_tries_left = request.tries.failures < tuning.MAX_SILENCES - 1
    return isinstance(error, NoReplyError) and has_tries_left
