"""What all actions on a display have in common."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass, field
from datetime import time
from typing import Any

import voluptuous as vol

from homeassistant.const import ATTR_ENTITY_ID, Platform
from homeassistant.core import (
    EntityServiceResponse,
    HomeAssistant,
    ServiceCall,
    SupportsResponse,
    callback,
)
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import config_validation as cv, service
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.typing import VolDictType
from homeassistant.util import dt as dt_util

from ..const import CONF_CONFIRM, DOMAIN
from ..control import InvalidValueError
from ..entity import (
    DisplayEntity,
    async_player,
    is_nec_display,
    is_of_wall,
    of_nec_display,
)
from ..runtime.errors import all_of, async_require_admin, translated_errors
from ..runtime.names import player_of
from .targets import require_answering

type Response = dict[str, Any] | None


class Data(dict[str, Any]):
    """A call's fields, and who made it."""

    def __init__(self, call: ServiceCall) -> None:
        super().__init__(call.data)
        self.context = call.context
        self.made_at = dt_util.now()


def whole_number(value: Any) -> int:
    """Take 3, 3.0 or "3", but not 3.5. Ranges are checked with translated errors."""
    try:
        if (number := float(value)).is_integer():
            return int(number)
    except TypeError, ValueError:
        pass
    raise vol.Invalid("expected a whole number")


def minute_of_day(value: Any) -> time:
    """Take a time of day. Displays have no seconds."""
    return cv.time(value).replace(second=0, microsecond=0)


def short_name(value: Any) -> str:
    """Take a name of one line and up to 100 characters."""
    name = " ".join(cv.string(value).split())
    if not 0 < len(name) <= 100:
        raise vol.Invalid("expected a name of 1 to 100 characters")
    return name


def always(_: Data) -> bool:
    """Hold whatever the data."""
    return True


def require(data: Data, *names: str) -> None:
    """Check for fields that only some uses of an action need."""
    if missing := [name for name in names if name not in data]:
        raise InvalidValueError("missing_field", field=", ".join(missing))


@dataclass(frozen=True)
class Action:
    """An action that targets a display's media player. It is named as its handler."""

    handler: Callable[[DisplayEntity, Data], Awaitable[Response]]
    fields: VolDictType = field(default_factory=dict)
    response: SupportsResponse = SupportsResponse.NONE
    #: Such calls are for administrators only, and need `confirm: true`.
    is_dangerous: Callable[[Data], bool] | None = None
    #: Such calls act on the whole chain, so they take one of its displays.
    is_once_per_chain: Callable[[Data], bool] | None = None

    #: For an action that takes a wall: checks each tile before any is begun, and tells
    #: whether there is anything to do on it.
    check_tile: Callable[[DisplayEntity, Data], Awaitable[object]] | None = None

    @callback
    def async_register(self, hass: HomeAssistant) -> None:
        """Make the action available."""
        fields = dict(self.fields)
        if self.is_dangerous:
            fields[vol.Optional(CONF_CONFIRM, default=False)] = cv.boolean
        service.async_register_batched_platform_entity_service(
            hass,
            DOMAIN,
            self.handler.__name__,
            entity_domain=Platform.MEDIA_PLAYER,
            schema=fields,
            func=self._async_handle,
            supports_response=self.response,
        )

    async def _async_handle(
        self, entities: list[Entity], call: ServiceCall
    ) -> EntityServiceResponse:
        data = Data(call)
        tiles = self._tiles_meant(entities, call)
        with translated_errors(entities[0].entity_id):
            # An area may also hold walls and JVCs, which are passed over.
            players = [
                e for e in dict.fromkeys((*entities, *tiles)) if is_nec_display(e)
            ]
            players = players or [of_nec_display(entities[0])]
        with translated_errors(", ".join(each.device.label for each in players)):
            if self.is_dangerous and self.is_dangerous(data):
                await async_require_admin(call.hass, call.context)
                if not call.data[CONF_CONFIRM]:
                    raise InvalidValueError("needs_confirmation")
            shared = len({each.device.chain for each in players}) < len(players)
            if shared and self.is_once_per_chain and self.is_once_per_chain(data):
                raise InvalidValueError("one_per_chain")
        for tile in tiles:
            with translated_errors(tile.device.label):
                check = self.check_tile if tile.available else None
                if check and not await check(tile, data):
                    players.remove(tile)
        responses = await all_of(
            self._async_run(each, data, reports=each in tiles and call.return_response)
            for each in players
        )
        return dict(zip((each.entity_id for each in players), responses, strict=True))

    def _tiles_meant(
        self, entities: list[Entity], call: ServiceCall
    ) -> list[DisplayEntity]:
        """Beside single displays, a wall counts only if it is named itself."""
        named = call.data.get(ATTR_ENTITY_ID, ())
        has_displays = any(map(is_nec_display, entities))
        players = (
            async_player(call.hass, player_of(call.hass, tile.identifier[1]) or "")
            for wall in entities
            if self.check_tile and is_of_wall(wall)
            if not has_displays or wall.entity_id in named
            for tile in wall.device.members
        )
        return [each for each in dict.fromkeys(players) if is_nec_display(each)]

    async def _async_run(
        self, player: DisplayEntity, data: Data, *, reports: bool
    ) -> Response:
        """A tile's failure is told beside the others' responses, if asked for."""
        try:
            with translated_errors(player.device.label):
                if not player.available:
                    require_answering(player.display)
                return await self.handler(player, data)
        except HomeAssistantError as err:
            if not (reports and err.translation_key):
                raise
            return {"error": err.translation_key}
