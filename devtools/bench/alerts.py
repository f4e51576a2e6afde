"""Measures how soon a problem is told."""

import asyncio

from homeassistant.core import Event, callback

from .. import DOMAIN
from .house import house
from .measures import time_until

FAN = 0x80
ROUNDS = 5


async def told(count: int) -> dict[str, float]:
    """Fail a fan and pull a cable on the last display, and wait for the alerts."""
    async with house(count, gap=False) as home:
        starts: list[bool] = []

        @callback
        def note(event: Event) -> None:
            starts.append(event.data["has_started"])

        async def time_until_told(*, has_started: bool) -> float:
            starts.clear()
            return await time_until(lambda: has_started in starts)

        home.hass.bus.async_listen(f"{DOMAIN}_problem", note)
        await home.add()
        await home.set_options(automatic_backups=False)
        await home.explored()
        quirks, faults, outages = home.stage.displays[-1].quirks, [], []
        for number in range(ROUNDS):
            await asyncio.sleep(3.7 * number)
            quirks.dead = True
            outages.append(await time_until_told(has_started=True))
            quirks.dead = False
            await time_until_told(has_started=False)
            await asyncio.sleep(7.3 * number)
            quirks.faults = [FAN]
            faults.append(await time_until_told(has_started=True))
            quirks.faults = []
            await time_until_told(has_started=False)
    return {"fault": max(faults), "outage": max(outages)}
