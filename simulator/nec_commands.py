"""The type A commands of a simulated NEC display.

Each handler gets the payload after its prefix and returns the reply's payload. A
payload that it cannot read raises, which draws NULL.
"""

from collections.abc import Callable
from datetime import UTC, datetime

from . import chain_commands, keys
from .state import NecState

type Handler = Callable[[NecState, str], str]

_FACTORY_NAMES = {
    1: "VGA",
    15: "DisplayPort1",
    16: "DisplayPort2",
    17: "HDMI1",
    18: "HDMI2",
}
_HANDLERS: dict[str, Handler] = dict(chain_commands.HANDLERS)

#: Records in a proof-of-play log.
LOG_SIZE = 10_000


def answer(display: NecState, text: str) -> str | None:
    """Return the reply to a command."""
    profile = display.profile
    known = text.startswith(tuple(profile.commands.split()))
    if known and not text.startswith(tuple(profile.lacks.split())):
        for length in (6, 4, 2):
            if handler := _HANDLERS.get(text[:length]):
                return handler(display, text[length:])
    return {"echo": text[:4], "null": "BE"}.get(display.quirks.unknown_command)


def _handles(prefix: str) -> Callable[[Handler], Handler]:
    return lambda handler: _HANDLERS.setdefault(prefix, handler)


def _hex(text: str) -> str:
    return text.encode("latin-1").hex().upper()


def _sized(data: str, characters: int) -> str:
    if len(data) != characters or data != bytes.fromhex(data).hex().upper():
        raise ValueError
    return data


def _stores(field: str, reply: str) -> Handler:
    """Return a handler that replaces a field of fixed size."""

    def store(display: NecState, data: str) -> str:
        setattr(
            display.memory, field, _sized(data, len(getattr(display.memory, field)))
        )
        return reply.format(data)

    return store


_HANDLERS |= {
    "07": lambda d, _: "4E031A5E1770" if d.shows_signal else "4E8000000000",
    "01D6": lambda d, _: f"0200D6000004{d.power:04X}",
    "B1": lambda d, _: (
        "A1" + bytes(d.quirks.faults or [0 if d.shows_signal else 0xB0]).hex().upper()
    ),
    "C216": lambda d, _: "C316" + _hex(d.serial),
    "C217": lambda d, _: "C317" + _hex(d.model),
    "C03F": lambda d, _: "C13F" + _hex(d.firmware.ljust(8)),
    "CA02": lambda d, kind: f"CB0200{kind}{d.firmware}",
    "C22A02": lambda d, _: "C32A000204" + d.mac,
    "C22000": lambda d, _: "C32000" + d.mac,
    "CA0F00": lambda d, _: (
        "CB0F0000" + bytes([len(d.profile.inputs), *d.profile.inputs]).hex().upper()
    ),
    "C00B": lambda d, data: "C10B" + d.memory.asset_data[int(data[:2], 16) :][:32],
    "C22C": lambda d, _: "C32C" + d.memory.channel,
    "C22D": _stores("channel", "C32D{}"),
    "C211": lambda d, _: (
        "C311" + (_true_time() if d.quirks.keeps_time else d.memory.clock)
    ),
    "C212": _stores("clock", "C31200{}"),
    "CA0100": lambda d, _: "CB010000" + d.memory.dst_rule,
    "CA0102": lambda d, _: "CB010200" + d.memory.dst_switch,
    "CA0103": _stores("dst_switch", "CB010300"),
    "CA1A00": lambda d, _: (
        "CB1A00" + "00" * d.quirks.calendar_status + d.memory.weekend
    ),
    "CA1A01": _stores("weekend", "CB1A0100{}"),
    "CA0C02": lambda d, _: f"CB0C02{d.memory.security_mode:02X}",
    "CA32": lambda d, _: "CB32" + d.memory.locks,
    "CA33": _stores("locks", "CB3300"),
    "CA3400": lambda d, _: "CB340000" + d.memory.frame_lock,
    "CA3401": _stores("frame_lock", "CB340100{}"),
    "C230": lambda d, _: "C330" + d.memory.time_zone,
    "C231": _stores("time_zone", "C33100{}"),
    "C21A": lambda d, _: "C31A" + d.memory.time_server,
    "C21B": _stores("time_server", "C31B00"),
    "CA0900": lambda d, _: "CB0900" + d.memory.copy_selection,
    "CA0901": _stores("copy_selection", "CB090100"),
    "CA1F": _stores("emergency_contents", "CB1F{}00"),
    "CA0304": lambda d, _: "CB030400" + d.memory.auto_tile_size,
    "CA0305": _stores("auto_tile_size", "CB030500"),
    "CA1501": lambda d, _: "CB1501" + _record(d, _logged(d)),
    "CA1502": lambda d, _: (
        f"CB1502{_logged(d) >= LOG_SIZE:02X}{_logged(d):04X}{LOG_SIZE:04X}"
        f"{d.memory.recording:02X}"
    ),
    "CA1503": lambda d, data: "CB1503" + _record(d, int(_sized(data, 8)[:4], 16)),
}


@_handles("0C")
def _save(display: NecState, _: str) -> str:
    display.memory.saves += 1
    return "000C"


@_handles("C203D6")
def _power(display: NecState, data: str) -> str:
    if data not in {"0001", "0004"}:
        return "01C203D6" + data
    if data == "0001" and display.is_cooling_down:
        refusals = {"refuse": "01C203D6" + data, "null": "BE"}
        if refusal := refusals.get(display.quirks.cool_down_answer):
            return refusal
    display.command_power(int(data))
    return "00C203D6" + data


@_handles("F3")
def _capabilities(display: NecState, offset: str) -> str:
    text = f"(prot(monitor)type(LCD)model({display.model})mpu_ver({display.firmware}))"
    return f"E3{offset}{text[int(offset, 16) :][:32]}"


@_handles("C00E")
def _write_asset_data(display: NecState, data: str) -> str:
    offset, old = int(data[:2], 16), display.memory.asset_data
    display.memory.asset_data = (
        old[:offset] + data[2:] + old[offset + len(data) - 2 :]
    )[:64]
    return "00C00E" + data


@_handles("C21000")
def _key(display: NecState, data: str) -> str:
    keys.press(display, int(_sized(data, 4)[:2], 16))
    return "C31000" + data[:2]


@_handles("CA04")
def _input_name(display: NecState, data: str) -> str:
    index, names = data[:2], display.memory.input_names
    designated = int(index) >= 3
    code = int(data[2:4], 16) if designated else display.values[0x0060]
    if code not in display.profile.inputs:
        return f"CB04{index}01"
    operation = int(index) % 3
    if operation == 0:
        name = _hex(names.get(code, _FACTORY_NAMES.get(code, "")).ljust(14))
        return f"CB040300{code:02X}{name}" if designated else f"CB0400{name}"
    names.pop(code, None)
    if operation == 1:
        names[code] = bytes.fromhex(data[4 if designated else 2 :]).decode()
    return f"CB04{index}00"


@_handles("CA0101")
def _write_dst_rule(display: NecState, data: str) -> str:
    base = 16 if display.quirks.dst_digits == "hex" else 10
    for start, top in ((0, 12), (6, 23), (8, 59), (10, 12), (16, 23), (18, 59)):
        digits = _sized(data, 22)[start : start + 2]
        if (base == 10 and not digits.isdigit()) or int(digits, base) > top:
            return "CB010101"
    display.memory.dst_rule = data
    return "CB010100"


def _add_schedule_form(read: str, write: str, field: str, empty: str) -> None:
    def slot(display: NecState, data: str) -> int:
        count = display.profile.event_slots if field == "event_slots" else 7
        return range(count)[int(data[:2], 16)]

    def read_slot(display: NecState, data: str) -> str:
        stored: str = getattr(display.memory, field).get(slot(display, data), empty)
        return f"C3{read[2:]}{data}{stored}"

    def write_slot(display: NecState, data: str) -> str:
        if field == "event_slots" and display.quirks.short_event_write:
            data = _sized(data, len(empty)) + "00"
        getattr(display.memory, field)[slot(display, data)] = _sized(
            data[2:], len(empty)
        )
        return f"C3{write[2:]}00{data}"

    _HANDLERS.update({read: read_slot, write: write_slot})


_add_schedule_form("C213", "C214", "old_slots", "183C183C070000")
_add_schedule_form("C221", "C222", "paired_slots", "183C183C" + "00" * 11)
_add_schedule_form("C23D", "C23E", "event_slots", "01183C00000000640D20" + "00" * 4)


def _enable(slots: dict[int, str], data: str, flags_at: int) -> None:
    if stored := slots.get(int(data[:2], 16)):
        flags = int(stored[flags_at : flags_at + 2], 16) & ~4 | int(data[2:]) << 2
        slots[int(data[:2], 16)] = (
            f"{stored[:flags_at]}{flags:02X}{stored[flags_at + 2 :]}"
        )


@_handles("C215")
def _enable_paired(display: NecState, data: str) -> str:
    _enable(display.memory.paired_slots, _sized(data, 4), 12)
    _enable(display.memory.old_slots, data, 12)
    return "C31500" + data


@_handles("C23F")
def _enable_event(display: NecState, data: str) -> str:
    _enable(display.memory.event_slots, _sized(data, 4), 10)
    return "C33F00" + data


@_handles("CA19")
def _holiday(display: NecState, data: str) -> str:
    slot, holidays = range(50)[int(data[2:4], 16)], display.memory.holidays
    if data.startswith("01"):
        holidays[slot] = _sized(data[4:].ljust(16, "0"), 16)
        return f"CB190100{slot:02X}{holidays[slot]}"
    status = "00" * display.quirks.calendar_status
    return f"CB1900{status}{slot:02X}{holidays.get(slot, '0' * 16)}"


@_handles("CA0B")
def _power_saving(display: NecState, data: str) -> str:
    index = int(data[:2])
    if index % 2 == 0:
        return f"CB0B{data[:2]}{display.memory.power_saving[index]}"
    display.memory.power_saving[index - 1] = _sized(data[2:], 2)
    return f"CB0B{data[:2]}00"


def _unlock(display: NecState, mode: str, pin: str) -> str:
    if pin != display.memory.pin:
        return "01"
    display.memory.security_mode = int(mode)
    return "00"


@_handles("C21D")
def _security_lock(display: NecState, data: str) -> str:
    pin = "".join(map(str, bytes.fromhex(_sized(data, 10)[2:])))
    return f"C31D{_unlock(display, data[:2], pin)}{display.memory.security_mode:02X}"


@_handles("CA0C01")
def _security_enable(display: NecState, data: str) -> str:
    pin = bytes.fromhex(bytes.fromhex(_sized(data, 20)[4:]).decode()).decode()
    return "CB0C01" + _unlock(display, data[:2], pin)


def _true_time() -> str:
    now = datetime.now(UTC)
    weekday = now.isoweekday() % 7
    fields = (now.year - 2000, now.month, now.day, weekday, now.hour, now.minute, 0)
    return bytes(fields).hex().upper()


def _logged(display: NecState) -> int:
    return LOG_SIZE if display.quirks.full_log else display.memory.records


def _record(display: NecState, number: int) -> str:
    if not 1 <= number <= _logged(display):
        return "01" + "0" * 42
    return f"00{number:04X}11078004380400000007EA080109{number % 60:02X}00000000"


@_handles("CA1500")
def _proof_of_play(display: NecState, mode: str) -> str:
    memory = display.memory
    if mode == "02":
        memory.records, display.quirks.full_log = 0, False
    elif memory.recording == (mode == "01"):
        return "BE" if display.profile.model == "X651UHD" else "CB150002"
    else:
        memory.recording = mode == "01"
    return "CB150000"
