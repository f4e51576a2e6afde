"""Finds the players that a call means, also those that do not answer.

Home Assistant's own actions on entities pass over those that are unavailable, and so
could not report them.
"""

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.const import ATTR_ENTITY_ID, ENTITY_MATCH_ALL, Platform
from homeassistant.core import ServiceCall
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import target
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.entity_platform import async_get_platforms

from ..const import DOMAIN
from ..runtime.errors import async_permissions


async def async_targeted_players(call: ServiceCall) -> list[Entity]:
    """Return our media players among a call's targets, by entity ID."""
    players = {
        entity_id: entity
        for platform in async_get_platforms(call.hass, DOMAIN)
        if platform.domain == Platform.MEDIA_PLAYER
        for entity_id, entity in platform.entities.items()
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
    return [players[each] for each in sorted(meant)]
