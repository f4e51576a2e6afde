"""Texts that Home Assistant does not translate or escape for us."""

import re

from homeassistant.core import HomeAssistant
from homeassistant.helpers.translation import async_get_cached_translations

from ..const import DOMAIN


def as_text(text: str) -> str:
    """Keep Markdown from reading links or markup into text from a display."""
    return re.sub(r"[^\w -]|_", lambda match: f"&#{ord(match[0])};", text)


def own_text(hass: HomeAssistant, path: str) -> str | None:
    """Return one of our translations in the system's language."""
    category = path.partition(".")[0]
    texts = async_get_cached_translations(hass, hass.config.language, category, DOMAIN)
    return texts.get(f"component.{DOMAIN}.{path}")
