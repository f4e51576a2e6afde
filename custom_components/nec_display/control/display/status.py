"""A display's state, and the times that say what a failure to answer means.

Silence is ambiguous: a display may be starting, asleep, serving another controller or
dead, or the network may stall. What it did last, and how long ago, decides which.
"""

from dataclasses import dataclass

from .. import tuning
from ..errors import (
    ConnectionDeniedError,
    ControlError,
    LinkError,
    NoReplyError,
    NotADisplayError,
    NullReplyError,
)
from .state import GONE, STANDBY, Event, State, after


@dataclass(eq=False, slots=True)
class Status:
    """All times are the event loop's."""

    #: Whether other controllers may hold the connection.
    is_shared: bool = False
    can_be_woken: bool = False

    state: State = State.UNREACHABLE
    changed_at: float = 0
    #: Whether it is the wake action that the display is starting by.
    is_woken: bool = False
    #: Whether it is starting, or has a power-on that it can be expected to obey.
    is_coming_up: bool = False
    #: Whether it still says that it is on, though it has acknowledged a power-off.
    is_slow_to_stop: bool = False
    #: Why the display is unavailable.
    error: ControlError | None = None
    silent_since: float | None = None
    #: When it last said that it is on.
    seen_on_at: float = 0
    #: When the first of the callers that now wait came.
    called_at: float = 0
    #: When to ask next whether the display is there or ready.
    ask_at: float = 0

    #: When the manuals' pause after the last start or switch ends.
    pause_ends_at: float = 0
    start_times_out_at: float = 0
    warm_up_ends_at: float = 0
    input_settles_at: float = 0
    wind_down_ends_at: float = 0

    def follow(self, event: Event, now: float) -> None:
        """Move to the state that an event leads to."""
        old, new = self.state, after(self.state, event)
        if new is old:
            return
        self.state = new
        self.changed_at = now
        self.is_woken = event is Event.WOKEN
        if new is State.STARTING:
            self.pause_ends_at = now + tuning.POWER_PAUSE
            if event is not Event.START_INTERRUPTED:
                self.start_times_out_at = now + tuning.BUSY_TIMEOUT
        has_switched = old is State.SWITCHING
        if old is State.STARTING or (has_switched and self._switch_was_a_start(now)):
            self.warm_up_ends_at = now + tuning.WARM_UP
        if new in STANDBY and old not in STANDBY | {State.UNREACHABLE}:
            self.wind_down_ends_at = now + tuning.WIND_DOWN

    def _switch_was_a_start(self, now: float) -> bool:
        """An input ends a power save that had not been noticed, and that takes long."""
        beyond_pause = now - self.pause_ends_at
        return tuning.CHECK_INTERVAL < beyond_pause < tuning.SILENCE_WHILE_OFF

    @property
    def is_out_of_reach(self) -> bool:
        """Whether the last read of the power state failed."""
        return self.state in GONE or self.silent_since is not None

    @property
    def is_silent_while_on(self) -> bool:
        """Whether it has stopped answering, and nothing harmless may be the cause."""
        if self.silent_since is None or self.is_shared or self.can_be_woken:
            return False
        return self.state in {State.READY, State.SWITCHING}

    def note_input_changed(self, now: float) -> None:
        """Doubt refusals for a while."""
        self.input_settles_at = now + tuning.INPUT_SETTLES

    def is_busy_too_long(self, now: float) -> bool:
        """Tell whether a busy display has been waited for long enough."""
        if self.state is State.STARTING:
            return now > self.start_times_out_at
        return now > self.changed_at + tuning.BUSY_TIMEOUT

    def trusts_refusals(self, now: float) -> bool:
        """Tell whether a refusal is unlikely to be due to a start or a new input."""
        return now >= max(self.warm_up_ends_at, self.input_settles_at)

    def is_hiccup_of_start(self, error: ControlError, now: float) -> bool:
        """Tell whether a failure may be part of a start that comes and goes."""
        is_warming_up = now < min(self.warm_up_ends_at, self.start_times_out_at)
        return is_warming_up and isinstance(error, NoReplyError | LinkError)

    def has_been_silent(self, seconds: float, asked_at: float) -> bool:
        """Tell whether a read came after so much silence."""
        return self.silent_since is not None and asked_at - self.silent_since >= seconds

    def meaning_of(
        self, error: ControlError, asked_at: float, *, may_sleep: bool
    ) -> Event | None:
        """Return what a failed read of the power state means, if anything yet."""
        if isinstance(error, NullReplyError):
            return Event.SAYS_BUSY
        if self.state is State.ASLEEP:
            return Event.LEFT_IN_STANDBY
        if self.state is State.STARTING or self._may_serve_another(error, asked_at):
            return None
        is_on = self.state not in STANDBY | GONE
        if is_on and self.is_hiccup_of_start(error, asked_at):
            return Event.START_INTERRUPTED
        is_asleep = self.state in STANDBY and may_sleep
        may_be_starting = self.state in STANDBY and not is_asleep
        limit = tuning.SILENCE_WHILE_OFF if may_be_starting else tuning.SILENCE
        has_hung_up = isinstance(error, LinkError) and self.silent_since is None
        is_certain = has_hung_up or isinstance(error, NotADisplayError)
        if is_certain or self.error or self.has_been_silent(limit, asked_at):
            return Event.LEFT_IN_STANDBY if is_asleep else Event.LOST
        return None

    def _may_serve_another(self, error: ControlError, asked_at: float) -> bool:
        """A display may refuse a second client, or take it and ignore it."""
        return (
            self.is_shared
            and isinstance(error, ConnectionDeniedError | NoReplyError)
            and self.error is None
            and not self.has_been_silent(tuning.SILENCE_WHILE_SHARED, asked_at)
        )
