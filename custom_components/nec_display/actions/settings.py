"""Read and change any settings by name, on any number of displays.

A call is checked on all its displays before any is written to. A name or value that
suits none of them is an error. What fails on some is reported, and stops no other.
"""

import asyncio
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
import re
from typing import Any

import voluptuous as vol

from homeassistant.core import (
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
    callback,
)
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import config_validation as cv

from ..const import CONF_CONFIRM, DOMAIN
from ..control import (
    FIRMWARE,
    OVERRULED,
    Change,
    ControlError,
    InvalidValueError,
    NoReplyError,
    Priority,
    Report,
    read_some,
    require_on,
    typed,
    words,
)
from ..control.nec import ChangeWithSchedules, as_asked, as_lists
from ..entity import DisplayEntity
from ..runtime.errors import all_of, async_require_admin, translated_errors
from ..runtime.jobs import JobKind
from . import named_settings
from .pasted import settings_in
from .targets import async_targeted_players

SETTINGS = "settings"
_UNSUPPORTED = "unsupported"
#: By the reason of a refusal, an error that says more than the usual one.
_ERRORS = {
    _UNSUPPORTED: "setting_unsupported",
    "standby": "setting_needs_power",
    "cuts_link": "setting_cuts_link",
    "read_only": "setting_read_only",
}
#: How many refusals an error spells out.
_MOST_TOLD = 5


async def _async_displays(call: ServiceCall) -> list[DisplayEntity]:
    players = await async_targeted_players(call)
    if displays := [each for each in players if isinstance(each, DisplayEntity)]:
        return displays
    with translated_errors(call.service):
        raise InvalidValueError("no_display_targeted")


def _label(players: Sequence[DisplayEntity]) -> str:
    names = [each.device.label for each in players[:_MOST_TOLD]]
    return ", ".join(names + ["…"] * (len(players) > _MOST_TOLD))


def _require_answering(player: DisplayEntity) -> None:
    if player.display.error:
        raise player.display.error
    if not player.display.available:
        raise NoReplyError


# ---- Reading


async def _async_read(
    player: DisplayEntity, keys: list[str] | None, call: ServiceCall
) -> dict[str, Any]:
    display, rows = player.display, player.display.features.settings
    _require_answering(player)
    wanted = list(rows if keys is None else filter(rows.__contains__, keys))
    priority = Priority.JOB if keys is None else Priority.QUESTION
    with player.device.jobs.at_once(JobKind.READ, call.context, priority) as job:
        if not display.is_on:
            await require_on(display, job)
        found = await read_some(display, wanted, job, skips_lacking=keys is None)
    values = {key: words.plain(rows[key], each) for key, each in found.values.items()}
    return as_lists(values) if keys is None else as_asked(values, keys)


async def _async_get(call: ServiceCall) -> ServiceResponse:
    players, keys = await _async_displays(call), None
    if names := call.data.get(SETTINGS):
        rows = named_settings.rows_of(each.device for each in players)
        labels = await named_settings.async_labels(call.hass)
        with translated_errors(_label(players)):
            keys = named_settings.keys_named(names, rows, labels)
    reads = (_async_read(each, keys, call) for each in players)
    found = await asyncio.gather(*reads, return_exceptions=True)
    has_any = any(isinstance(each, dict) for each in found)
    response: dict[str, Any] = {}
    for player, values in zip(players, found, strict=True):
        if isinstance(values, ControlError) and has_any:
            response[player.entity_id] = {"error": values.reason}
        elif isinstance(values, BaseException):
            with translated_errors(player.device.label):
                raise values
        else:
            response[player.entity_id] = values
    return response


# ---- Changing


class _DisplayChange:
    """One display's part of a call."""

    def __init__(
        self,
        player: DisplayEntity,
        change: Change,
        errors: dict[str, InvalidValueError],
    ) -> None:
        self.player = player
        self.report = change.report
        #: By setting, why the display cannot take its value.
        self.errors = errors
        #: What stopped the display as a whole.
        self.failure: ControlError | None = None
        self._change = change
        self.report.skipped |= {key: each.reason for key, each in errors.items()}

    async def async_check(self) -> None:
        try:
            _require_answering(self.player)
            self.errors |= await self._change.check()
        except ControlError as err:
            self.failure = err
            self._change.give_up(err)

    async def async_run(self) -> None:
        try:
            if self.failure is None:
                await self._change.run()
        except ControlError as err:
            self.failure = err
        rows = self.player.display.features
        if any(rows[key].control is None for key in self.report.changed):
            self.player.schedules.async_note()


async def _async_check_all(changes: Sequence[_DisplayChange]) -> None:
    """The first display of a model tells its like their settings and ranges."""
    by_model = {
        (each.player.display.model, each.player.display.value(FIRMWARE)): each
        for each in reversed(changes)
        if each.player.display.is_on
    }
    first = list(by_model.values())
    await all_of(each.async_check() for each in first)
    await all_of(each.async_check() for each in changes if each not in first)


def _refuse_what_suits_none(changes: Sequence[_DisplayChange]) -> None:
    for change in changes:
        for key, error in change.errors.items():
            suits_none = all(
                each.failure or key in each.report.skipped for each in changes
            )
            if suits_none and error.reason != _UNSUPPORTED:
                with translated_errors(change.player.device.label):
                    raise error


def _refusals(report: Report) -> dict[str, str]:
    return report.skipped | report.failed


def _raise_for_refusals(changes: Sequence[_DisplayChange]) -> None:
    """Without a response, only an error can tell. A newer value is no fault."""
    refused = {
        each: keys
        for each in changes
        if (
            keys := [k for k, why in _refusals(each.report).items() if why != OVERRULED]
        )
    }
    if not refused:
        return
    first, name = next(iter(refused)), _label([each.player for each in refused])
    keys = list(dict.fromkeys(key for own in refused.values() for key in own))
    reasons = {_refusals(each.report)[k] for each, own in refused.items() for k in own}
    reason = reasons.pop() if len(reasons) == 1 else ""
    error = first.failure or first.errors.get(keys[0])
    if error and (reason or len(refused) == 1) and reason != _UNSUPPORTED:
        with translated_errors(name):
            raise error
    raise HomeAssistantError(
        translation_domain=DOMAIN,
        translation_key=_ERRORS.get(reason, "settings_refused"),
        translation_placeholders={"name": name, "field": ", ".join(keys[:_MOST_TOLD])},
    )


async def _async_given(
    call: ServiceCall, players: Sequence[DisplayEntity], labels: words.Labels
) -> Mapping[str, Any]:
    """Return the call's values by name, if the user may set them."""
    rows = named_settings.rows_of(each.device for each in players)
    pasted = await call.hass.async_add_executor_job(settings_in, call.data[SETTINGS])
    given = typed.by_name(SETTINGS, pasted, named_settings.names_in(rows), labels.keys)
    if not given:
        raise InvalidValueError("missing_field", field=SETTINGS)
    if any(rows[key].guarded for key in given.keys() & rows.keys()):
        await async_require_admin(call.hass, call.context)
        if not call.data[CONF_CONFIRM]:
            raise InvalidValueError("needs_confirmation")
    return given


async def _async_set(call: ServiceCall) -> ServiceResponse:
    players = await _async_displays(call)
    labels = await named_settings.async_labels(call.hass)
    with translated_errors(_label(players)):
        given = dict(await _async_given(call, players, labels))
    with ExitStack() as jobs:
        changes = []
        for player in players:
            wanted, errors = named_settings.values_for(player.device, given, labels)
            job = jobs.enter_context(
                player.device.jobs.at_once(
                    JobKind.CHANGE, call.context, Priority.QUESTION
                )
            )
            change = ChangeWithSchedules(player.display, wanted, job, call.context.id)
            changes.append(_DisplayChange(player, change, errors))
        _refuse_what_suits_none(changes)
        await _async_check_all(changes)
        _refuse_what_suits_none(changes)
        await all_of(each.async_run() for each in changes)
    if not call.return_response:
        _raise_for_refusals(changes)
        return None
    return {each.player.entity_id: _response(each.report) for each in changes}


def _response(report: Report) -> dict[str, Any]:
    return {
        "changed": report.changed,
        "unchanged": report.unchanged,
        "kept": report.kept,
        "refused": _refusals(report),
    }


def name_list(value: Any) -> list[Any]:
    """Take a list of names, or a text with one on each line or between commas."""
    if isinstance(value, str):
        parts = (each.strip(" \t\r-[]\"'") for each in re.split(r"[,;\n]", value))
        return list(filter(None, parts))
    return cv.ensure_list(value)


@callback
def async_register(hass: HomeAssistant) -> None:
    """Make the actions available."""
    get_fields: Any = {vol.Optional(SETTINGS): name_list}
    set_fields: Any = {
        vol.Required(SETTINGS): vol.Any(dict, str),
        vol.Optional(CONF_CONFIRM, default=False): cv.boolean,
    }
    for name, handler, fields, response in (
        ("get_settings", _async_get, get_fields, SupportsResponse.ONLY),
        ("set_settings", _async_set, set_fields, SupportsResponse.OPTIONAL),
    ):
        schema = cv.make_entity_service_schema(fields)
        hass.services.async_register(DOMAIN, name, handler, schema, response)
