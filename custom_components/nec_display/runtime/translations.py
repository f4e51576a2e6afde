"""Texts that Home Assistant does not translate or escape for us."""

import re

from homeassistant.const import EVENT_CORE_CONFIG_UPDATE
from homeassistant.core import Event, HomeAssistant
from homeassistant.helpers.translation import async_get_translations
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN

_TEXTS: HassKey[dict[str, str]] = HassKey(f"{DOMAIN}_texts")
_CATEGORIES = ("device", "entity")


def as_text(text: str) -> str:
    """Keep Markdown from reading links or markup into text from a display."""
    return re.sub(r"[^\w -]|_", lambda match: f"&#{ord(match[0])};", text)


async def async_load_own_texts(hass: HomeAssistant) -> None:
    """Load the texts for `own_text`, and again when the language changes."""

    async def load(_: Event | None = None) -> None:
        texts: dict[str, str] = {}
        for category in _CATEGORIES:
            language = hass.config.language
            texts |= await async_get_translations(hass, language, category, [DOMAIN])
        hass.data[_TEXTS] = texts

    hass.bus.async_listen(EVENT_CORE_CONFIG_UPDATE, load)
    await load()


def own_text(hass: HomeAssistant, path: str) -> str | None:
    """Return one of our translations in the system's language."""
    return hass.data[_TEXTS].get(f"component.{DOMAIN}.{path}")
