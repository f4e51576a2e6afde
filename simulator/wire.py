"""Frames as the displays see them."""

from functools import reduce
from operator import xor
from typing import NamedTuple


class Message(NamedTuple):
    """A frame that arrived. For the JVC, `kind` is S or R and `text` is hex."""

    address: int
    kind: str
    text: str
    intact: bool = True


def _checksum(data: bytes | bytearray) -> int:
    return reduce(xor, data, 0)


def nec_frame(destination: int, source: int, kind: str, text: str) -> bytes:
    """Build an NEC frame."""
    body = f"0{chr(destination)}{chr(source)}{kind}{len(text) + 2:02X}\x02{text}\x03"
    raw = body.encode("latin-1")
    return bytes([1, *raw, _checksum(raw), 13])


def take_nec(buffer: bytearray) -> Message | None:
    """Remove and return the first whole NEC frame."""
    while len(buffer) >= 8:
        digits = buffer[5:7].decode("latin-1")
        if (
            buffer[:2] != b"\x010"
            or buffer[7] != 2
            or digits.strip("0123456789ABCDEFabcdef")
        ):
            del buffer[0]
            continue
        size = int(digits, 16) + 9
        if len(buffer) < size:
            break
        frame = buffer[:size]
        del buffer[:size]
        intact = frame[-3] == 3 and frame[-1] == 13 and _checksum(frame[1:-1]) == 0
        return Message(frame[2], chr(frame[4]), frame[8:-3].decode("latin-1"), intact)
    return None


def jvc_reply(set_id: int, kind: str, code: int, status: int, value: int) -> bytes:
    """Build a JVC reply."""
    filler = 0 if (kind, code) == ("R", 0xC2) else 0xFF
    raw = bytes([0xCC, 0x55, set_id, kind == "R", 4, code, status, value, filler])
    return raw + bytes([_checksum(raw)])


def take_jvc(buffer: bytearray) -> Message | None:
    """Remove and return the first whole JVC request."""
    while len(buffer) >= 10:
        frame = buffer[:10]
        if frame[:2] == b"\xcc\x33" and frame[4] == 4 and _checksum(frame) == 0:
            del buffer[:10]
            return Message(frame[2], "R" if frame[3] else "S", frame[5:9].hex().upper())
        del buffer[0]
    return None
