"""Texts that Home Assistant does not translate or escape for us."""

from collections.abc import Mapping
import re

from homeassistant.const import EVENT_CORE_CONFIG_UPDATE
from homeassistant.core import Event, HomeAssistant
from homeassistant.helpers.translation import async_get_translations
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN

#: Our translations in one language, by their path in its file.
type Texts = Mapping[str, str]

_TEXTS: HassKey[Texts] = HassKey(f"{DOMAIN}_texts")
_CATEGORIES = ("common", "device", "entity", "selector")


def as_markdown(text: str) -> str:
    """Keep Markdown from reading links or markup into text from a display."""
    return re.sub(r"[^\w -]|_", lambda match: f"&#{ord(match[0])};", text)


async def async_texts_in(hass: HomeAssistant, language: str) -> Texts:
    """Return the texts in a language, or else in English."""
    prefix, texts = f"component.{DOMAIN}.", dict[str, str]()
    for category in _CATEGORIES:
        found = await async_get_translations(hass, language, category, [DOMAIN])
        texts |= {path.removeprefix(prefix): text for path, text in found.items()}
    return texts


async def async_load_own_texts(hass: HomeAssistant) -> None:
    """Load the texts for `own_texts`, and again when the language changes."""

    async def load(_: Event | None = None) -> None:
        hass.data[_TEXTS] = await async_texts_in(hass, hass.config.language)

    hass.bus.async_listen(EVENT_CORE_CONFIG_UPDATE, load)
    await load()


def own_texts(hass: HomeAssistant) -> Texts:
    """Return our translations in the system's language."""
    return hass.data[_TEXTS]
