"""What is known of parameters beyond their use as features."""

from collections.abc import Mapping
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
PAUSING = frozenset({INPUT, INPUT_EXTENDED, 0x0273, 0x110F, AUTO_SETUP, 0x0004, 0x02CB})

_DANGERS = {
    "reset": ("0004 0006 0008 00B0 0231 02CB 02E4 02F8 1070 1071 10BD 10BF"),
    "lockout": (
        "00FB 023F 1089 10D4 10D5 10D6 10D7 10D8 10D9 10DA 10DB 10DC 1169 116A 116B "
        "116C 116D 116E 116F 1170 11E4"
    ),
    "address": ("023E 107F"),
    "link": (
        "029A 103E 1085 10D3 114F 1173 1180 11CF 11D0 11D1 11EE 11F0 11F1 11F2 11F3 "
        "11F4 1322 1323 1325 1326 1327 1328 1329 132A 132B 133A"
    ),
    "service": (
        "02C3 02C8 02CA 02F9 1000 1001 1002 103A 103B 103C 108A 1098 1099 109A 109B "
        "109C 109D 109E 109F 10A0 117E 1192 1193 1194"
    ),
    "power": (
        "1041 10C3 117C 1181 119B 119C 119D 119E 11B5 11B7 11D9 11DA 11DB 11DC 11DE "
        "11E0 11E1"
    ),
}
#: The harm that writing a parameter can do.
DANGERS: Mapping[int, str] = {
    int(opcode, 16): danger
    for danger, opcodes in _DANGERS.items()
    for opcode in opcodes.split()
}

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
