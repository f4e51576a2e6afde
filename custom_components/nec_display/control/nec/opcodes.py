"""What is known of parameters beyond their use as features."""

import re

from ..errors import InvalidValueError

TEMPERATURE_SELECTOR, TEMPERATURE = 0x0278, 0x0279
FAN_SELECTOR, FAN_STATE = 0x027A, 0x027B
SELECTORS = frozenset({TEMPERATURE_SELECTOR, FAN_SELECTOR})
MONITOR_ID = 0x023E
AUTO_SETUP = 0x001E
#: One-off actions on the computer in a slot.
SLOT_BUTTONS = {
    "slot_pc_start": 0x10C2,
    "slot_pc_force_off": 0x10C3,
    "slot_power_button": 0x11DB,
    "compute_module_power_button": 0x11E0,
}
INPUT, INPUT_EXTENDED = 0x0060, 0x1106

#: Inputs, auto setup and resets keep the display busy.
PAUSING = frozenset(
    {INPUT, INPUT_EXTENDED, 0x0273, *range(0x110E, 0x1112), AUTO_SETUP, 0x0004, 0x02CB}
)

_RESETS = "0004 0006 0008 00B0 0231 02CB 02E4 02F8 1070 1071 10BD 10BF"
_SERVICE_CODES = (
    "02C3 02C8 02CA 02F9 1000 1001 1002 103A 103B 103C 108A 1098 1099 109A 109B 109C "
    "109D 109E 109F 10A0 117E 1192 1193 1194"
)
_SLOT_RESETS = "119E 11DC 11E1"
#: Those that can do harm, and are no setting. A setting's row says so itself.
HARMFUL = frozenset(
    {
        MONITOR_ID,
        *SLOT_BUTTONS.values(),
        *(
            int(each, 16)
            for each in f"{_RESETS} {_SERVICE_CODES} {_SLOT_RESETS}".split()
        ),
    }
)

_SPELLING = re.compile(
    r"(?:0x)?([0-9a-f]{2})h?[-_:, ]*(?:0x)?([0-9a-f]{2})h?", re.IGNORECASE
)


def parse_opcode(text: str) -> int:
    """Read page and code from 02-78, 0278, 0x0278 or 0278h."""
    if (match := _SPELLING.fullmatch(text.strip())) is None:
        raise InvalidValueError("invalid_opcode", value=text)
    return int(match[1] + match[2], 16)


def format_opcode(opcode: int) -> str:
    """Write an opcode as the manuals do."""
    return f"{opcode >> 8:02X}-{opcode & 0xFF:02X}"
