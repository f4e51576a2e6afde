"""How quickly frames may follow each other, and how long a display is left alone.

Some manuals ask for a gap between all frames on the wire, and some for a pause after a
command that keeps a display busy. Until a model is known, both are kept.
"""

from collections import deque
from collections.abc import Iterable
from enum import StrEnum
from typing import NamedTuple

from .. import tuning

#: The newest reply counts for this part of the mean reply time.
_SMOOTHING = 1 / 8


class PaceMode(StrEnum):
    """The user's choice of pace."""

    AUTO = "auto"
    FAST = "fast"
    SLOW = "slow"


class WaitMode(StrEnum):
    """The user's choice of how to wait for a busy display."""

    AUTO = "auto"
    ASK = "ask"
    PAUSE = "pause"


class ModelPace(NamedTuple):
    """What a model's manual asks for. The defaults are safe for any."""

    needs_gap: bool = True
    needs_pauses: bool = True


class Pace:
    """The gap and the pauses, from the models on a wire and how it behaves."""

    def __init__(self, now: float) -> None:
        #: The running mean, once a reply has been timed.
        self.reply_time: float | None = None
        self._mode = PaceMode.AUTO
        self._waiting = WaitMode.AUTO
        self._models: dict[int, ModelPace] = {}
        self._models_allow_speed = False
        # Whoever had the wire before us may just have been answered.
        self._last_traffic = now
        self._last_reply: dict[int, float] = {}
        self._busy_until: dict[int, float] = {}
        self._longest_waits: dict[int, float] = {}
        self._losses: deque[float] = deque(maxlen=tuning.LOSS_COUNT)
        self._slow_until = 0.0
        self._next_slowdown = tuning.FIRST_SLOWDOWN

    def reset(self, mode: PaceMode, waiting: WaitMode) -> None:
        """Forget the models, for a new set of displays."""
        self._mode = mode
        self._waiting = waiting
        self._models.clear()
        self._models_allow_speed = False

    def note_model(self, monitor_id: int, model: ModelPace) -> None:
        """Record what a display's manual asks for."""
        self._models[monitor_id] = model
        self._models_allow_speed = not any(m.needs_gap for m in self._models.values())

    # ---- The gap

    def note_traffic(self, now: float, sender: int | None = None) -> None:
        """Record a frame in either direction."""
        self._last_traffic = now
        if sender is not None:
            self._last_reply[sender] = now

    def note_loss(self, now: float) -> None:
        """Record a frame that a living display missed."""
        if self.gap(now):
            return
        losses = self._losses
        losses.append(now)
        if len(losses) == tuning.LOSS_COUNT and now - losses[0] < tuning.LOSS_WINDOW:
            losses.clear()
            self._slow_until = now + self._next_slowdown
            self._next_slowdown = min(2 * self._next_slowdown, tuning.LONGEST_SLOWDOWN)

    def gap(self, now: float) -> float:
        """Return the silence to keep between frames."""
        if self._mode is PaceMode.AUTO:
            is_fast = self._models_allow_speed and now >= self._slow_until
        else:
            is_fast = self._mode is PaceMode.FAST
        return 0 if is_fast else tuning.GAP

    def free_at(self, now: float) -> float:
        """Return when the gap after the last frame ends."""
        return self._last_traffic + self.gap(now)

    # ---- Pauses

    def keeps_pauses(self, monitor_id: int) -> bool:
        """Tell whether a busy display is left alone, instead of being asked."""
        if self._waiting is WaitMode.AUTO:
            model = self._models.get(monitor_id)
            return model is None or model.needs_pauses
        return self._waiting is WaitMode.PAUSE

    def note_busy(self, monitor_id: int, seconds: float, now: float) -> None:
        """Record that a command keeps a display busy from now on."""
        if seconds:
            self._busy_until[monitor_id] = now + seconds

    def busy_until(self, monitor_id: int) -> float:
        """Return when the manuals' pause after a display's last command ends."""
        return self._busy_until.get(monitor_id, 0)

    def paused_until(self, monitor_id: int) -> float:
        """Return until when nothing is sent to a display."""
        until = self._busy_until.get(monitor_id, 0)
        return until if until and self.keeps_pauses(monitor_id) else 0

    def displays_free_at(self, monitor_ids: Iterable[int]) -> float:
        """Return when some displays may all be sent a frame."""
        free_at = 0.0
        for each in monitor_ids:
            free_at = max(free_at, self.paused_until(each))
            # On a fast wire, one whose model is unknown gets a gap of its own.
            if each not in self._models and self._mode is PaceMode.AUTO:
                free_at = max(free_at, self._last_reply.get(each, 0) + tuning.GAP)
        return free_at

    # ---- Reply times

    def note_reply_time(self, monitor_id: int, seconds: float) -> None:
        """Update the running mean."""
        if seconds < tuning.FIRST_REPLY_WAIT:
            self._longest_waits.pop(monitor_id, None)
        mean = seconds if self.reply_time is None else self.reply_time
        self.reply_time = mean + (seconds - mean) * _SMOOTHING

    def note_late_reply(self, monitor_id: int, seconds: float) -> None:
        """Give a display that answered after its timeout more time from now on."""
        if seconds < tuning.LONGEST_REPLY_TIME:
            wait = min(1.5 * seconds, tuning.LONGEST_REPLY_TIME)
            self._longest_waits[monitor_id] = wait

    def longest_wait(self, monitor_id: int) -> float:
        """Return the timeout that a slow display has earned, or zero."""
        return self._longest_waits.get(monitor_id, 0)

    @property
    def usual_reply_time(self) -> float:
        """The time within which most replies come."""
        if self.reply_time is None:
            return tuning.FIRST_REPLY_WAIT
        return 1.1 * self.reply_time

    @property
    def reply_wait(self) -> float:
        """The time after which a reply has become unlikely."""
        if self.reply_time is None:
            return tuning.FIRST_REPLY_WAIT
        return max(tuning.SHORTEST_REPLY_WAIT, 2 * self.reply_time)

    def exchange_time(self, now: float) -> float:
        """Return what one frame and its reply cost."""
        return (self.reply_time or 0) + self.gap(now)
