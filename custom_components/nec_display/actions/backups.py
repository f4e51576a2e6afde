"""Back up, compare and restore a display's settings, and look after its backups."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import voluptuous as vol

from homeassistant.auth.permissions.const import POLICY_CONTROL, POLICY_READ
from homeassistant.const import CONF_NAME
from homeassistant.core import (
    Context,
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
    callback,
)
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import config_validation as cv, service

from ..backups.store import BackupInfo, BackupKind, Maker, async_get_backups
from ..const import DOMAIN
from ..control import SERIAL, InvalidValueError, Owner
from ..control.nec import LISTS, OPTIONAL, Backup, as_lists, differences
from ..entity import DisplayEntity, async_player, of_nec_display
from ..runtime.errors import (
    async_is_admin,
    async_permissions,
    async_require_admin,
    translated_errors,
)
from ..runtime.jobs import JobKind
from ..runtime.names import player_of
from . import named_settings
from .base import Action, Data, Response, always, short_name
from .named_settings import SETTINGS, name_list
from .pasted import read_pasted

OTHER, REPLACE, ONLY = "display", "replace", "only"
_LISTED = ("id", "name", "kind", "created", "model", "serial")
_NAME: dict[Any, Any] = {vol.Required(CONF_NAME): short_name}
_NEW_NAME = _NAME | {vol.Optional(REPLACE, default=True): cv.boolean}
_SOURCES: dict[Any, Any] = {
    vol.Optional(CONF_NAME): short_name,
    vol.Optional(SETTINGS): vol.Any(dict, str),
}


async def _async_may_see(
    hass: HomeAssistant, context: Context | None
) -> Callable[[BackupInfo], bool]:
    """A backup is for those who may see its display, or else for administrators."""
    may = await async_permissions(hass, context)
    is_admin = await async_is_admin(hass, context)

    def may_see(record: BackupInfo) -> bool:
        player = player_of(hass, record.owner)
        return is_admin or (player is not None and may(player, POLICY_READ))

    return may_see


async def _async_load(
    hass: HomeAssistant, context: Context | None, name: str, owner: str | None = None
) -> tuple[BackupInfo, Backup]:
    store = await async_get_backups(hass)
    record = store.find(name, owner, await _async_may_see(hass, context))
    return record, await store.async_load(record)


async def _source(player: DisplayEntity, data: Data, *fields: str) -> Backup:
    hass, context = player.hass, data.context
    if len(data.keys() & fields) != 1:
        raise InvalidValueError("one_source", field=", ".join(fields))
    if SETTINGS in data:
        return await hass.async_add_executor_job(read_pasted, data[SETTINGS])
    if OTHER not in data:
        owner = player.backups.owner
        return (await _async_load(hass, context, data[CONF_NAME], owner))[1]
    if not (await async_permissions(hass, context))(data[OTHER], POLICY_CONTROL):
        raise Unauthorized(context, entity_id=data[OTHER], permission=POLICY_CONTROL)
    other = of_nec_display(async_player(hass, data[OTHER]))
    with translated_errors(other.device.label):
        return await other.backups.async_read(JobKind.COMPARE, context)


async def _async_maker(player: DisplayEntity, data: Data) -> Maker:
    is_admin = await async_is_admin(player.hass, data.context)
    return Maker(data.context.user_id, is_admin, data[REPLACE])


async def _async_check_name(player: DisplayEntity, data: Data) -> Maker:
    """The reading takes minutes, so the name is checked before it as well."""
    maker, serial = await _async_maker(player, data), player.display.value(SERIAL)
    player.backups.store.replaced_by(
        player.backups.owner, serial, data[CONF_NAME], maker
    )
    return maker


async def _async_has_own_backup(player: DisplayEntity, data: Data) -> bool:
    """A tile must not be given another tile's values."""
    store, owner, name = player.backups.store, player.backups.owner, data.get(CONF_NAME)
    copies = [
        r for r in store.index if (r.name, r.kind) == (name, BackupKind.BEFORE_RESTORE)
    ]
    if copies:
        # A tile on which a restore changed nothing has no undo copy.
        return any(each.owner == owner for each in copies)
    return not name or bool(store.find(name, owner, lambda each: each.owner == owner))


async def _async_check_restore(player: DisplayEntity, data: Data) -> bool:
    if CONF_NAME not in data:
        raise InvalidValueError("wall_needs_name")
    return await _async_has_own_backup(player, data)


async def back_up_settings(player: DisplayEntity, data: Data) -> Response:
    """Read all settings, and store them under a name."""
    store, owner, name = player.backups.store, player.backups.owner, data[CONF_NAME]
    maker = await _async_check_name(player, data)
    backup = await player.backups.async_read(JobKind.BACK_UP, data.context)
    record = await store.async_add(owner, backup, BackupKind.MANUAL, name, maker)
    return {"id": record.id, "name": record.name} | backup.as_dict()


async def compare_settings(player: DisplayEntity, data: Data) -> Response:
    """List the differences from a backup, pasted settings or another display."""
    other = await _source(player, data, CONF_NAME, SETTINGS, OTHER)
    here = await player.backups.async_read(JobKind.COMPARE, data.context)
    return {"differences": differences(here, other)}


async def _async_only(
    player: DisplayEntity, backup: Backup, names: list[Any]
) -> tuple[Backup, list[str]]:
    """Return a part of a backup, and the names that it has no value for.

    One slot of the schedules stands for all, since they are restored as one.
    """
    labels = await named_settings.async_labels(player.hass)
    rows = named_settings.rows_of([player.device])
    keys = set(named_settings.keys_named(names, rows, labels))
    if not keys.isdisjoint(schedules := LISTS["schedules"][0]):
        keys.update(schedules)
    values = {key: value for key, value in backup.values.items() if key in keys}
    missing = as_lists(dict.fromkeys(keys)).keys() - as_lists(values).keys()
    return replace(backup, values=values, first=[]), sorted(missing)


async def restore_settings(player: DisplayEntity, data: Data) -> Response:
    """Write what differs from a backup or from pasted settings."""
    backup, missing = await _source(player, data, CONF_NAME, SETTINGS), list[str]()
    if ONLY in data:
        backup, missing = await _async_only(player, backup, data[ONLY])
    report = await player.backups.async_restore(
        backup, data["include"], data.context, data.made_at
    )
    report["skipped"] |= dict.fromkeys(missing, "not_in_backup")
    return report


async def _async_list(call: ServiceCall) -> ServiceResponse:
    store = await async_get_backups(call.hass)
    may_see = await _async_may_see(call.hass, call.context)
    listed: list[Any] = []
    for record in filter(may_see, reversed(store.index)):
        line = {name: getattr(record, name) for name in _LISTED}
        pins = (player_of(call.hass, each) for each in record.pinned_for)
        listed.append(
            line
            | {
                "display": player_of(call.hass, record.owner),
                "pinned_for": list(filter(None, pins)),
            }
        )
    return {"backups": listed}


async def _async_get(call: ServiceCall) -> ServiceResponse:
    with translated_errors(call.service):
        record, backup = await _async_load(
            call.hass, call.context, call.data[CONF_NAME]
        )
    return {"id": record.id, "name": record.name} | backup.as_dict()


async def _async_import(call: ServiceCall) -> ServiceResponse:
    """Unlike an action with a target, this also serves a display that is dead."""
    hass, data = call.hass, call.data
    await async_require_admin(hass, call.context)
    with translated_errors(data[OTHER]):
        player = of_nec_display(async_player(hass, data[OTHER]))
    with translated_errors(player.device.label):
        try:
            backup = await hass.async_add_executor_job(read_pasted, data[SETTINGS])
        except InvalidValueError as err:
            if err.details.get("field") == SETTINGS:
                raise InvalidValueError("not_a_backup") from err
            raise
        maker = Maker(call.context.user_id, is_admin=True, may_replace=data[REPLACE])
        record = await player.backups.store.async_add(
            player.backups.owner, backup, BackupKind.IMPORTED, data[CONF_NAME], maker
        )
    return {"id": record.id, "name": record.name}


async def _async_delete(call: ServiceCall) -> None:
    store = await async_get_backups(call.hass)
    with translated_errors(call.service):
        await store.async_delete(store.find(call.data[CONF_NAME]))


ACTIONS = (
    Action(
        back_up_settings,
        _NEW_NAME,
        response=SupportsResponse.OPTIONAL,
        check_tile=_async_check_name,
    ),
    Action(
        compare_settings,
        _SOURCES | {vol.Optional(OTHER): cv.entity_id},
        response=SupportsResponse.ONLY,
        check_tile=_async_has_own_backup,
    ),
    Action(
        restore_settings,
        _SOURCES
        | {
            vol.Optional(ONLY): vol.All(name_list, vol.Length(min=1)),
            vol.Optional("include", default=list): vol.All(
                cv.ensure_list,
                [vol.All(vol.In([each.value for each in OPTIONAL]), vol.Coerce(Owner))],
            ),
        },
        response=SupportsResponse.OPTIONAL,
        is_dangerous=always,
        check_tile=_async_check_restore,
    ),
)


@callback
def async_register(hass: HomeAssistant) -> None:
    """Make the actions available that need no display to answer."""
    imported = _NEW_NAME | {
        vol.Required(OTHER): cv.entity_id,
        vol.Required(SETTINGS): vol.Any(dict, str),
    }
    for name, handler, fields, response in (
        ("list_backups", _async_list, {}, SupportsResponse.ONLY),
        ("get_backup", _async_get, _NAME, SupportsResponse.ONLY),
        ("import_backup", _async_import, imported, SupportsResponse.OPTIONAL),
    ):
        hass.services.async_register(
            DOMAIN, name, handler, vol.Schema(fields), response
        )
    service.async_register_admin_service(
        hass, DOMAIN, "delete_backup", _async_delete, vol.Schema(_NAME)
    )
