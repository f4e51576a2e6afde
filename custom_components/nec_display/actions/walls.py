"""Actions on a wall's media player: its match, and its tiles' places."""

from collections.abc import Awaitable, Callable
from contextlib import suppress
from functools import partial
from typing import Any

import voluptuous as vol

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, ServiceCall, callback
from homeassistant.helpers import service
from homeassistant.helpers.entity import Entity

from ..const import DOMAIN
from ..control import InvalidValueError, RefusedError
from ..control.nec import PATTERN, PATTERN_LEVELS, parameters
from ..entity import is_of_wall
from ..runtime.devices import DisplayDevice
from ..runtime.errors import all_of, translated_errors
from ..runtime.hub import async_get_hubs
from ..walls.device import WallDevice

type _Handler = Callable[[WallDevice, ServiceCall], Awaitable[object]]

#: By colour, its share of the highest level.
_COLORS = {"white": 1.0, "grey": 0.5}
_COLOR, _OFF = "color", "off"


async def _async_show_color(tile: DisplayDevice, color: str) -> bool:
    """Tell whether a tile has the flat colour."""
    display = tile.display
    patterns = async_get_hubs(tile.hass)[tile.entry.entry_id].patterns
    if color == _OFF:
        await patterns.async_end(tile.number)
        return True
    if not (display.is_on and display.may_have(PATTERN)):
        return False
    with translated_errors(tile.label), suppress(RefusedError):
        await display.fetch(PATTERN)
        for opcode in PATTERN_LEVELS:
            highest = (await display.run(parameters.get_parameter(opcode))).maximum
            level = round(highest * _COLORS[color])
            await display.run(parameters.set_parameter(opcode, level))
        await patterns.async_show(tile.number)
        return True
    return False


async def _async_show_pattern(wall: WallDevice, call: ServiceCall) -> None:
    color = call.data[_COLOR]
    async with wall.pattern_lock:
        shown = await all_of(_async_show_color(each, color) for each in wall.members)
    if not any(shown):
        raise InvalidValueError("unsupported")


_ACTIONS: dict[str, tuple[_Handler, dict[Any, Any]]] = {
    "save_wall_match": (lambda wall, _: wall.async_save_match(), {}),
    "clear_wall_match": (lambda wall, _: wall.async_clear_match(), {}),
    "put_tiles_in_place": (lambda wall, call: wall.async_put_back(call.context.id), {}),
    "show_wall_pattern": (
        _async_show_pattern,
        # YAML reads `off` as false.
        {
            vol.Required(_COLOR): vol.All(
                lambda each: each or _OFF, vol.In([*_COLORS, _OFF])
            )
        },
    ),
}


async def _async_handle(
    handler: _Handler, entities: list[Entity], call: ServiceCall
) -> None:
    async def run(wall: WallDevice) -> None:
        with translated_errors(wall.label):
            await handler(wall, call)

    if not (walls := [each.device for each in entities if is_of_wall(each)]):
        with translated_errors(entities[0].entity_id):
            raise InvalidValueError("not_a_wall")
    await all_of(map(run, walls))


@callback
def async_register(hass: HomeAssistant) -> None:
    """Make the actions available."""
    for name, (handler, fields) in _ACTIONS.items():
        service.async_register_batched_platform_entity_service(
            hass,
            DOMAIN,
            name,
            entity_domain=Platform.MEDIA_PLAYER,
            schema=fields,
            func=partial(_async_handle, handler),
        )
