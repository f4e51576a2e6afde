"""Commands after which the displays of a chain have other monitor IDs."""

import asyncio
from collections.abc import Awaitable, Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass

from ... import tuning
from ...display.display import Display
from ...errors import ControlError, NoReplyError, NullReplyError, RefusedError
from ...wire.command import Command, Frame
from ...wire.work import PROBE, THRICE
from ..commands import multi_display
from ..commands.multi_display import Completion, completion_in
from ..families import family_of
from ..frame import NecFrame

_SEARCH_DONE, _ALL_DONE = 2, 4


@contextmanager
def listen_for_completion(display: Display) -> Iterator[asyncio.Future[Completion]]:
    """Catch the unasked completion, which may follow the reply at once."""
    heard: asyncio.Future[Completion] = asyncio.get_running_loop().create_future()

    def listen(frame: Frame) -> None:
        completion = completion_in(frame) if isinstance(frame, NecFrame) else None
        if completion and not heard.done():
            heard.set_result(completion)

    display.link.frame_listeners.append(listen)
    try:
        yield heard
    finally:
        display.link.frame_listeners.remove(listen)


async def _await_completion(
    display: Display, heard: asyncio.Future[Completion]
) -> bool:
    await asyncio.wait([heard], timeout=tuning.AUTO_ID_TIMEOUT)
    if not heard.done():
        return True
    if heard.result().wants_acknowledgement:
        with suppress(ControlError):
            command = multi_display.acknowledge_completion(heard.result())
            await display.link.send(display.monitor_id, command, PROBE)
    return heard.result().succeeded


async def _reaches(display: Display, step: int) -> bool:
    for _ in range(round(tuning.AUTO_ID_TIMEOUT / tuning.AUTO_ID_PROGRESS_INTERVAL)):
        await asyncio.sleep(tuning.AUTO_ID_PROGRESS_INTERVAL)
        with suppress(NullReplyError):
            command = multi_display.read_auto_id_progress()
            if await display.link.send(display.monitor_id, command, THRICE) == step:
                return True
    return False


async def _apply_in_steps(display: Display, _: asyncio.Future[Completion]) -> bool:
    try:
        if not await _reaches(display, _SEARCH_DONE):
            return False
        # From here on, the display may answer on another ID.
        with suppress(NoReplyError):
            command = multi_display.apply_auto_id()
            await display.link.send(display.monitor_id, command, THRICE)
            return await _reaches(display, _ALL_DONE)
    except RefusedError, NoReplyError:
        return False
    return True


async def _nothing_more(*_: object) -> bool:
    return True


def auto_id(model: str | None) -> Renumbering:
    """Number the chain from a display on."""
    if family_of(model).stepwise_auto_id:
        return Renumbering(multi_display.search_auto_id(), _apply_in_steps)
    return Renumbering(multi_display.run_auto_id())


def auto_id_reset(model: str | None) -> Renumbering:
    """Undo Auto ID."""
    stepwise = family_of(model).stepwise_auto_id
    return Renumbering(multi_display.reset_auto_id(stepwise=stepwise), _nothing_more)


@dataclass(frozen=True)
class Renumbering:
    """A command, and what follows it. That is false if the display says it failed."""

    command: Command[None]
    finish: Callable[[Display, asyncio.Future[Completion]], Awaitable[bool]] = (
        _await_completion
    )
