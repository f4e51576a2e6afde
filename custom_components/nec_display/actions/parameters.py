"""Any parameter by its opcode, and the tuner."""

from dataclasses import asdict

import voluptuous as vol

from homeassistant.core import SupportsResponse
from homeassistant.helpers import config_validation as cv

from ..control import InvalidValueError
from ..control.nec import (
    MONITOR_ID,
    format_opcode,
    inputs,
    is_guarded,
    parameters,
    parse_opcode,
)
from ..entity import (
    DisplayEntity,
)
from ..runtime.renumbering import async_change_monitor_id
from .base import Action, Data, Response, whole_number


def _opcode(data: Data) -> int:
    # YAML reads an unquoted 0x0278 or 0060 as a number, and which was meant is lost.
    if not isinstance(data["opcode"], str):
        raise InvalidValueError("opcode_not_text", value=data["opcode"])
    return parse_opcode(data["opcode"])


async def get_parameter(player: DisplayEntity, data: Data) -> Response:
    """Read a parameter."""
    opcode = _opcode(data)
    reply = await player.display.run(parameters.get_parameter(opcode))
    return {
        "opcode": format_opcode(opcode),
        "value": reply.value,
        "maximum": reply.maximum,
        "type": "action" if reply.is_action else "setting",
    }


async def set_parameter(player: DisplayEntity, data: Data) -> None:
    """Write a parameter. It is never resent, since it may be a one-off action."""
    display, opcode = player.display, _opcode(data)
    command = parameters.set_parameter(opcode, data["value"], repeatable=False)
    if opcode == MONITOR_ID:
        await async_change_monitor_id(player.device, data["value"], command)
    elif command.selects:
        await display.run(command)
    else:
        reply = await display.run(command)
        display.read_again(format_opcode(opcode))
        # The display acknowledges such a value, and ignores it.
        if 0 < reply.maximum < data["value"]:
            raise InvalidValueError(
                "out_of_range", value=data["value"], minimum=0, maximum=reply.maximum
            )


async def get_tv_channel(player: DisplayEntity, _: Data) -> Response:
    """Read the tuner's channel."""
    return asdict(await player.display.run(inputs.read_tv_channel()))


async def set_tv_channel(player: DisplayEntity, data: Data) -> None:
    """Tune to a channel."""
    await player.display.run(
        inputs.set_tv_channel(inputs.Channel(data["major"], data["minor"]))
    )


ACTIONS = (
    Action(
        get_parameter,
        {vol.Required("opcode"): cv.match_all},
        SupportsResponse.ONLY,
    ),
    Action(
        set_parameter,
        {
            vol.Required("opcode"): cv.match_all,
            vol.Required("value"): whole_number,
        },
        is_dangerous=lambda data: is_guarded(_opcode(data)),
        is_once_per_chain=lambda data: _opcode(data) == MONITOR_ID,
    ),
    Action(get_tv_channel, response=SupportsResponse.ONLY),
    Action(
        set_tv_channel,
        {
            vol.Required("major"): whole_number,
            vol.Optional("minor", default=0): whole_number,
        },
    ),
)
