"""The JVC commands that the library sends. No other byte ever is."""

from collections.abc import Hashable
from dataclasses import dataclass
from enum import IntEnum
from typing import ClassVar, override

from .. import tuning
from ..errors import RefusedError
from ..wire.command import Command, Frame, Parser, Target, checked_monitor_id, command
from .frame import READ, REQUEST, SET, JvcFrame, JvcParser

_ACCEPTED = 0xE0


class Code(IntEnum):
    """Command bytes."""

    POWER = 0x10
    PICTURE_MODE = 0x30
    #: Documented only for the PS-420W and PS-470W.
    VOLUME = 0x58
    SOUND_LEVELER = 0x61
    BASS = 0x62
    TREBLE = 0x63
    LANGUAGE = 0x70
    WIDE_MODE = 0xC2
    VIDEO_SYSTEM = 0xCC


@dataclass(frozen=True, kw_only=True)
class JvcCommand(Command[int]):
    """A set or a read. Only a read's reply holds a value."""

    parser: ClassVar[type[Parser]] = JvcParser

    kind: int
    code: Code
    data: bytes = bytes(3)

    @property
    @override
    def signature(self) -> Hashable:
        return self.kind, self.code

    @override
    def frame(self, target: Target) -> JvcFrame:
        set_id = checked_monitor_id(target)
        return JvcFrame(REQUEST, set_id, self.kind, self.code, self.data)

    @override
    def is_answered_by(self, frame: Frame) -> bool:
        return (
            isinstance(frame, JvcFrame) and (frame.kind, frame.code) == self.signature
        )

    @override
    def decode(self, frame: JvcFrame) -> int:
        if frame.data[0] != _ACCEPTED:
            raise RefusedError
        return frame.data[1]


@command
def read_setting(code: Code) -> JvcCommand:
    """Read a setting."""
    return JvcCommand(kind=READ, code=code, is_query=True)


@command
def write_setting(code: Code, value: int) -> JvcCommand:
    """Write a setting."""
    filler = 0xFF if code is Code.VIDEO_SYSTEM else 0x00
    return JvcCommand(kind=SET, code=code, data=bytes((value, filler, filler)))


@command
def set_power(*, on: bool) -> JvcCommand:
    """Switch on or off. The manual's pages at hand show no reply to this."""
    return JvcCommand(
        kind=SET,
        code=Code.POWER,
        data=bytes((on, 0, 0)),
        busy_for=tuning.JVC_POWER_PAUSE,
        reply_optional=True,
    )
