"""Text kept in a display: input names and asset data."""

from ...display.display import Display
from ...errors import InvalidValueError
from ...features.facts import INPUT, INPUT_NAMES
from ..commands import identity, inputs
from ..commands.base import sendable
from ..input_accesses import AnyInputNames


async def name_input(display: Display, code: int | None, name: str | None) -> None:
    """Name an input (by default the one being shown), or reset it with no name."""
    if name is not None:
        sendable(name, inputs.NAME_LIMIT)
    reaches_any = await display.access_name(INPUT_NAMES) == AnyInputNames.name
    if code is None or not reaches_any:
        current = (await display.fetch(INPUT)).value
        if code not in {None, current}:
            raise InvalidValueError("input_not_current")
        code = int(current)
    if name is None and reaches_any:
        await display.run(inputs.reset_input_name(code))
    elif name is None:
        await display.run(inputs.reset_current_input_name())
    elif reaches_any:
        await display.run(inputs.set_input_name(code, name))
    else:
        await display.run(inputs.set_current_input_name(name))
    read = (
        inputs.read_input_name(code)
        if reaches_any
        else inputs.read_current_input_name()
    )
    kept = {f"{code:02X}": await display.run(read)}
    display.note_value(INPUT_NAMES, (display.value(INPUT_NAMES) or {}) | kept)
    display.read_when_free(INPUT_NAMES)


async def read_asset_data(display: Display) -> str:
    """Read the asset data."""
    text = await display.run(identity.read_asset_data(0))
    if len(text) == identity.ASSET_PIECE:
        text += await display.run(identity.read_asset_data(identity.ASSET_PIECE))
    return text


async def write_asset_data(display: Display, text: str) -> None:
    """Replace the asset data."""
    sendable(text, identity.ASSET_SIZE)
    for offset in (0, identity.ASSET_PIECE):
        piece = text[offset : offset + identity.ASSET_PIECE]
        await display.run(identity.write_asset_data(offset, piece))
