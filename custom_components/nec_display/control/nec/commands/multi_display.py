"""Commands that act on the rest of the chain."""

from dataclasses import dataclass
import re
from typing import override

from ...wire.command import Frame, Target, command
from ..address import CONTROLLER, address_byte
from ..frame import Kind, NecFrame
from .base import NecCommand, order, pairs, query, within

#: The manuals write ten as 10 in one place and as 0A in others, so it is left out.
MAX_AUTO_TILES = 9
_COMPLETION = re.compile(rb"C[AB](0A|03)02([0-9A-F]{2})?([0-9A-F]{2})?", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Completion:
    """A display's unasked word that Auto ID or the auto tile matrix has ended."""

    code: str
    succeeded: bool
    wants_acknowledgement: bool


def completion_in(frame: NecFrame) -> Completion | None:
    """Recognise a completion, both as the manual draws it and as the SDK expects it."""
    match = _COMPLETION.fullmatch(frame.payload)
    if match is None or frame.kind not in {Kind.COMMAND, Kind.COMMAND_REPLY}:
        return None
    code = match[1].decode().upper()
    # Auto ID's single byte in the SDK's form may be a status or a count.
    is_status = code == "03" or match[3] is not None
    failed = is_status and match[2] not in {None, b"00"}
    return Completion(code, not failed, frame.kind is Kind.COMMAND)


class _Acknowledgement(NecCommand[None]):
    @override
    def frame(self, target: Target) -> NecFrame:
        payload = self.payload.encode()
        return NecFrame(CONTROLLER, address_byte(target), Kind.COMMAND_REPLY, payload)

    @override
    def is_answered_by(self, frame: Frame) -> bool:
        return False


@command
def acknowledge_completion(completion: Completion) -> NecCommand[None]:
    """Answer a completion. Here the controller sends a reply."""
    return _Acknowledgement(
        payload=f"CB{completion.code}0200",
        reply="",
        parse=lambda _: None,
        repeatable=False,
        reply_optional=True,
    )


@command
def run_auto_id() -> NecCommand[None]:
    """Number the chain from this display on."""
    return order("CA0A01", "CB0A01", repeatable=False)


@command
def search_auto_id() -> NecCommand[None]:
    """Start Auto ID on a model that does it in steps."""
    return order("CA0A05", "CB0A05", repeatable=False)


@command
def apply_auto_id() -> NecCommand[None]:
    """Assign the IDs that the search has found."""
    return order("CA0A06", "CB0A06", repeatable=False)


@command
def read_auto_id_progress() -> NecCommand[int]:
    """Read which step Auto ID is at."""
    return query("CA0A07", "CB0A07", lambda f: f.succeeded().number())


@command
def reset_auto_id(*, stepwise: bool = False) -> NecCommand[None]:
    """Undo Auto ID."""
    index = "08" if stepwise else "03"
    return order("CA0A" + index, "CB0A" + index, repeatable=False)


@command
def run_auto_tile_matrix(
    columns: int, rows: int, source: int, *, per_input: bool, displayport: int | None
) -> NecCommand[None]:
    """Number the chain and make a wall of it. Newer models take `displayport`."""
    size = (within(columns, 1, MAX_AUTO_TILES), within(rows, 1, MAX_AUTO_TILES))
    version = () if displayport is None else (displayport,)
    data = pairs(*size, 1, source, per_input, *version)
    return order("CA0301" + data, "CB0301", repeatable=False)


@command
def reset_auto_tile_matrix(*, is_newer: bool) -> NecCommand[None]:
    """Undo the auto tile matrix. Newer models have an index of their own."""
    index = "03" if is_newer else "06"
    return order("CA03" + index, "CB03" + index)


@command
def read_auto_tile_size() -> NecCommand[list[int]]:
    """Read the columns and rows that the auto tile matrix would use."""
    return query("CA0304", "CB0304", lambda f: f.succeeded().numbers(2))


@command
def set_auto_tile_size(columns: int, rows: int) -> NecCommand[None]:
    """Set the columns and rows that the auto tile matrix would use."""
    return order(
        "CA0305" + pairs(within(columns, 1, 10), within(rows, 1, 10)), "CB0305"
    )


@command
def read_copy_selection() -> NecCommand[bytes]:
    """Read which settings a copy would take."""
    return query("CA0900", "CB0900", lambda f: bytes(f.numbers(4)))


@command
def set_copy_selection(mask: bytes) -> NecCommand[None]:
    """Choose which settings a copy takes."""
    return order("CA0901" + pairs(*mask), "CB0901")


@command
def start_copy() -> NecCommand[None]:
    """Overwrite the chosen settings on the other displays of the chain."""
    return order("CA0902", "CB0902", repeatable=False)


@command
def read_frame_lock() -> NecCommand[int]:
    """Read whether the panel follows the signal's frame rate."""
    return query("CA3400", "CB3400", lambda fields: fields.succeeded().number())


@command
def set_frame_lock(code: int) -> NecCommand[None]:
    """Set the frame lock: 0 is off, 1 on and 2 automatic."""
    return order("CA3401" + pairs(within(code, 0, 2)), "CB3401")
