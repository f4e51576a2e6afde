"""The proof-of-play log."""

from dataclasses import asdict
from typing import Any

import voluptuous as vol

from homeassistant.core import SupportsResponse

from ..control import InvalidValueError
from ..control.nec import AUDIO_INPUTS, proof_of_play, within
from ..entity import (
    DisplayEntity,
)
from .base import Action, Data, Response, always, require, whole_number

MAX_RECORDS = 100


def _describe(player: DisplayEntity, record: proof_of_play.Record) -> dict[str, Any]:
    fields = asdict(record)
    code = fields.pop("input")
    return fields | {
        "time": record.time and record.time.isoformat(),
        "source": player.device.sources.name_of(code),
        "audio_input": AUDIO_INPUTS.get(record.audio_input),
    }


async def get_proof_of_play(player: DisplayEntity, data: Data) -> Response:
    """Read the newest record, the log's status, or a range of records."""
    display = player.display
    mode = data.get("mode", "range" if data.keys() & {"first", "last"} else "current")
    if mode == "status":
        return asdict(await display.run(proof_of_play.read_log_status()))
    if mode == "current":
        records = [await display.run(proof_of_play.read_current_record())]
    else:
        require(data, "first")
        first = within(data["first"], 1, 0xFFFF)
        last = data.get("last", first + MAX_RECORDS - 1)
        if not first <= last < first + MAX_RECORDS:
            raise InvalidValueError("record_range", limit=MAX_RECORDS)
        used = (await display.run(proof_of_play.read_log_status())).used
        numbers, records = range(first, min(last, used) + 1), []
        with display.job("reading the proof-of-play log") as job:
            job.expect(len(numbers))
            for number in numbers:
                records.append(
                    await display.run(proof_of_play.read_record(number), job)
                )
                job.advance()
    return {"records": [_describe(player, record) for record in records]}


async def clear_proof_of_play(player: DisplayEntity, _: Data) -> None:
    """Erase the log."""
    await player.display.run(proof_of_play.clear_log())
    player.display.recheck("proof_of_play")


ACTIONS = (
    Action(
        get_proof_of_play,
        {
            vol.Optional("mode"): vol.In(["current", "status", "range"]),
            vol.Optional("first"): whole_number,
            vol.Optional("last"): whole_number,
        },
        SupportsResponse.ONLY,
    ),
    Action(clear_proof_of_play, is_dangerous=always),
)
