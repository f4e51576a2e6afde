"""What the cards need beyond states and actions, under the actions' permissions."""

from functools import partial
from typing import Any

import voluptuous as vol

from homeassistant.auth.permissions.const import POLICY_CONTROL, POLICY_READ
from homeassistant.components import websocket_api
from homeassistant.components.websocket_api import ActiveConnection
from homeassistant.const import ATTR_ENTITY_ID, Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType

from ..backups.store import async_get_backups
from ..const import DOMAIN
from ..control import InvalidValueError, Topic
from ..entity import AnyEntity, ScreenEntity, async_our_entities, of_nec_display
from ..runtime.devices import DisplayDevice
from ..runtime.errors import translated_errors
from ..runtime.translations import async_texts_in
from .settings import SettingsFeed
from .site import SiteFeed

type Message = dict[str, Any]

_DISPLAY: VolDictType = {vol.Required(ATTR_ENTITY_ID): cv.entity_id}


def _player(
    hass: HomeAssistant, connection: ActiveConnection, message: Message
) -> AnyEntity:
    """Return the display or wall that a message is for, if its user may control it."""
    entity_id = message[ATTR_ENTITY_ID]
    if not connection.user.permissions.check_entity(entity_id, POLICY_CONTROL):
        raise Unauthorized(entity_id=entity_id, permission=POLICY_CONTROL)
    for player in async_our_entities(hass, [entity_id]):
        if (
            isinstance(player, ScreenEntity)
            and player.platform.domain == Platform.MEDIA_PLAYER
        ):
            return player
    with translated_errors(entity_id):
        raise InvalidValueError("not_a_display_player")


def _subscribe(
    connection: ActiveConnection, message: Message, feed: SiteFeed | SettingsFeed
) -> None:
    connection.subscriptions[message["id"]] = feed.async_stop
    connection.send_result(message["id"])
    feed.async_start()


@websocket_api.websocket_command(
    {
        vol.Required("type"): f"{DOMAIN}/subscribe_site",
        vol.Optional("language"): str,
    }
)
@websocket_api.async_response
async def _subscribe_site(
    hass: HomeAssistant, connection: ActiveConnection, message: Message
) -> None:
    def may_read(entity_id: str) -> bool:
        return connection.user.permissions.check_entity(entity_id, POLICY_READ)

    send = partial(connection.send_event, message["id"])
    backups = await async_get_backups(hass)
    texts = await async_texts_in(hass, message.get("language", hass.config.language))
    _subscribe(connection, message, SiteFeed(hass, backups, texts, may_read, send))


@websocket_api.websocket_command(
    {
        vol.Required("type"): f"{DOMAIN}/subscribe_settings",
        **_DISPLAY,
        vol.Optional("topic"): vol.Coerce(Topic),
        vol.Optional("keys", default=list): [str],
    }
)
@callback
def _subscribe_settings(
    hass: HomeAssistant, connection: ActiveConnection, message: Message
) -> None:
    device = _player(hass, connection, message).device
    send = partial(connection.send_event, message["id"])
    feed = SettingsFeed(device, message.get("topic"), set(message["keys"]), send)
    _subscribe(connection, message, feed)


@websocket_api.websocket_command(
    {vol.Required("type"): f"{DOMAIN}/cancel_job", **_DISPLAY, vol.Required("job"): str}
)
@callback
def _cancel_job(
    hass: HomeAssistant, connection: ActiveConnection, message: Message
) -> None:
    """A job that has ended meanwhile is no error."""
    user, device = connection.user, _player(hass, connection, message).device
    for each in device.jobs.running if isinstance(device, DisplayDevice) else ():
        if each.id == message["job"]:
            if not (user.is_admin or user.id == each.user_id):
                raise Unauthorized
            each.job.cancel()
    connection.send_result(message["id"])


@websocket_api.websocket_command(
    {vol.Required("type"): f"{DOMAIN}/identify", **_DISPLAY, vol.Required("show"): bool}
)
@websocket_api.async_response
async def _identify(
    hass: HomeAssistant, connection: ActiveConnection, message: Message
) -> None:
    """Unlike the button, this can end a sign, so that only one tile shows one."""
    player = _player(hass, connection, message)
    with translated_errors(player.device.label):
        coordinator = of_nec_display(player).coordinator
        signs = coordinator.config_entry.runtime_data.hub.signs
        job = signs.async_show if message["show"] else signs.async_end
        await job(coordinator.device.number)
    connection.send_result(message["id"])


COMMANDS = (_subscribe_site, _subscribe_settings, _cancel_job, _identify)
