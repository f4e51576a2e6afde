"""The proof-of-play log."""

from collections.abc import Callable
from dataclasses import asdict
from functools import cache
from typing import Any

import voluptuous as vol

from homeassistant.core import SupportsResponse

from ..const import PROOF_OF_PLAY
from ..control import InvalidValueError
from ..control.nec import AUDIO_INPUTS, proof_of_play, within
from ..entity import (
    DisplayEntity,
)
from ..runtime.jobs import JobKind
from .base import Action, Data, Response, always, require, whole_number

MAX_RECORDS = 100
LAST_NUMBER = 0xFFFF


def _describe(
    record: proof_of_play.Record, name_of: Callable[[int], str]
) -> dict[str, Any]:
    fields = asdict(record)
    code = fields.pop("input")
    return fields | {
        "time": record.time and record.time.isoformat(),
        "source": name_of(code),
        "audio_input": AUDIO_INPUTS.get(record.audio_input),
    }


def _range_in(data: Data) -> range:
    require(data, "first")
    first = within(data["first"], 1, LAST_NUMBER)
    last = data.get("last", first + MAX_RECORDS - 1)
    if not first <= last < first + MAX_RECORDS:
        raise InvalidValueError("record_range", limit=MAX_RECORDS)
    return range(first, last + 1)


async def _async_read(
    player: DisplayEntity, data: Data, wanted: range
) -> list[proof_of_play.Record]:
    display, records = player.display, []
    with player.device.jobs.at_once(JobKind.READ_LOG, data.context) as job:
        async with display.identity.confirmed(job):
            used = (await display.run(proof_of_play.read_log_status(), job)).used
            numbers = range(wanted.start, min(wanted.stop, used + 1))
            job.expect(len(numbers))
            for number in numbers:
                records.append(
                    await display.run(proof_of_play.read_record(number), job)
                )
                job.advance()
    return records


async def get_proof_of_play(player: DisplayEntity, data: Data) -> Response:
    """Read the newest record, the log's status, a range of records, or all."""
    display = player.display
    mode = data.get("mode", "range" if data.keys() & {"first", "last"} else "current")
    if mode == "status":
        return asdict(await display.run(proof_of_play.read_log_status()))
    if mode == "current":
        records = [await display.run(proof_of_play.read_current_record())]
    else:
        wanted = range(1, LAST_NUMBER + 1) if mode == "all" else _range_in(data)
        records = await _async_read(player, data, wanted)
    names = cache(player.device.sources.name_of)
    return {"records": [_describe(record, names) for record in records]}


async def clear_proof_of_play(player: DisplayEntity, _: Data) -> None:
    """Erase the log."""
    await player.display.run(proof_of_play.clear_log())
    player.display.recheck(PROOF_OF_PLAY)
    player.display.announce(PROOF_OF_PLAY)


ACTIONS = (
    Action(
        get_proof_of_play,
        {
            vol.Optional("mode"): vol.In(["current", "status", "range", "all"]),
            vol.Optional("first"): whole_number,
            vol.Optional("last"): whole_number,
        },
        SupportsResponse.ONLY,
    ),
    Action(clear_proof_of_play, is_dangerous=always),
)
