"""The log of what was on the screen."""

from dataclasses import dataclass
from datetime import datetime

from ... import tuning
from ...errors import RefusedError
from ...wire.command import command
from .base import Fields, NecCommand, order, pairs, query, within

_ALREADY_SO = 2
_EVENTS = {
    0x00: "change",
    0x01: "last_powered_on",
    0x02: "power_on",
    0x03: "power_off",
    0x10: "player_stop",
    0x11: "player_start",
    0x12: "player_pause",
    0x13: "player_error",
    0x20: "copy_from_usb",
    0x21: "copy_from_network",
    0x30: "copy_done",
    **dict.fromkeys(range(0x31, 0x35), "copy_failed"),
    0x40: "person_detected",
    0x41: "person_gone",
}


@dataclass(frozen=True, slots=True)
class Record:
    """One entry of the log."""

    number: int
    time: datetime | None
    event: str
    input: int
    signal: str
    width: int | None
    height: int | None
    audio_input: int
    audio_present: bool | None
    picture_shown: bool
    sound_playing: bool


@dataclass(frozen=True, slots=True)
class LogStatus:
    """How full the log is."""

    error: str | None
    used: int
    size: int
    recording: bool


def _record(fields: Fields) -> Record:
    number, source = fields.succeeded().number(4), fields.number()
    width, height = fields.number(4), fields.number(4)
    audio_input, audio, picture, sound = fields.numbers(4)
    year = fields.number(4)
    month, day, hour, minute, second, event = fields.numbers(6)
    try:
        time = datetime(year, month, day, hour, minute, second)
    except ValueError:
        time = None
    signal = {0: "none", 0xFFFF: "invalid"}.get(width, "present")
    return Record(
        number=number,
        time=time,
        event=_EVENTS.get(event, f"unknown_{event:02x}"),
        input=source,
        signal=signal,
        width=width if signal == "present" else None,
        height=height if signal == "present" else None,
        audio_input=audio_input,
        audio_present={0: True, 1: False}.get(audio),
        picture_shown=picture == 0,
        sound_playing=sound == 0,
    )


def _status(fields: Fields) -> LogStatus:
    error = {0: None, 1: "full"}.get(fields.number(), "other")
    return LogStatus(error, fields.number(4), fields.number(4), fields.number() == 1)


def _started_or_stopped(fields: Fields) -> None:
    if fields.number() not in {0, _ALREADY_SO}:
        raise RefusedError


@command
def set_recording(recording: int) -> NecCommand[None]:
    """Start (1) or stop (0) the log."""
    return NecCommand(
        payload="CA1500" + pairs(within(recording, 0, 1)),
        reply="CB1500",
        parse=_started_or_stopped,
        null_is_success=True,
        timeout=tuning.SLOW_REPLY_TIMEOUT,
    )


@command
def clear_log() -> NecCommand[None]:
    """Erase the log."""
    return order("CA150002", "CB1500", repeatable=False)


@command
def read_current_record() -> NecCommand[Record]:
    """Read the newest record."""
    return query("CA1501", "CB1501", _record)


@command
def read_log_status() -> NecCommand[LogStatus]:
    """Read the log's status."""
    return query("CA1502", "CB1502", _status)


@command
def read_record(number: int) -> NecCommand[Record]:
    """Read one record. A wider range would draw a frame for each."""
    digits = f"{within(number, 1, 0xFFFF):04X}"
    return query(f"CA1503{digits}{digits}", f"CB1503(?=01|00{digits})", _record)
