"""Get and set a parameter."""

from functools import lru_cache
from typing import NamedTuple

from ... import tuning
from ...wire.command import command
from .. import opcodes
from ..frame import Kind
from .base import Fields, NecCommand, within


class Parameter(NamedTuple):
    """A reply. After a set, `value` only echoes the request."""

    is_action: bool
    maximum: int
    value: int


def _parameter(fields: Fields) -> Parameter:
    return Parameter(
        bool(fields.succeeded().number()), fields.number(4), fields.number(4)
    )


# Polls ask for the same few commands again and again.
@lru_cache(maxsize=256)
@command
def get_parameter(opcode: int) -> NecCommand[Parameter]:
    """Read a parameter."""
    return NecCommand(
        kind=Kind.GET,
        payload=f"{opcode:04X}",
        reply=f"(..){opcode:04X}",
        parse=_parameter,
        is_query=True,
        indexed=opcode in {opcodes.TEMPERATURE, opcodes.FAN_STATE},
    )


@command
def set_parameter(
    opcode: int, value: int, *, repeatable: bool = True
) -> NecCommand[Parameter]:
    """Write a parameter."""
    return NecCommand(
        kind=Kind.SET,
        payload=f"{opcode:04X}{within(value, 0, 0xFFFF):04X}",
        reply=f"(..){opcode:04X}",
        parse=_parameter,
        repeatable=repeatable,
        selects=opcode in opcodes.SELECTORS,
        busy_for=tuning.INPUT_PAUSE if opcode in opcodes.PAUSING else 0,
    )


@lru_cache(maxsize=16)
@command
def select(opcode: int, number: int) -> NecCommand[Parameter]:
    """Choose a sensor or fan. Only an echo of this very number confirms it."""
    return NecCommand(
        kind=Kind.SET,
        payload=f"{opcode:04X}{number:04X}",
        reply=f"(01){opcode:04X}|(00){opcode:04X}(?=.{{6}}{number:04X})",
        parse=_parameter,
        is_query=True,
        selects=True,
    )
