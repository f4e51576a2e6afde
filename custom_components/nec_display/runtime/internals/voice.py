"""What sentences need: what is exposed to Assist, and a way to answer."""

from homeassistant.components.homeassistant.exposed_entities import (
    async_listen_entity_updates as async_listen_entity_updates,
    async_should_expose as async_should_expose,
)
from homeassistant.helpers.script import ScriptRunResult as ScriptRunResult
