"""What a reading means for a request. Pure rules."""

from typing import Any

from ..features.facts import Power
from .request import Request, RequestEvent, Stage


def judge(request: Request, found: Any, now: float) -> RequestEvent | None:
    """Return what follows for an open request from the value that was read."""
    if request.stage is Stage.TO_COMPARE:
        is_so = found in (request.value, *request.alike) and not request.only_confirms
        return RequestEvent.FOUND_SO if is_so else RequestEvent.NEEDS_WRITING
    if request.stage is not Stage.TO_CHECK or request.check is None:
        return None
    if found == request.value:
        return RequestEvent.FOUND_SO
    if _was_chosen_by_somebody(request, found):
        return RequestEvent.OVERRULED
    if now < request.check.shows_by:
        return None
    if request.check.may_repeat and not _only_a_signal_helps(found):
        return RequestEvent.NOT_TAKEN
    # A display that is on again has most likely been switched on.
    is_on_again = request.value is Power.OFF
    return RequestEvent.OVERRULED if is_on_again else RequestEvent.IGNORED


def was_undone(applied: Request, found: Any) -> bool:
    """Tell whether the display itself has taken back a value that was applied."""
    return (
        applied.check is not None
        and applied.check.may_repeat
        and found != applied.value
        and found in applied.old_values
        and not _only_a_signal_helps(found)
    )


def _was_chosen_by_somebody(request: Request, found: Any) -> bool:
    """A write that is lost leaves an old value. It does not bring a third."""
    is_known = request.old_values and request.check and request.check.knows_old_value
    return bool(is_known) and found not in request.old_values


def _only_a_signal_helps(found: Any) -> bool:
    return found is Power.POWER_SAVE
