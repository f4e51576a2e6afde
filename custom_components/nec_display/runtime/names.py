"""How displays and walls are identified and named."""

from collections.abc import Iterable
from itertools import chain, count
import re

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN
from ..control import Display, Endpoint, TcpEndpoint
from .entries import walls_owner

PLAYER_KEY = "media_player"


def wall_identifier(entry: ConfigEntry, group: str) -> tuple[str, str]:
    """Return a wall's identifier, which also starts its entities' unique IDs."""
    return DOMAIN, f"{walls_owner(entry)}_wall_{group}"


def player_of(hass: HomeAssistant, identifier: str) -> str | None:
    """Return the entity ID of a display's or a wall's media player."""
    return er.async_get(hass).async_get_entity_id(
        Platform.MEDIA_PLAYER, DOMAIN, f"{identifier}_{PLAYER_KEY}"
    )


def display_name(display: Display, *, is_alone: bool) -> str:
    """Return a display's default name. Only a chain needs the monitor ID in it."""
    name = f"{display.driver.manufacturer} {display.model or 'Display'}"
    return name if is_alone else f"{name} ID {display.monitor_id}"


def distinct_name(
    plain: str, endpoint: Endpoint, taken: Iterable[str | None], now: str | None = None
) -> str:
    """Return a name that is not taken, by adding the address or else a number.

    The present name stays, unless its model or its address is no longer true.
    """
    names = [plain]
    if isinstance(endpoint, TcpEndpoint):
        names.append(f"{plain} ({endpoint})")
    if now and (now in names or re.fullmatch(rf"{re.escape(plain)} \(\d+\)", now)):
        return now
    used = {each.casefold() for each in taken if each}
    numbered = (f"{plain} ({number})" for number in count(2))
    return next(each for each in chain(names, numbered) if each.casefold() not in used)


def entity_label(hass: HomeAssistant, entity_id: str) -> str:
    """Return the name by which the user knows an entity."""
    return state.name if (state := hass.states.get(entity_id)) else entity_id
