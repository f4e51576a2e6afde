"""Checks how full a display's proof-of-play log is."""

from ..const import LOG_FILLING_FROM, LOG_INTERVAL, PROOF_OF_PLAY
from ..control import DIAGNOSIS, NEVER, Job
from ..control.nec import proof_of_play
from ..runtime.chores import Chore, due_again_in
from .display import DisplayHealth
from .problems import Problem, ProblemKind
from .rules import LOG_FULL, faults_of

_KIND = ProblemKind.LOG_FILLING


def log_chore(health: DisplayHealth) -> Chore:
    """Have the log checked while it records, and while it is said to be full."""
    display = health.device.display
    checked_at: float | None = None

    def is_said_full() -> bool:
        return LOG_FULL in (faults_of(display) or ())

    def note_change(change: str) -> None:
        nonlocal checked_at
        if change in {PROOF_OF_PLAY, DIAGNOSIS}:
            checked_at = None

    display.listeners.append(note_change)

    def due_in() -> float:
        if not display.supports(PROOF_OF_PLAY):
            return NEVER
        matters = (
            display.value(PROOF_OF_PLAY) or is_said_full() or health.list.first(_KIND)
        )
        return due_again_in(display, checked_at, LOG_INTERVAL) if matters else NEVER

    async def check(job: Job) -> None:
        nonlocal checked_at
        status = await display.run(proof_of_play.read_log_status(), job)
        health.async_put(_KIND, _problems_in(status, is_said_full=is_said_full()))
        checked_at = display.link.now()

    return Chore("checking the proof-of-play log", due_in, check)


def _problems_in(
    status: proof_of_play.LogStatus, *, is_said_full: bool
) -> list[Problem]:
    """A display's own warning may come before it is full, and at any level."""
    if status.error == "full":
        return [Problem(_KIND, "full")]
    is_filling = status.size and status.used >= LOG_FILLING_FROM * status.size
    return [Problem(_KIND)] if is_filling or is_said_full else []
