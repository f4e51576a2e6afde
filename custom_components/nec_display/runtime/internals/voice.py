"""What sentences need: what is exposed to Assist, and ways to answer or give way.

Assist is imported only once it has heard something, as its libraries may be missing.
"""

from collections.abc import Mapping
from typing import Any

from homeassistant.components.homeassistant.exposed_entities import (
    async_listen_entity_updates as async_listen_entity_updates,
    async_should_expose as async_should_expose,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers.script import ScriptRunResult as ScriptRunResult


async def async_matches_other_trigger(
    hass: HomeAssistant, heard: Mapping[str, Any]
) -> bool:
    """Tell whether a sentence fits more triggers than the one that asks."""
    from homeassistant.components import conversation  # noqa: PLC0415

    agent: Any = conversation.async_get_agent(hass)
    found = await agent.async_recognize_sentence_trigger(
        conversation.ConversationInput(**heard)
    )
    return found is not None and len(found.matched_triggers) > 1


async def async_leave_to_assist(
    hass: HomeAssistant, heard: Mapping[str, Any]
) -> str | None:
    """Have Assist do what it would have done, and return its answer if it had one."""
    from homeassistant.components import conversation  # noqa: PLC0415
    from homeassistant.components.conversation.chat_log import current_chat_log  # noqa: PLC0415

    user_input, chat_log = (
        conversation.ConversationInput(**heard),
        current_chat_log.get(),
    )
    response = chat_log and await conversation.async_handle_intents(
        hass, user_input, chat_log
    )
    return str(response.speech.get("plain", {}).get("speech", "")) if response else None
