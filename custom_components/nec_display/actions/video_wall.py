"""Makes a video wall of any displays, on one chain or several, and takes it apart."""

from collections.abc import Collection
from contextlib import ExitStack

import voluptuous as vol

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.config_entries import SOURCE_SYSTEM, ConfigEntry
from homeassistant.const import CONF_NAME, Platform
from homeassistant.core import HomeAssistant, ServiceCall, callback
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import config_validation as cv, service
from homeassistant.helpers.entity import Entity

from ..const import CONF_LAYOUT, DOMAIN, TILE_MATRIX, TILE_PLACE
from ..control import (
    POWER,
    SERIAL,
    InvalidValueError,
    NoReplyError,
    Power,
    StandbyError,
)
from ..control.nec import within
from ..entity import (
    DisplayEntity,
    async_player,
    is_nec_display,
    is_of_wall,
    of_nec_display,
)
from ..runtime.devices import DisplayDevice
from ..runtime.entries import is_wall
from ..runtime.errors import (
    all_of,
    async_permissions,
    async_require_admin,
    translated_errors,
)
from ..runtime.names import entity_label
from ..runtime.registry import device_names
from ..walls.device import async_get_walls
from ..walls.laying_out import async_put_in_place
from ..walls.layout import Layout, Mode
from ..walls.named import (
    async_named_walls,
    async_save_layout,
    stored_tile,
    tiles_of,
)
from .base import short_name, whole_number

NAME = "configure_video_wall"
MAX_SIDE = 10

SCHEMA = vol.Schema(
    {
        vol.Required("columns"): whole_number,
        vol.Required("rows"): whole_number,
        vol.Required("displays"): cv.entity_ids,
        vol.Optional("compensation"): cv.boolean,
        vol.Optional(CONF_NAME): short_name,
    }
)


async def _async_tiles(call: ServiceCall) -> list[DisplayEntity]:
    """Check every tile before any is touched."""
    hass, entity_ids = call.hass, call.data["displays"]
    with translated_errors(NAME):
        size = within(call.data["columns"], 1, MAX_SIDE) * within(
            call.data["rows"], 1, MAX_SIDE
        )
        if not size == len(entity_ids) == len(set(entity_ids)):
            raise InvalidValueError(
                "wall_size", expected=size, count=len(set(entity_ids))
            )
    may = await async_permissions(hass, call.context)
    tiles = []
    for entity_id in entity_ids:
        if not may(entity_id, POLICY_CONTROL):
            raise Unauthorized(context=call.context, entity_id=entity_id)
        with translated_errors(entity_label(hass, entity_id)):
            tiles.append(tile := of_nec_display(async_player(hass, entity_id)))
            if not tile.display.may_support(TILE_MATRIX):
                raise InvalidValueError("unsupported")
            place = (call.data["columns"], call.data["rows"], len(tiles))
            for key, value in zip(TILE_PLACE, place, strict=True):
                within(value, 1, tile.display.bounds(key).maximum)
            if tile.display.intended(POWER) is not Power.ON:
                raise StandbyError if tile.available else NoReplyError
    return tiles


def _stored_wall(
    hass: HomeAssistant, name: str, places: list[str]
) -> ConfigEntry | None:
    """Return the wall of this name, unless the name or a tile is another's."""
    walls = async_named_walls(hass)
    same = next((w for w in walls if w.title.casefold() == name.casefold()), None)
    for other in walls:
        if other is not same and set(tiles_of(other)) & set(places):
            raise InvalidValueError("tile_in_wall", wall=other.title)
    titles = (each.title for each in hass.config_entries.async_entries(DOMAIN))
    taken = {each.casefold() for each in (*titles, *device_names(hass)) if each}
    if same is None and name.casefold() in taken:
        raise InvalidValueError("name_taken", value=name)
    return same


def _being_laid_out(hass: HomeAssistant, tiles: Collection[DisplayDevice]) -> ExitStack:
    """Tell the walls that these tiles are in."""
    stack = ExitStack()
    for wall in async_get_walls(hass):
        if any(each in tiles for each in wall.members):
            stack.enter_context(wall.places.being_laid_out())
    return stack


async def _async_configure(call: ServiceCall) -> None:
    hass, tiles = call.hass, await _async_tiles(call)
    places = [each.device.identifier[1] for each in tiles]
    layout = {
        "columns": call.data["columns"],
        "rows": call.data["rows"],
        "compensation": call.data.get("compensation"),
        "tiles": [
            stored_tile(place, tile.display.value(SERIAL))
            for place, tile in zip(places, tiles, strict=True)
        ],
    }
    stored, name = None, call.data.get(CONF_NAME)
    if name:
        await async_require_admin(hass, call.context)
        with translated_errors(NAME):
            stored = _stored_wall(hass, name, places)

    wanted = Layout.from_dict(layout | {"tiles": places})
    devices = [each.device for each in tiles]
    with _being_laid_out(hass, devices):
        await all_of(
            async_put_in_place(each, wanted, Mode.ONE_PICTURE, call.context.id)
            for each in devices
        )
        if stored:
            async_save_layout(hass, stored, layout)
            await hass.config_entries.async_reload(stored.entry_id)
    if name and not stored:
        await hass.config_entries.flow.async_init(
            DOMAIN,
            context={"source": SOURCE_SYSTEM},
            data={CONF_NAME: name, CONF_LAYOUT: layout},
        )


async def _async_take_apart(entities: list[Entity], call: ServiceCall) -> None:
    await async_require_admin(call.hass, call.context)
    walls = [each for each in entities if is_of_wall(each)]
    tiles = {member for wall in walls for member in wall.device.members}
    tiles |= {each.device for each in entities if is_nec_display(each)}

    # A value that is only kept for the next start would not outlast a restart.
    for tile in (each for each in tiles if each.display.available):
        with translated_errors(tile.label):
            if tile.display.intended(POWER) is not Power.ON:
                raise StandbyError

    async def show_whole_picture(tile: DisplayDevice) -> None:
        if tile.display.available and tile.display.may_support(TILE_MATRIX):
            with translated_errors(tile.label):
                await tile.display.write(TILE_MATRIX, False)

    with _being_laid_out(call.hass, tiles):
        await all_of(map(show_whole_picture, tiles))
        for wall in walls:
            wall.device.async_forget_places()
    for entry in (each.platform.config_entry for each in walls):
        if entry and is_wall(entry):
            await call.hass.config_entries.async_remove(entry.entry_id)


@callback
def async_register(hass: HomeAssistant) -> None:
    """Make the actions available."""
    hass.services.async_register(DOMAIN, NAME, _async_configure, SCHEMA)
    service.async_register_batched_platform_entity_service(
        hass,
        DOMAIN,
        "take_apart_video_wall",
        entity_domain=Platform.MEDIA_PLAYER,
        schema={},
        func=_async_take_apart,
    )
