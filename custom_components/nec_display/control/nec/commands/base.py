"""The shape of every NEC command, and helpers for payloads."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from functools import lru_cache
import re
from string import hexdigits
from typing import ClassVar, override

from ... import tuning
from ...errors import BadReplyError, InvalidValueError, NullReplyError, RefusedError
from ...wire.command import Command, Frame, Parser, Target
from ..address import CONTROLLER, address_byte
from ..frame import REPLY_KINDS, Kind, NecFrame, NecParser

_NULL = b"BE"


@lru_cache(maxsize=1024)
def _pattern_of(reply: str) -> re.Pattern[str]:
    """A backup has more kinds of reply than the cache of `re` holds."""
    return re.compile(reply, re.IGNORECASE)


class Fields:
    """Reads the rest of a reply from left to right."""

    def __init__(self, text: str) -> None:
        self.rest = text

    def number(self, digits: int = 2) -> int:
        """Take one hex number."""
        text, self.rest = self.rest[:digits], self.rest[digits:]
        if len(text) != digits or text.strip(hexdigits):
            raise BadReplyError
        return int(text, 16)

    def numbers(self, count: int | None = None) -> list[int]:
        """Take some bytes, or all that remain."""
        return [self.number() for _ in range(count or len(self.rest) // 2)]

    def succeeded(self) -> Fields:
        """Take a status byte, which must be zero."""
        if self.number():
            raise RefusedError
        return self

    def raw_text(self) -> str:
        """Take the rest as characters."""
        return printable(self.rest)

    def hex_text(self) -> str:
        """Take the rest as one hex pair per character."""
        return printable("".join(map(chr, self.numbers())))


@dataclass(frozen=True, kw_only=True)
class NecCommand[T](Command[T]):
    """A payload, a pattern for the start of its reply, and a reader for the rest."""

    parser: ClassVar[type[Parser]] = NecParser

    kind: Kind = Kind.COMMAND
    payload: str = field(repr=False)
    reply: str
    parse: Callable[[Fields], T]
    #: NULL means "already so" for this command.
    null_is_success: bool = False

    @property
    @override
    def signature(self) -> Hashable:
        return self.kind, self.reply

    @override
    def frame(self, target: Target) -> NecFrame:
        return NecFrame(
            address_byte(target), CONTROLLER, self.kind, self.payload.encode()
        )

    def _match(self, frame: NecFrame) -> re.Match[str] | None:
        if frame.kind is not REPLY_KINDS[self.kind]:
            return None
        return _pattern_of(self.reply).match(frame.payload.decode("latin-1"))

    def _is_bare_code(self, frame: NecFrame) -> bool:
        """Some displays turn a command down by sending its code back."""
        code = self.payload[:4].encode()
        return self.kind is Kind.COMMAND and frame.payload.upper() == code

    @override
    def is_answered_by(self, frame: Frame) -> bool:
        if not isinstance(frame, NecFrame):
            return False
        is_null = frame.payload.upper() == _NULL
        return is_null or self._is_bare_code(frame) or self._match(frame) is not None

    @override
    def decode(self, frame: NecFrame) -> T:
        if frame.payload.upper() == _NULL:
            if self.null_is_success:
                return self.parse(Fields("00"))
            raise NullReplyError
        if (match := self._match(frame)) is None:
            raise RefusedError
        try:
            # A status byte inside the prefix is captured, and so stays readable.
            rest = "".join(match.groups("")) + match.string[match.end() :]
            return self.parse(Fields(rest))
        except (ValueError, LookupError) as err:
            raise BadReplyError from err


def query[T](
    payload: str, reply: str, parse: Callable[[Fields], T], *, indexed: bool = False
) -> NecCommand[T]:
    """Define a read."""
    return NecCommand(
        payload=payload, reply=reply, parse=parse, is_query=True, indexed=indexed
    )


def expect_success(fields: Fields) -> None:
    """Read a reply that starts with a status byte."""
    fields.succeeded()


def order(
    payload: str, reply: str, *, repeatable: bool = True, busy_for: float = 0
) -> NecCommand[None]:
    """Define a command whose reply is only a status."""
    return NecCommand(
        payload=payload,
        reply=reply,
        parse=expect_success,
        repeatable=repeatable,
        busy_for=busy_for,
        timeout=tuning.SLOW_REPLY_TIMEOUT,
    )


def pairs(*values: int) -> str:
    """Write bytes as hex pairs."""
    return bytes(values).hex().upper()


def within(value: int, minimum: int, maximum: int) -> int:
    """Return a value if it is in range."""
    if not minimum <= value <= maximum:
        raise InvalidValueError(
            "out_of_range", value=value, minimum=minimum, maximum=maximum
        )
    return value


def sendable(text: str, limit: int) -> str:
    """Return text if a display can hold it."""
    if not (text.isascii() and text.isprintable()):
        raise InvalidValueError("text_not_ascii", limit=limit)
    if len(text) > limit:
        raise InvalidValueError("text_too_long", limit=limit, length=len(text))
    return text


def printable(text: str) -> str:
    """Cut text from a display at its first NUL, and defuse control characters."""
    return re.sub(r"[^ -~]", "?", text.partition("\0")[0])
