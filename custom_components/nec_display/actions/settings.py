"""Registers the actions that read and change any settings by name."""

from typing import Any

import voluptuous as vol

from homeassistant.core import HomeAssistant, SupportsResponse, callback
from homeassistant.helpers import config_validation as cv

from ..const import CONF_CONFIRM, DOMAIN
from .get_settings import async_get_settings
from .named_settings import SETTINGS, name_list
from .set_settings import async_set_settings


@callback
def async_register(hass: HomeAssistant) -> None:
    """Make the actions available."""
    get_fields: Any = {vol.Optional(SETTINGS): name_list}
    set_fields: Any = {
        vol.Required(SETTINGS): vol.Any(dict, str),
        vol.Optional(CONF_CONFIRM, default=False): cv.boolean,
    }
    for name, handler, fields, response in (
        ("get_settings", async_get_settings, get_fields, SupportsResponse.ONLY),
        ("set_settings", async_set_settings, set_fields, SupportsResponse.OPTIONAL),
    ):
        schema = cv.make_entity_service_schema(fields)
        hass.services.async_register(DOMAIN, name, handler, schema, response)
