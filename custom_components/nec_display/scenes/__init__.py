"""Hands a scene's values to the displays all at once.

Home Assistant applies a scene call by call, and skips each value that an entity shows
already. But a new input or picture mode brings other values, so those are asked too.
"""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.const import (
    ATTR_DOMAIN,
    ATTR_SERVICE,
    ATTR_SERVICE_DATA,
    CONF_ENTITIES,
    EVENT_CALL_SERVICE,
    SERVICE_TURN_ON,
    Platform,
)
from homeassistant.core import Context, Event, HomeAssistant, State, callback
from homeassistant.helpers import entity_platform as entity_platform, target

from ..const import DOMAIN as DOMAIN
from ..control import ControlError
from ..entity import ScreenEntity, async_our_entities
from ..runtime.extras import report_stopped
from ..runtime.internals.scenes import states_of_scene, states_to_apply

SERVICE_APPLY = "apply"


@callback
def async_setup(hass: HomeAssistant) -> None:
    """Listen for scenes."""

    @callback
    def is_scene(data: Mapping[str, Any]) -> bool:
        return data[ATTR_DOMAIN] == Platform.SCENE and (
            data[ATTR_SERVICE] in {SERVICE_TURN_ON, SERVICE_APPLY}
        )

    async def prepare(event: Event) -> None:
        try:
            scenes = _scenes(hass, event.data)
        except (AttributeError, KeyError) as err:
            stop_listening()
            report_stopped("scenes", err)
        else:
            await _async_prepare(hass, scenes, event.context)

    stop_listening = hass.bus.async_listen(EVENT_CALL_SERVICE, prepare, is_scene)


def _scenes(
    hass: HomeAssistant, call: Mapping[str, Any]
) -> dict[str, dict[str, State]]:
    """Return the states to reproduce, by scene entity. One that is applied has none."""
    data = call[ATTR_SERVICE_DATA]
    if call[ATTR_SERVICE] == SERVICE_APPLY:
        return {"": states_to_apply(data[CONF_ENTITIES])}
    found = target.async_extract_referenced_entity_ids(
        hass, target.TargetSelection(data)
    )
    return {
        entity_id: states_of_scene(hass, entity_id)
        for entity_id in found.referenced | found.indirectly_referenced
    }


async def _async_prepare(
    hass: HomeAssistant, scenes: Mapping[str, dict[str, State]], context: Context
) -> None:
    user_id = context.user_id
    user = await hass.auth.async_get_user(user_id) if user_id else None

    def may_control(entity_id: str) -> bool:
        if not (user_id and entity_id):
            return True
        return bool(user and user.permissions.check_entity(entity_id, POLICY_CONTROL))

    states = {
        entity_id: state
        for scene in filter(may_control, scenes)
        for entity_id, state in scenes[scene].items()
        if may_control(entity_id)
    }
    entities = [
        entity
        for entity in async_our_entities(hass, states)
        if isinstance(entity, ScreenEntity) and entity.available
    ]
    for entity in sorted(entities, key=lambda each: each.scene_order):
        # Home Assistant's own call follows, and reports what is wrong.
        with suppress(ControlError, ValueError, TypeError):
            entity.async_prepare_scene(states[entity.entity_id], context.id)
