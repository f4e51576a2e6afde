"""Input names and asset data."""

import voluptuous as vol

from homeassistant.core import SupportsResponse
from homeassistant.helpers import config_validation as cv

from ..control.nec import texts
from ..entity import (
    DisplayEntity,
)
from .base import Action, Data, Response


async def set_input_name(player: DisplayEntity, data: Data) -> None:
    """Name an input on the display itself."""
    code = player.device.sources.code_for(data["source"]) if "source" in data else None
    await texts.name_input(player.display, code, data.get("name"))


async def reset_input_name(player: DisplayEntity, data: Data) -> None:
    """Give an input its factory name."""
    await set_input_name(player, data)


async def get_asset_data(player: DisplayEntity, _: Data) -> Response:
    """Read the asset data."""
    return {"text": await texts.read_asset_data(player.display)}


async def set_asset_data(player: DisplayEntity, data: Data) -> None:
    """Replace the asset data."""
    await texts.write_asset_data(player.display, data["text"])


ACTIONS = (
    Action(
        set_input_name,
        {vol.Optional("source"): cv.string, vol.Required("name"): cv.string},
    ),
    Action(reset_input_name, {vol.Optional("source"): cv.string}),
    Action(get_asset_data, response=SupportsResponse.ONLY),
    Action(set_asset_data, {vol.Required("text"): cv.string}),
)
