"""Every NEC setting, one row each. All that lists or changes settings goes by these.

A row that is `on_demand` has no entity. Its number is the display's own, since backups
of every release hold that. Owners and dependencies are mostly inferred from the menus.
"""

from .. import opcodes
from . import (
    audio,
    color,
    geometry,
    inputs,
    menu,
    network,
    picture,
    power,
    protection,
    room,
    second_picture,
    stored,
    wall,
)

#: In the order of exploration.
SETTINGS = (
    *picture.ROWS,
    *audio.ROWS,
    *second_picture.ROWS,
    *wall.ROWS,
    *power.ROWS,
    *room.ROWS,
    *protection.ROWS,
    *stored.ROWS,
    *color.ROWS,
    *geometry.ROWS,
    *inputs.ROWS,
    *menu.ROWS,
    *network.ROWS,
)

_GUARDED = {each.name for row in SETTINGS if row.guarded for each in row.accesses}


def is_guarded(opcode: int) -> bool:
    """Tell whether writing a parameter can do harm."""
    return opcode in opcodes.HARMFUL or opcodes.format_opcode(opcode) in _GUARDED
