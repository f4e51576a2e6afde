"""Chores that are done in the wire's spare time."""

import asyncio
from collections.abc import Awaitable, Callable, Sequence
from dataclasses import dataclass
from functools import partial

from ..const import LOGGER
from ..control import BULK, INPUT_NAMES, ControlError
from .devices import DisplayDevice

LOOK_INTERVAL = 10
RETRY_AFTER = 600


@dataclass
class Chore:
    """Something to do for one display."""

    device: DisplayDevice
    is_due: Callable[[], bool]
    #: Returns for how many seconds it may rest.
    run: Callable[[], Awaitable[float | None]]
    not_before: float = 0


async def async_work(chores: Sequence[Chore]) -> None:
    """Do one chore at a time, until cancelled."""
    now = asyncio.get_running_loop().time
    while chores:
        await asyncio.sleep(LOOK_INTERVAL)
        for chore in chores:
            display = chore.device.display
            is_free = display.is_on and display.is_settled
            if is_free and now() >= chore.not_before and chore.is_due():
                try:
                    rest = await chore.run()
                except ControlError as err:
                    LOGGER.debug("%s is left for later: %s", chore, err)
                    rest = RETRY_AFTER
                chore.not_before = now() + (rest or 0)


def input_names_chore(device: DisplayDevice) -> Chore:
    """Read the names of a display that has learned all else from its like."""
    display = device.display

    def is_due() -> bool:
        return display.supports(INPUT_NAMES) and display.value(INPUT_NAMES) is None

    async def read() -> None:
        fetch = partial(display.fetch, INPUT_NAMES, BULK)
        reading = await device.chain.in_spare_time(fetch, len(display.inputs))
        display.note_value(INPUT_NAMES, reading.value)

    return Chore(device, is_due, read)
