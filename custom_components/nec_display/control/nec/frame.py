"""NEC frames, and the parser that cuts them from a stream."""

from enum import StrEnum
from functools import reduce
from operator import xor
import re
from typing import NamedTuple

from .address import CONTROLLER, monitor_id

_START = b"\x01\x30"
_HEADER = re.compile(rb"\x01\x30..[A-F]([0-9A-Fa-f]{2})\x02", re.DOTALL)
_HEADER_SIZE = 8
_ETX, _CR = 0x03, 0x0D
#: What follows these codes is a PIN, or identifies the display or its owner.
_PRIVATE = re.compile(
    rb"C21D|CA0C01|[AC]316|C32A|C320|C10B|C31A|C21B|(?:..)?C00E|C[AB]040[0134]",
    re.IGNORECASE,
)


class Kind(StrEnum):
    """Message types."""

    COMMAND = "A"
    COMMAND_REPLY = "B"
    GET = "C"
    GET_REPLY = "D"
    SET = "E"
    SET_REPLY = "F"


REPLY_KINDS = {
    Kind.COMMAND: Kind.COMMAND_REPLY,
    Kind.GET: Kind.GET_REPLY,
    Kind.SET: Kind.SET_REPLY,
}


class NecFrame(NamedTuple):
    """One message."""

    destination: int
    source: int
    kind: Kind
    payload: bytes

    @property
    def is_reply(self) -> bool:
        """Whether a display sent this in answer to something."""
        return self.kind not in REPLY_KINDS

    @property
    def sender(self) -> int | None:
        """The monitor ID, which one manual puts in the destination of some replies."""
        return monitor_id(
            self.destination if self.source == CONTROLLER else self.source
        )

    def __bytes__(self) -> bytes:
        body = b"0%c%c%b%02X\x02%b\x03" % (
            self.destination,
            self.source,
            self.kind.encode(),
            len(self.payload) + 2,
            self.payload,
        )
        return b"\x01%b%c\r" % (body, reduce(xor, body))

    def __repr__(self) -> str:
        is_command = self.kind in {Kind.COMMAND, Kind.COMMAND_REPLY}
        private = _PRIVATE.match(self.payload) if is_command else None
        shown = private[0] + b"<redacted>" if private else self.payload
        return (
            f"{self.source:02X}>{self.destination:02X} {self.kind} {repr(shown)[2:-1]}"
        )


class NecParser:
    """Cuts by length, since the check code can be any byte."""

    def __init__(self) -> None:
        #: At most one unfinished frame.
        self.pending = b""

    def feed(self, data: bytes) -> list[NecFrame]:
        """Return the frames that `data` completes."""
        buffer, frames, position = self.pending + data, list[NecFrame](), 0
        while (start := buffer.find(_START, position)) >= 0:
            size = _frame_size(buffer, start)
            if size is None:
                self.pending = buffer[start:]
                return frames
            if size:
                destination, source, kind = buffer[start + 2 : start + 5]
                payload = buffer[start + _HEADER_SIZE : start + size - 3]
                frames.append(NecFrame(destination, source, Kind(chr(kind)), payload))
            position = start + max(size, 1)
        self.pending = _START[:1] if buffer.endswith(_START[:1]) else b""
        return frames


def _frame_size(buffer: bytes, start: int) -> int | None:
    """Return the size of the frame at `start`: 0 if none, `None` if unfinished."""
    if len(buffer) - start < _HEADER_SIZE:
        return None
    header = _HEADER.match(buffer, start)
    if header is None or (length := int(header[1], 16)) < 2:
        return 0
    etx = start + length + 6
    # A frame that was cut short must not keep the next one waiting.
    if buffer.find(_START, start + _HEADER_SIZE, etx) >= 0:
        return 0
    if len(buffer) < etx + 3:
        return None
    check_code = reduce(xor, buffer[start + 1 : etx + 1])
    return length + 9 if buffer[etx : etx + 3] == bytes((_ETX, check_code, _CR)) else 0
