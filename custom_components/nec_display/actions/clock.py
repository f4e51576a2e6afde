"""The clock and daylight saving."""

from typing import Any

import voluptuous as vol

from homeassistant.core import SupportsResponse
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType

from ..control.nec import clock, daylight_saving, within
from ..entity import (
    DisplayEntity,
)
from .base import Action, Data, Response, minute_of_day, require, whole_number

_PARTS: dict[str, Any] = {
    "month": whole_number,
    "week": whole_number,
    "weekday": vol.In(daylight_saving.WEEKDAYS),
    "time": minute_of_day,
}
_RULE_FIELDS = {
    f"{edge}_{part}": check
    for edge in ("start", "end")
    for part, check in _PARTS.items()
}


async def get_clock(player: DisplayEntity, _: Data) -> Response:
    """Read the clock."""
    now = await player.display.run(clock.read_clock())
    return {
        "datetime": now.time and now.time.isoformat(),
        "daylight_saving": now.daylight_saving,
    }


async def get_daylight_saving(player: DisplayEntity, _: Data) -> Response:
    """Read the rule, in the fields that `set_daylight_saving` takes."""
    held = await daylight_saving.read(player.display)
    response: dict[str, Any] = dict.fromkeys([*_RULE_FIELDS, "shift"])
    if rule := held.rule:
        response["shift"] = rule.shift
        for edge, each in (("start", rule.start), ("end", rule.end)):
            values = (
                each.month,
                each.week,
                each.weekday,
                each.time.isoformat("minutes"),
            )
            response.update(
                zip((f"{edge}_{part}" for part in _PARTS), values, strict=True)
            )
    return {
        "enabled": held.enabled,
        **response,
        "digits": held.digits and held.digits.value,
    }


def _changeover(data: Data, edge: str) -> daylight_saving.Changeover:
    month, week, weekday, time = (data[f"{edge}_{part}"] for part in _PARTS)
    return daylight_saving.Changeover(
        within(month, 1, 12), within(week, 1, 5), weekday, time
    )


async def set_daylight_saving(player: DisplayEntity, data: Data) -> None:
    """Write the rule, switch it on or off, or both."""
    if "enabled" not in data or data.keys() & {*_RULE_FIELDS, "shift"}:
        require(data, *_RULE_FIELDS)
        shift = data.get("shift", daylight_saving.SHIFTS[0])
        rule = daylight_saving.Rule(
            _changeover(data, "start"), _changeover(data, "end"), shift
        )
        await daylight_saving.write_rule(player.display, rule)
    if "enabled" in data:
        await daylight_saving.enable(player.display, enabled=data["enabled"])


_FIELDS: VolDictType = {
    vol.Optional("enabled"): cv.boolean,
    **{vol.Optional(name): check for name, check in _RULE_FIELDS.items()},
    vol.Optional("shift"): vol.All(whole_number, vol.In(daylight_saving.SHIFTS)),
}
ACTIONS = (
    Action(get_clock, response=SupportsResponse.ONLY),
    Action(get_daylight_saving, response=SupportsResponse.ONLY),
    Action(set_daylight_saving, _FIELDS),
)
