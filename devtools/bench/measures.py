"""The measurements that the integration and the baseline both undergo."""

import asyncio
from collections.abc import Callable
import random
from typing import Protocol

from simulator.line import Line
from simulator.nec import NecDisplay
from simulator.state import OFF, ON

REPLY_TIME = 0.14
GAP = 0.6
SLIDER_VALUES = 50


class Controller(Protocol):
    """Something that controls the displays of a line."""

    async def set_volume(self, monitor_id: int, level: int) -> None:
        """Return once the command is done."""

    def shows_on(self, monitor_id: int) -> bool:
        """Tell whether the display is shown as on."""


async def time_until(condition: Callable[[], object], every: float = 0.05) -> float:
    """Return how long a condition takes to come true."""
    now = asyncio.get_running_loop().time
    started = now()
    while not condition():  # noqa: ASYNC110
        await asyncio.sleep(every)
    return now() - started


class Stage:
    """A simulated chain. The gap is switched by the model that it claims to be."""

    def __init__(self, count: int, *, gap: bool, model: str = "UN552S") -> None:
        self.displays = [NecDisplay(model, number) for number in range(1, count + 1)]
        for display in self.displays:
            display.model, display.quirks.needs_gap = "M551" if gap else model, gap
            display.quirks.boot_silence = display.quirks.boot_time = 0
        self.line = Line(self.displays)
        self.line.quirks.reply_time = REPLY_TIME
        self.exchange = REPLY_TIME + (GAP if gap else 0)
        self.now = asyncio.get_running_loop().time
        self._dice = random.Random(count)

    def writes(self, since: float, prefix: str) -> list[float]:
        """Return when frames that start with a prefix arrived."""
        heard = self.line.heard
        return [
            at
            for at, m in heard
            if at >= since and m.text.startswith(prefix) and m.kind != "C"
        ]

    async def command_wait(
        self, controller: Controller, samples: int, longest_pause: float
    ) -> float:
        """Return the 95th percentile from a call to its frame, in exchanges."""
        waits = []
        for level in range(samples):
            await asyncio.sleep(self._dice.uniform(2 * self.exchange, longest_pause))
            called = self.now()
            await controller.set_volume(
                self._dice.choice(self.displays).monitor_id, level % 100
            )
            waits.append(self.writes(called, "0062")[0] - called)
        return sorted(waits)[round(0.95 * samples) - 1] / self.exchange

    async def slider(self, controller: Controller) -> tuple[int, float]:
        """Drag for a second. Return the writes, and how late the last value arrives."""
        started, calls = self.now(), []
        for level in range(1, SLIDER_VALUES + 1):
            await asyncio.sleep(started + level / SLIDER_VALUES - self.now())
            calls.append(asyncio.create_task(controller.set_volume(1, level)))
        released = self.now()
        await asyncio.gather(*calls)
        last = self.writes(started, f"0062{SLIDER_VALUES:04X}")[-1]
        return len(self.writes(started, "0062")), last - released

    async def remote_control(self, controller: Controller, samples: int) -> float:
        """Return the longest time to notice a change of power."""
        delays = []
        for _ in range(samples):
            display = self._dice.choice(self.displays)
            for power in (OFF, ON):
                await asyncio.sleep(self._dice.uniform(10, 40))
                display.switch(power)

                def is_shown(display: NecDisplay = display) -> bool:
                    return controller.shows_on(display.monitor_id) == (
                        display.power == ON
                    )

                delays.append(await time_until(is_shown))
        return max(delays)
