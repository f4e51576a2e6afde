"""Changes settings by name, on any number of displays and walls.

A call is checked on all its displays before any is written to. A name or value that
suits none of them is an error. What fails on some is reported, and stops no other.
"""

from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from typing import Any

from homeassistant.core import ServiceCall, ServiceResponse
from homeassistant.exceptions import HomeAssistantError

from ..const import CONF_CONFIRM, DOMAIN
from ..control import (
    BACKLIGHT,
    FIRMWARE,
    OVERRULED,
    ControlError,
    InvalidValueError,
    Job,
    Priority,
    run_together,
    typed,
    words,
)
from ..control.nec import ENGINE, ChangeWithSchedules
from ..coordinator import schedules_of
from ..runtime.devices import DisplayDevice, label_of, listing
from ..runtime.errors import all_of, async_require_admin, translated_errors
from ..runtime.jobs import JobKind
from ..walls.device import WallDevice, is_spread
from . import named_settings
from .named_settings import SETTINGS
from .pasted import settings_in
from .targets import (
    Targets,
    async_targets,
    by_player,
    displays_in,
    require_answering,
)

_UNSUPPORTED, _NOT_SPREAD = "unsupported", "not_spread"
#: By the reason of a refusal, an error that says more than the usual one.
_ERRORS = {
    _UNSUPPORTED: "setting_unsupported",
    _NOT_SPREAD: "setting_not_spread",
    "standby": "setting_needs_power",
    "cuts_link": "setting_cuts_link",
    "read_only": "setting_read_only",
}


class _DisplayChange:
    """One display's part of a call."""

    def __init__(
        self,
        device: DisplayDevice,
        wall: WallDevice | None,
        given: dict[str, Any],
        labels: words.Labels,
    ) -> None:
        """`wall` is the one through which alone the display is meant."""
        self.device = device
        #: By setting, why the display cannot take its value.
        self._wanted, self.errors = named_settings.values_for(device, given, labels)
        rows = device.display.features
        self._own = [k for k in self._wanted if wall and not is_spread(rows[k])]
        for key in self._own:
            del self._wanted[key]
        #: The setting that stands in for a matched wall's backlight.
        self._level_key = BACKLIGHT
        level = self._wanted.get(BACKLIGHT)
        if (
            wall
            and isinstance(level, int)
            and level <= wall.display.bounds(BACKLIGHT).maximum
        ):
            del self._wanted[BACKLIGHT]
            self._level_key, own = wall.display.setting_for(
                device.display, BACKLIGHT, level
            )
            if (match := wall.display.match) and self._wanted.get(ENGINE) is False:
                # The luminance stands in only while SpectraView is on.
                own = match.backlight_at(device.display, level)
                self._level_key = BACKLIGHT
            self._wanted[self._level_key] = own

    def begin(self, job: Job, origin: str) -> None:
        self.change = ChangeWithSchedules(
            self.device.display, self._wanted, job, origin
        )
        skipped = self.change.report.skipped
        skipped |= {key: each.reason for key, each in self.errors.items()}
        skipped |= dict.fromkeys(self._own, _NOT_SPREAD)

    async def async_check(self) -> None:
        try:
            require_answering(self.device.display)
            self.errors |= await self.change.check()
        except ControlError as err:
            self.change.give_up(err)

    def _name(self, key: str) -> str:
        return BACKLIGHT if key == self._level_key else key

    @property
    def refused(self) -> dict[str, str]:
        report = self.change.report
        return {
            self._name(k): why for k, why in (report.skipped | report.failed).items()
        }

    @property
    def response(self) -> dict[str, Any]:
        report = self.change.report
        parts = {
            "changed": report.changed,
            "unchanged": report.unchanged,
            "kept": report.kept,
        }
        named = {name: list(map(self._name, keys)) for name, keys in parts.items()}
        return named | {"refused": self.refused}


async def _async_check_all(changes: Sequence[_DisplayChange]) -> None:
    """The first display of a model tells its like their settings and ranges."""
    by_model = {
        (each.device.display.model, each.device.display.value(FIRMWARE)): each
        for each in reversed(changes)
        if each.device.display.is_on
    }
    first = list(by_model.values())
    await all_of(each.async_check() for each in first)
    await all_of(each.async_check() for each in changes if each not in first)


def _refuse_what_suits_none(changes: Sequence[_DisplayChange]) -> None:
    for change in changes:
        for key, error in change.errors.items():
            suits_none = all(
                each.change.failure or key in each.change.report.skipped
                for each in changes
            )
            if suits_none and error.reason != _UNSUPPORTED:
                with translated_errors(change.device.label):
                    raise error


def _raise_for_refusals(changes: Sequence[_DisplayChange]) -> None:
    """Without a response, only an error can tell. A newer value is no fault."""
    refused = {
        each: keys
        for each in changes
        if (keys := [k for k, why in each.refused.items() if why != OVERRULED])
    }
    if not refused:
        return
    first, name = next(iter(refused)), label_of(each.device for each in refused)
    keys = list(dict.fromkeys(key for own in refused.values() for key in own))
    reasons = {each.refused[k] for each, own in refused.items() for k in own}
    reason = reasons.pop() if len(reasons) == 1 else ""
    # A bad value's own error would read as if nothing had been written.
    is_partial = any(
        each.change.report.changed or each.change.report.kept for each in changes
    )
    error = first.change.failure or (None if is_partial else first.errors.get(keys[0]))
    if error and (reason or len(refused) == 1) and reason != _UNSUPPORTED:
        with translated_errors(name):
            raise error
    raise HomeAssistantError(
        translation_domain=DOMAIN,
        translation_key=_ERRORS.get(reason, "settings_refused"),
        translation_placeholders={"name": name, "field": listing(keys)},
    )


async def _async_given(
    call: ServiceCall, devices: Sequence[DisplayDevice], labels: words.Labels
) -> Mapping[str, Any]:
    """Return the call's values by name, if the user may set them."""
    rows = named_settings.rows_of(devices)
    pasted = await call.hass.async_add_executor_job(settings_in, call.data[SETTINGS])
    given = typed.by_name(SETTINGS, pasted, named_settings.names_in(rows), labels.keys)
    if not given:
        raise InvalidValueError("missing_field", field=SETTINGS)
    if any(rows[key].guarded for key in given.keys() & rows.keys()):
        await async_require_admin(call.hass, call.context)
        if not call.data[CONF_CONFIRM]:
            raise InvalidValueError("needs_confirmation")
    return given


async def _async_run(
    targets: Targets, changes: Mapping[DisplayDevice, _DisplayChange]
) -> None:
    """A wall's tiles go in step. Any other display goes at its own pace."""
    left, teams = dict(changes), []
    for wall in (each for each in targets.values() if isinstance(each, WallDevice)):
        teams.append([left.pop(each).change for each in wall.members if each in left])
        for change in teams[-1]:
            change.hold = wall.display.hold
    teams += ([each.change] for each in left.values())
    await all_of(map(run_together, filter(None, teams)))
    for device, each in changes.items():
        rows = device.display.features
        if any(rows[key].control is None for key in each.change.report.changed):
            schedules_of(device).async_note()


def _wall_response(tiles: dict[str, dict[str, Any]]) -> dict[str, Any]:
    """Each part has what any tile's has. A refusal on one outweighs the rest."""
    refused = {k: why for own in tiles.values() for k, why in own["refused"].items()}
    response, told = dict[str, Any](), set(refused)
    for part in ("changed", "kept", "unchanged"):
        keys = (key for own in tiles.values() for key in own[part] if key not in told)
        response[part] = list(dict.fromkeys(keys))
        told.update(response[part])
    return response | {"refused": refused, "tiles": tiles}


async def async_set_settings(call: ServiceCall) -> ServiceResponse:
    """Change the settings, and tell what became of them."""
    targets = await async_targets(call)
    devices, labels = displays_in(targets), await named_settings.async_labels(call.hass)
    with translated_errors(label_of(targets.values())):
        given = dict(await _async_given(call, devices, labels))
    targeted = (each for each in targets.values() if isinstance(each, WallDevice))
    walls = {
        tile: wall
        # Of two walls that share a tile, the one with a match has the last word.
        for wall in sorted(targeted, key=lambda each: bool(each.display.match))
        for tile in wall.members
        # A wall's match also holds for tiles that are targeted along with it.
        if tile not in targets.values() or (wall.display.match and BACKLIGHT in given)
    }
    changes = {d: _DisplayChange(d, walls.get(d), given, labels) for d in devices}
    listed = list(changes.values())
    with ExitStack() as jobs:
        for device, each in changes.items():
            job = device.jobs.at_once(JobKind.CHANGE, call.context, Priority.QUESTION)
            each.begin(jobs.enter_context(job), call.context.id)
        _refuse_what_suits_none(listed)
        await _async_check_all(listed)
        _refuse_what_suits_none(listed)
        await _async_run(targets, changes)
    if not call.return_response:
        _raise_for_refusals(listed)
        return None
    return {
        player: changes[each].response
        if isinstance(each, DisplayDevice)
        else _wall_response(
            by_player({t: changes[t].response for t in each.members if t in changes})
        )
        for player, each in targets.items()
    }
