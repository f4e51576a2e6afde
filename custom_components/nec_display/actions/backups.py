"""Back up, compare and restore a display's settings."""

from typing import Any

import voluptuous as vol

from homeassistant.const import CONF_NAME
from homeassistant.core import (
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
    callback,
)
from homeassistant.helpers import (
    config_validation as cv,
    service,
)

from ..backups.pasted import read_pasted
from ..backups.store import BackupKind, async_get_backups
from ..const import DOMAIN
from ..control import InvalidValueError
from ..control.nec import Backup, Category, differences
from ..entity import (
    DisplayEntity,
    async_player,
    of_nec_display,
)
from ..runtime.errors import translated_errors
from ..runtime.names import player_of
from .base import Action, Data, Response, always, short_name

SETTINGS, OTHER = "settings", "display"
_LISTED = ("id", "name", "kind", "created", "model", "serial")
_SOURCES: dict[Any, Any] = {
    vol.Optional(CONF_NAME): short_name,
    vol.Optional(SETTINGS): vol.Any(dict, str),
}


async def _source(player: DisplayEntity, data: Data, *fields: str) -> Backup:
    hass = player.hass
    if len(data.keys() & fields) != 1:
        raise InvalidValueError("one_source", field=", ".join(fields))
    if SETTINGS in data:
        return await hass.async_add_executor_job(read_pasted, data[SETTINGS])
    if OTHER in data:
        other = of_nec_display(async_player(hass, data[OTHER]))
        with translated_errors(other.device.label):
            return await other.backups.async_read()
    store = player.backups.store
    return await store.async_load(store.find(data[CONF_NAME], player.backups.owner))


async def back_up_settings(player: DisplayEntity, data: Data) -> Response:
    """Read all settings, and store them under a name."""
    backup = await player.backups.async_read()
    store, owner = player.backups.store, player.backups.owner
    record = await store.async_add(owner, backup, BackupKind.MANUAL, data[CONF_NAME])
    return {"id": record.id, "name": record.name} | backup.as_dict()


async def compare_settings(player: DisplayEntity, data: Data) -> Response:
    """List the differences from a backup, pasted settings or another display."""
    other = await _source(player, data, CONF_NAME, SETTINGS, OTHER)
    found = differences(await player.backups.async_read(), other)
    if SETTINGS in data:
        found = {key: each for key, each in found.items() if key in other.values}
    return {"differences": found}


async def restore_settings(player: DisplayEntity, data: Data) -> Response:
    """Write what differs from a backup or from pasted settings."""
    backup = await _source(player, data, CONF_NAME, SETTINGS)
    return await player.backups.async_restore(backup, data["include"])


async def _async_list(call: ServiceCall) -> ServiceResponse:
    store = await async_get_backups(call.hass)
    listed: list[Any] = []
    for record in reversed(store.index):
        line = {name: getattr(record, name) for name in _LISTED}
        listed.append(line | {"display": player_of(call.hass, record.owner)})
    return {"backups": listed}


async def _async_delete(call: ServiceCall) -> None:
    store = await async_get_backups(call.hass)
    with translated_errors(call.service):
        await store.async_delete(store.find(call.data[CONF_NAME]))


ACTIONS = (
    Action(
        back_up_settings,
        {vol.Required(CONF_NAME): short_name},
        response=SupportsResponse.OPTIONAL,
    ),
    Action(
        compare_settings,
        _SOURCES | {vol.Optional(OTHER): cv.entity_id},
        response=SupportsResponse.ONLY,
    ),
    Action(
        restore_settings,
        _SOURCES
        | {
            vol.Optional("include", default=list): vol.All(
                cv.ensure_list, [vol.Coerce(Category)]
            )
        },
        response=SupportsResponse.OPTIONAL,
        is_dangerous=always,
    ),
)


@callback
def async_register(hass: HomeAssistant) -> None:
    """Make the actions available that need no display."""
    hass.services.async_register(
        DOMAIN, "list_backups", _async_list, vol.Schema({}), SupportsResponse.ONLY
    )
    schema = vol.Schema({vol.Required(CONF_NAME): short_name})
    service.async_register_admin_service(
        hass, DOMAIN, "delete_backup", _async_delete, schema
    )
