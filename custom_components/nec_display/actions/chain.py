"""Auto ID, the auto tile matrix and setting copy."""

import re

import voluptuous as vol

from homeassistant.core import SupportsResponse
from homeassistant.helpers import config_validation as cv

from ..control import INPUT, InvalidValueError
from ..control.nec import (
    DISPLAYPORTS,
    family_of,
    multi_display,
    renumbering,
    setting_copy,
)
from ..entity import (
    DisplayEntity,
)
from ..runtime.renumbering import async_renumber
from .base import Action, Data, Response, always, require, whole_number

#: Only newer models are told this. Their code 0 is for other inputs.
_DISPLAYPORT_VERSIONS = {"1.1a": 1, "1.2": 2}


async def run_auto_id(player: DisplayEntity, _: Data) -> Response:
    """Number the chain, and follow the new IDs."""
    job = renumbering.auto_id(player.display.model)
    return {"monitor_ids": await async_renumber(player.device, job)}


async def reset_auto_id(player: DisplayEntity, _: Data) -> Response:
    """Undo Auto ID, and follow the new IDs."""
    job = renumbering.auto_id_reset(player.display.model)
    return {"monitor_ids": await async_renumber(player.device, job)}


async def auto_tile_matrix(player: DisplayEntity, data: Data) -> Response:
    """Read or write the size of the automatic wall, build it, or undo it."""
    display = player.display
    if data["operation"] == "read":
        columns, rows = await display.run(multi_display.read_auto_tile_size())
        return {"columns": columns, "rows": rows}
    is_newer = family_of(display.model).newer_auto_tile
    if data["operation"] == "reset":
        await display.run(multi_display.reset_auto_tile_matrix(is_newer=is_newer))
        for each in player.device.chain.displays.values():
            each.read_again()
        return {}
    require(data, "columns", "rows")
    size = {"columns": data["columns"], "rows": data["rows"]}
    if data["operation"] == "write":
        await display.run(multi_display.set_auto_tile_size(**size))
        return size
    source = (await display.fetch(INPUT)).value
    displayport = None
    if is_newer:
        displayport = 0
        if source in DISPLAYPORTS:
            require(data, "displayport_version")
            displayport = _DISPLAYPORT_VERSIONS[data["displayport_version"]]
    command = multi_display.run_auto_tile_matrix(
        **size, source=source, per_input=data["per_input"], displayport=displayport
    )
    return size | {
        "monitor_ids": await async_renumber(
            player.device, renumbering.Renumbering(command)
        )
    }


def _copy_mask(player: DisplayEntity, data: Data) -> bytes:
    if "mask" not in data:
        require(data, "groups")
        return setting_copy.encode(player.display.model, data["groups"])
    if "groups" in data or not re.fullmatch(r"[0-9A-Fa-f]{8}", data["mask"]):
        raise InvalidValueError("invalid_mask")
    return bytes.fromhex(data["mask"])


async def copy_settings(player: DisplayEntity, data: Data) -> Response:
    """Read or choose what a copy takes, or copy it to the rest of the chain."""
    display, operation = player.display, data["operation"]
    if operation == "write" or (
        operation == "start" and data.keys() & {"groups", "mask"}
    ):
        await display.run(multi_display.set_copy_selection(_copy_mask(player, data)))
    mask = await display.run(multi_display.read_copy_selection())
    if operation == "start":
        await display.run(multi_display.start_copy())
        for each in player.device.chain.displays.values():
            each.read_again()
    return {
        "groups": setting_copy.decode(display.model, mask),
        "mask": mask.hex().upper(),
    }


def _changes_something(data: Data) -> bool:
    return bool(data["operation"] != "read")


def _acts_on_the_chain(data: Data) -> bool:
    return data["operation"] in {"start", "reset"}


_OPERATIONS = ["read", "write", "start"]
ACTIONS = (
    Action(run_auto_id, {}, SupportsResponse.OPTIONAL, always, always),
    Action(reset_auto_id, {}, SupportsResponse.OPTIONAL, always, always),
    Action(
        auto_tile_matrix,
        {
            vol.Required("operation"): vol.In([*_OPERATIONS, "reset"]),
            vol.Optional("columns"): whole_number,
            vol.Optional("rows"): whole_number,
            vol.Optional("per_input", default=False): cv.boolean,
            vol.Optional("displayport_version"): vol.All(
                cv.string, vol.In(list(_DISPLAYPORT_VERSIONS))
            ),
        },
        SupportsResponse.OPTIONAL,
        _changes_something,
        _acts_on_the_chain,
    ),
    Action(
        copy_settings,
        {
            vol.Required("operation"): vol.In(_OPERATIONS),
            vol.Optional("groups"): vol.All(
                cv.ensure_list, [vol.In(setting_copy.GROUPS)]
            ),
            vol.Optional("mask"): cv.string,
        },
        SupportsResponse.OPTIONAL,
        _changes_something,
        _acts_on_the_chain,
    ),
)
