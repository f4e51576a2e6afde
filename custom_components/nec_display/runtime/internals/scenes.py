"""What scenes need: the states that one is about to reproduce."""

from typing import Any

from homeassistant.components.homeassistant.scene import (
    STATES_SCHEMA,
    HomeAssistantScene,
)
from homeassistant.components.scene import DATA_COMPONENT
from homeassistant.core import HomeAssistant, State


def states_to_apply(entities: Any) -> dict[str, State]:
    """Return the states in a call of `scene.apply`."""
    states: dict[str, State] = STATES_SCHEMA(entities)
    return states


def states_of_scene(hass: HomeAssistant, entity_id: str) -> dict[str, State]:
    """Return a scene's states. Those of other integrations' scenes are not known."""
    scene = hass.data[DATA_COMPONENT].get_entity(entity_id)
    return scene.scene_config.states if isinstance(scene, HomeAssistantScene) else {}
