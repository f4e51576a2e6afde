"""Finds the displays and walls that a call means, also those that do not answer.

Home Assistant's own actions on entities pass over those that are unavailable, and so
could not report them.
"""

from collections.abc import Mapping

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.const import ATTR_ENTITY_ID, ENTITY_MATCH_ALL, Platform
from homeassistant.core import ServiceCall
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import target
from homeassistant.helpers.entity_platform import async_get_platforms

from ..const import DOMAIN
from ..control import Display, InvalidValueError, NoReplyError
from ..entity import ScreenEntity
from ..runtime.devices import DisplayDevice
from ..runtime.errors import async_permissions, translated_errors
from ..runtime.names import player_of
from ..walls.device import WallDevice

#: By media player.
type Targets = dict[str, DisplayDevice | WallDevice]


async def async_targets(call: ServiceCall) -> Targets:
    """Return what is ours among a call's targets, if the user may control it."""
    players = {
        entity_id: entity.device
        for platform in async_get_platforms(call.hass, DOMAIN)
        if platform.domain == Platform.MEDIA_PLAYER
        for entity_id, entity in platform.entities.items()
        if isinstance(entity, ScreenEntity)
    }
    may = await async_permissions(call.hass, call.context)
    if call.data.get(ATTR_ENTITY_ID) == ENTITY_MATCH_ALL:
        meant = {each for each in players if may(each, POLICY_CONTROL)}
    else:
        found = target.async_extract_referenced_entity_ids(
            call.hass, target.TargetSelection(call.data)
        )
        meant = players.keys() & (found.referenced | found.indirectly_referenced)
    for entity_id in (each for each in meant if not may(each, POLICY_CONTROL)):
        raise Unauthorized(call.context, entity_id=entity_id, permission=POLICY_CONTROL)
    targets = {each: players[each] for each in sorted(meant)}
    if not displays_in(targets):
        with translated_errors(call.service):
            raise InvalidValueError("no_display_targeted")
    return targets


def displays_in(targets: Targets) -> list[DisplayDevice]:
    """Return each display once, whether it is meant by itself or as a tile."""
    parts = (t.members if isinstance(t, WallDevice) else [t] for t in targets.values())
    return list(dict.fromkeys(each for part in parts for each in part))


def by_player[T](values: Mapping[DisplayDevice, T]) -> dict[str, T]:
    """Return something of each display under its media player."""
    return {player_of(d.hass, d.identifier[1]) or d.label: v for d, v in values.items()}


def require_answering(display: Display) -> None:
    """Fail at once for a display that is known to be gone."""
    if display.error:
        raise display.error
    if not display.available:
        raise NoReplyError
