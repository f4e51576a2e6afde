"""A display's requests: the open one of each feature, and the last that ended.

Invariants:
- A request's stage changes in `follow` alone, by the table in `request`.
- Each request ends once. Its callers are told, and so is `ended`.
- A scene's values are compared again after its input or mode, whichever came first.
"""

from collections.abc import Hashable, Mapping
from typing import Any, NamedTuple

from .. import tuning
from ..errors import ControlError, DidNotTakeError
from ..features.facts import INPUT, POWER, Power
from ..features.table import FeatureTable
from . import checks
from .request import LIFE, Check, Outcome, Request, RequestEvent, Stage


class Ended(NamedTuple):
    """How a request ended."""

    key: str
    outcome: Outcome
    error: ControlError | None
    #: Whether a caller was there to hear it.
    was_heard: bool
    value: Any


class _Recent(NamedTuple):
    request: Request
    ended_at: float
    #: Not if its input or mode was changed by hand. Then only its scene needs it.
    holds: bool = True


class Requests:
    """Does no I/O."""

    def __init__(self, features: FeatureTable, shown: Mapping[str, Any]) -> None:
        self.open: dict[str, Request] = {}
        #: The outcomes that listeners have yet to hear of.
        self.ended: list[Ended] = []
        #: By feature, the signature of a command that worked where the first did not.
        self.proven: dict[str, Hashable] = {}
        #: Remembered, since a scene's input or a late start may undo them.
        self._recent: dict[str, _Recent] = {}
        self._written_at: dict[str, float] = {}
        self._features = features
        self._shown = shown

    @property
    def power(self) -> Power | None:
        """The power state that has been asked for."""
        return self.open[POWER].value if POWER in self.open else None

    @property
    def has_input_to_try(self) -> bool:
        """Whether an input is asked for that a display in power save may yet take."""
        request = self.open.get(INPUT)
        return request is not None and request.tries.failures < tuning.MAX_NULL_REPLIES

    def latest(self, key: str) -> Request | None:
        """Return a feature's open request, or else the one that is remembered."""
        recent = self._recent.get(key)
        return self.open.get(key) or (
            recent.request if recent and recent.holds else None
        )

    def was_just_applied(self, key: str, now: float) -> bool:
        """Tell whether a feature's value is as good as read this moment."""
        if not ((recent := self._recent.get(key)) and recent.holds):
            return False
        is_applied = recent.request.stage is Outcome.APPLIED
        return is_applied and now < recent.ended_at + tuning.SCENE_GAP

    def is_blocked(self, key: str) -> bool:
        """Tell whether something that a feature depends on is still to change."""
        return not self._features.all_parents[key].isdisjoint(self.open)

    # ---- Beginning

    def add(self, request: Request, now: float) -> None:
        """Open a request, in place of any for its feature."""
        self._leave_finished_scene(request.origin, now)
        if earlier := self.open.get(request.key):
            request.callers, earlier.callers = earlier.callers, []
            request.is_kept = earlier.is_kept
            request.old_values = earlier.old_values
            if earlier.is_unsent:
                request.waiting_since = earlier.waiting_since
            self.follow(earlier, RequestEvent.REPLACED, now)
        self._open(request)
        self._compare_scene_again(request, now)

    def join(self, request: Request, origin: Hashable, now: float) -> None:
        """Let an open request stand for one more call that asks the same."""
        self._leave_finished_scene(origin, now)
        if request.origin != origin:
            # Somebody who asks again is owed a try of their own.
            request.tries.failures = 0
            if request.check:
                request.check.may_repeat = True
        request.origin = origin
        self._compare_scene_again(request, now)

    def _open(self, request: Request) -> None:
        self._recent.pop(request.key, None)
        self.open[request.key] = request
        if (written_at := self._written_at.get(request.key)) is not None:
            request.previous_write_at = written_at
            request.not_before = written_at + tuning.WRITE_SPACING

    def _leave_finished_scene(self, origin: Hashable, now: float) -> None:
        """A script that goes on after a while begins a new scene."""
        if any(r.origin == origin and not r.is_kept for r in self.open.values()):
            return
        scene = [r for r in self._recent.values() if r.request.origin == origin]
        if all(now > each.ended_at + tuning.SCENE_GAP for each in scene):
            for each in scene:
                each.request.origin = None

    def _compare_scene_again(self, parent: Request, now: float) -> None:
        """An input or mode has values of its own, which its scene means to set."""
        if parent.origin is None:
            return
        for key in self._features.dependents[parent.key]:
            recent = self._recent.get(key)
            request = recent.request if recent else self.open.get(key)
            if request is None or request.origin != parent.origin:
                continue
            if isinstance(request.stage, Stage):
                if not request.is_unsent:
                    self.follow(request, RequestEvent.NEEDS_COMPARING, now)
            else:
                self._open(_anew(request, Stage.TO_COMPARE, now))

    # ---- Going on

    def follow(
        self,
        request: Request,
        event: RequestEvent,
        now: float,
        error: ControlError | None = None,
    ) -> None:
        """Move a request to the stage or outcome that an event leads to."""
        assert isinstance(request.stage, Stage), "a request ends only once"
        request.stage = LIFE[event][request.stage]
        # A wall holds a request only until its first move. From then on it goes alone.
        request.held_by = None
        if event is RequestEvent.SENT:
            self._written_at[request.key] = now
            request.not_before = now + tuning.WRITE_SPACING
        if isinstance(request.stage, Outcome):
            self._end(request, request.stage, error, now)

    def _end(
        self, request: Request, outcome: Outcome, error: ControlError | None, now: float
    ) -> None:
        del self.open[request.key]
        error = error if outcome is Outcome.FAILED else None
        was_heard = request.release_callers(error)
        self.ended.append(Ended(request.key, outcome, error, was_heard, request.value))
        if outcome is Outcome.APPLIED and request.tries.command and request.check:
            self.proven[request.key] = request.check.signature
        if outcome is not Outcome.APPLIED:
            request.check = None
        if outcome in {Outcome.APPLIED, Outcome.UNCHECKED}:
            self._recent[request.key] = _Recent(request, now)

    def note_reading(self, key: str, found: Any, now: float) -> None:
        """Move on the request that a reading concerns."""
        if request := self.open.get(key):
            request.only_confirms = request.only_confirms and found == request.value
            if request.check and found is Power.POWER_SAVE and self.has_input_to_try:
                # An input with a signal may yet do what power-on could not.
                request.check.shows_by = now + tuning.CHECK_INTERVAL
            event = checks.judge(request, found, now)
            if event is RequestEvent.NOT_TAKEN:
                request.tries.repeats += 1
                request.tries.command += 1
            if event:
                self.follow(request, event, now, DidNotTakeError())
        if (recent := self._recent.get(key)) and recent.holds:
            self._repeat_if_undone(recent.request, found, now)

    def _repeat_if_undone(self, applied: Request, found: Any, now: float) -> None:
        if checks.was_undone(applied, found):
            repeat = _anew(applied, Stage.TO_WRITE, now)
            repeat.old_values = applied.old_values
            repeat.tries = applied.tries
            repeat.tries.repeats += 1
            self._open(repeat)
            self._compare_scene_again(repeat, now)
        elif found != applied.value:
            del self._recent[applied.key]
        elif applied.check and now >= applied.check.may_be_undone_until:
            applied.check = None

    def repeat_power_on_if_undone(self, until: float) -> None:
        """Have a power-on that was found so made after all, if the display goes off."""
        request = self.open[POWER]
        request.check = Check(None, 0, until, may_repeat=True)
        request.old_values = {Power.OFF}

    def note_parent_written(self, key: str, now: float) -> None:
        """Let go of the values of an input or mode that has been left."""
        for each in self._features.dependents[key]:
            self._recent.pop(each, None)
            request = self.open.get(each)
            if request is None or request.is_unsent:
                continue
            # One that the warm-up may have lost has yet to be made, in effect.
            may_be_lost = request.check is not None and request.check.may_repeat
            self.follow(
                request,
                RequestEvent.NEEDS_COMPARING if may_be_lost else RequestEvent.OVERRULED,
                now,
            )

    # ---- Giving up

    def give_up(self, request: Request, error: ControlError | None, now: float) -> None:
        """End a request. One for what the display is known to have cannot fail."""
        is_needless = request.stage is not Stage.TO_CHECK and self._is_shown(request)
        event = RequestEvent.NOT_NEEDED if is_needless else RequestEvent.CANNOT_GO_ON
        self.follow(request, event, now, error)

    def _is_shown(self, request: Request) -> bool:
        shown = self._shown.get(request.key)
        if shown is None:
            return False
        if request.key == POWER:
            return (shown is Power.ON) == (request.value is Power.ON)
        return bool(shown == request.value)

    def note_changed_by_hand(self, key: str) -> None:
        """Stop vouching for the values that were set under an input or mode."""
        for each in self._recent.keys() & self._features.dependents[key]:
            self._recent[each] = self._recent[each]._replace(holds=False)

    def repeat_nothing(self) -> None:
        """Repeat nothing that was applied: the display has gone off or away."""
        for each in self._recent.values():
            each.request.check = None

    def forget_settings(self) -> None:
        """Forget what was set, since a start or a key may have changed anything."""
        self._recent = {k: each for k, each in self._recent.items() if k == POWER}


def _anew(ended: Request, stage: Stage, now: float) -> Request:
    return Request(ended.key, ended.value, stage, ended.origin, now, ended.may_keep)
