"""Starts a display's chores when they are due: reads that nobody waits for.

A chore only says when it is due. Once started, it is a job like any other, so it waits
for its turn on the wire, and for its display to be on.
"""

import asyncio
from collections.abc import Awaitable, Callable, Iterable
from dataclasses import dataclass

from homeassistant.core import callback

from ..const import (
    CHORE_REST,
    CHORE_RETRY_AFTER,
    CLOCK,
    LOGGER,
    PROOF_OF_PLAY,
    REFERENCE,
)
from ..control import (
    DIAGNOSIS,
    LATE_FACTS,
    NEVER,
    ControlError,
    Display,
    Job,
    Notice,
    Priority,
    RefusedError,
)
from ..control.nec import SCHEDULE_FORM
from .devices import DisplayDevice

#: The changes after which a chore may have become due.
_CAUSES = frozenset(
    {Notice.EVERYTHING, Notice.LEARNED, Notice.RETURNED, SCHEDULE_FORM}
    | {CLOCK, DIAGNOSIS, PROOF_OF_PLAY, REFERENCE}
)


@dataclass(eq=False, slots=True)
class Chore:
    """Something to do now and then for one display."""

    name: str
    #: Returns the seconds until it is due, or `NEVER`.
    due_in: Callable[[], float]
    run: Callable[[Job], Awaitable[object]]
    priority: Priority = Priority.UPKEEP
    not_before: float = 0
    is_running: bool = False


class Chores:
    """The chores of one display. Each runs by itself, so none holds up another."""

    def __init__(self, device: DisplayDevice, chores: Iterable[Chore]) -> None:
        self._device = device
        self._chores = list(chores)
        self._timer: asyncio.TimerHandle | None = None

    @callback
    def async_start(self) -> None:
        """Look after the display until its chain stops."""
        self._device.display.listeners.append(self._async_note_change)
        self._device.entry.async_on_unload(self._async_cancel_timer)
        self._async_start_what_is_due()

    @callback
    def _async_cancel_timer(self) -> None:
        if self._timer:
            self._timer.cancel()

    @callback
    def _async_note_change(self, change: str) -> None:
        if change in _CAUSES:
            self._async_start_what_is_due()

    @callback
    def _async_start_what_is_due(self) -> None:
        device, loop = self._device, self._device.hass.loop
        self._async_cancel_timer()
        if device.chain.is_stopped:
            return
        next_in = NEVER
        for chore in (each for each in self._chores if not each.is_running):
            wait = max(chore.due_in(), chore.not_before - device.display.link.now())
            if wait > 0:
                next_in = min(next_in, wait)
                continue
            chore.is_running = True
            device.entry.async_create_background_task(
                device.hass, self._async_run(chore), chore.name, eager_start=False
            )
        if next_in < NEVER:
            self._timer = loop.call_later(next_in, self._async_start_what_is_due)

    async def _async_run(self, chore: Chore) -> None:
        device, rest = self._device, CHORE_RETRY_AFTER
        try:
            with device.display.job(chore.name, chore.priority) as job:
                await chore.run(job)
        except ControlError as err:
            LOGGER.debug(
                "%s is left for later on %s: %s", chore.name, device.label, err
            )
        except Exception:  # noqa: BLE001 - it is logged, and the other chores go on
            LOGGER.exception("Unexpected error in %s on %s", chore.name, device.label)
        else:
            rest = CHORE_REST
        chore.is_running = False
        chore.not_before = device.display.link.now() + rest
        self._async_start_what_is_due()


def due_again_in(display: Display, read_at: float | None, interval: float) -> float:
    """What was read holds for an interval, or until a start or an outage."""
    if read_at is None or read_at < display.returned_at:
        return 0
    return read_at + interval - display.link.now()


def repeating_chore(
    display: Display, name: str, interval: float, begin: Callable[[], None]
) -> Chore:
    """Have a display make some reads of its own, with an interval between rounds."""
    due_at = display.link.now() + interval

    async def run(_: Job) -> None:
        nonlocal due_at
        begin()
        # A round can outlast the interval on a long chain, and would leave no turn.
        await display.until(lambda: display.is_settled)
        due_at = display.link.now() + interval

    return Chore(name, lambda: due_at - display.link.now(), run)


def late_facts_chore(display: Display) -> Chore:
    """Read what a display left out when it learned all else from its like."""

    def missing() -> list[str]:
        return [
            k for k in LATE_FACTS if display.answers(k) and not display.has_value(k)
        ]

    async def read(job: Job) -> None:
        refusal = None
        for key in missing():
            try:
                display.note_value(key, (await display.fetch(key, job)).value)
            except RefusedError as err:
                refusal = err
        if refusal:
            raise refusal

    return Chore("reading names and groups", lambda: 0 if missing() else NEVER, read)
