"""The order of a display's requests. Pure rules.

Requests that wait together go out as power-on, input, picture mode, colour preset,
their values, the rest, power-off. But a feature that keeps getting new values, as in a
fade, holds no other back for more than one write.
"""

from collections.abc import Callable

from ..features.facts import POWER
from ..features.table import FeatureTable
from .request import Request, Stage
from .requests import Requests


def next_request(
    requests: Requests,
    features: FeatureTable,
    is_ready: Callable[[Request], bool],
    *,
    keeps_order: bool,
) -> Request | None:
    """Return the request to serve next. It may have to wait for its `not_before`.

    With `keeps_order`, one that is not ready holds back those that come after it.
    """
    unsent = {
        key: each
        for key, each in requests.open.items()
        if each.is_unsent and each.held_by is None
    }
    if (power := unsent.pop(POWER, None)) and is_ready(power):
        return power
    free, longest_without_write = [], None
    for key in sorted(unsent, key=features.write_order.__getitem__):
        request = unsent[key]
        is_held_back = longest_without_write is not None and not _has_had_its_turn(
            longest_without_write, request
        )
        if is_ready(request):
            if not is_held_back:
                free.append(request)
        elif not keeps_order:
            continue
        longest_without_write = min(
            longest_without_write or request, request, key=lambda r: r.previous_write_at
        )
    return min(free, key=lambda each: each.waiting_since, default=None)


def power_off_must_wait(requests: Requests, features: FeatureTable) -> bool:
    """Tell whether something has to be made, and checked, before the display is off."""
    off = requests.open[POWER]
    before = {
        key
        for key, each in requests.open.items()
        if each is not off
        and _belongs_before(each, off)
        and not _is_mere_comparison(each, features)
    }
    # What depends on a later request cannot go first, and is kept for the next start.
    later = requests.open.keys() - before
    return any(features.parents[key].isdisjoint(later) for key in before)


def _belongs_before(request: Request, off: Request) -> bool:
    """Power-off waits only for what came before it, or is of its scene."""
    is_of_scene = request.origin is not None and request.origin == off.origin
    came_before = request.waiting_since <= off.waiting_since
    return (came_before or is_of_scene) and not _has_had_its_turn(request, off)


def _has_had_its_turn(request: Request, other: Request) -> bool:
    """Its feature has been written since the other began to wait."""
    return request.previous_write_at > other.waiting_since


def _is_mere_comparison(request: Request, features: FeatureTable) -> bool:
    """A scene's value that seems so, and that no input or mode can have changed."""
    key = request.key
    stands_alone = not (features.parents[key] or features.dependents[key])
    is_unawaited = request.may_keep and not request.callers
    return request.stage is Stage.TO_COMPARE and is_unawaited and stands_alone
