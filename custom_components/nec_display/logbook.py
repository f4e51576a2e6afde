"""Shows problems in the activity log."""

from collections.abc import Callable

from homeassistant.components.logbook import (
    LOGBOOK_ENTRY_ENTITY_ID,
    LOGBOOK_ENTRY_MESSAGE,
    LOGBOOK_ENTRY_NAME,
)
from homeassistant.const import ATTR_ENTITY_ID
from homeassistant.core import Event, HomeAssistant, callback

from .const import DOMAIN, EVENT_PROBLEM


@callback
def _describe(event: Event) -> dict[str, str]:
    return {
        LOGBOOK_ENTRY_NAME: event.data["title"],
        LOGBOOK_ENTRY_MESSAGE: event.data["message"],
        LOGBOOK_ENTRY_ENTITY_ID: event.data[ATTR_ENTITY_ID],
    }


@callback
def async_describe_events(
    hass: HomeAssistant,
    async_describe_event: Callable[[str, str, Callable[[Event], dict[str, str]]], None],
) -> None:
    """Describe the start and the end of a problem."""
    async_describe_event(DOMAIN, EVENT_PROBLEM, _describe)
