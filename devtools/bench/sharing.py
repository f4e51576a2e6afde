"""Measures how commands and background work share a wire."""

import asyncio
from contextlib import suppress
import gc
import time

from homeassistant.exceptions import HomeAssistantError
from simulator.state import OFF, ON

from .house import House, house
from .measures import time_until

TILES = 9
#: Those that diagnostics count frames for, besides commands and their checks.
BACKGROUND = ("question", "poll", "catch_up", "job", "explore", "upkeep", "backup")


async def _ask_again_and_again(home: House) -> None:
    while True:
        await home.action("get_parameter", TILES, opcode="00-12")
        await asyncio.sleep(3)


async def busy_wire() -> dict[str, float]:
    """Set volumes on new tiles with a named wall, a backup by hand and questions."""
    async with house(TILES, gap=False) as home:
        stage = home.stage
        await home.add()
        await time_until(lambda: home.shows_all(on=True))
        await home.lay_out(2, 1, name="Bench")
        before = home.frames_for()
        others = [
            asyncio.create_task(home.action("back_up_settings", 3, name="bench")),
            asyncio.create_task(_ask_again_and_again(home)),
        ]
        waits = [await stage.command_wait(home, 100, 4) for _ in range(4)]
        await others[0]
        others[1].cancel()
        idle = [each for each in BACKGROUND if home.frames_for()[each] == before[each]]
        assert not idle, f"no frames for {idle}"
        return {"wait": max(waits)}


async def _fade(home: House) -> None:
    async with asyncio.TaskGroup() as calls:
        for level in range(120):
            calls.create_task(home.set_backlight(level % 100))
            await asyncio.sleep(0.25)


async def fade() -> dict[str, float]:
    """Turn a display off while its backlight gets four values a second."""
    delays = []
    async with house(1, gap=False) as home:
        display = home.stage.displays[0]
        await home.add()
        await home.explored()
        for repeat in range(10):
            fading = asyncio.create_task(_fade(home))
            await asyncio.sleep(3 + 0.027 * repeat)
            off = asyncio.create_task(home.call("turn_off", 1))
            delays.append(await time_until(lambda: display.power == OFF, every=0.01))
            await asyncio.gather(fading, off)
            await home.call("turn_on", 1)
            await asyncio.sleep(120)
    return {"off": max(delays)}


async def flood() -> dict[str, float]:
    """Ask 12 tiles for 90 values each at once, and time the loop's longest stall."""
    async with house(12, gap=False) as home:
        await home.add()
        await home.explored()

        async def ask() -> None:
            with suppress(HomeAssistantError):
                await home.action("get_parameter", *range(1, 13), opcode="00-12")

        async def ask_all() -> None:
            await asyncio.gather(*(ask() for _ in range(90)))

        # Or the full collection that setting up has made due may fall into it.
        gc.collect()
        asking, longest = asyncio.create_task(ask_all()), 0.0
        while not asking.done():
            started = time.perf_counter()
            await asyncio.sleep(0.02)
            longest = max(longest, time.perf_counter() - started)
        await asking
        return {"stall": longest}


async def new_tiles() -> dict[str, float]:
    """Add nine tiles and leave them alone."""
    async with house(TILES, gap=False) as home:
        await home.add()
        added_at, numbers = home.stage.now(), range(1, TILES + 1)
        calendars = await time_until(
            lambda: all(home.has_value("calendar", "calendar", n) for n in numbers), 1
        )
        while await home.count_backed_up() < TILES:  # noqa: ASYNC110
            await asyncio.sleep(1)
        return {"calendars": calendars, "backups": home.stage.now() - added_at}


async def switched_while_explored(tile: int) -> dict[str, float]:
    """Switch one of nine new tiles off and on by hand until they are explored."""
    delays = []
    async with house(TILES, gap=False) as home:
        display = home.stage.displays[tile - 1]
        await home.add()
        await time_until(lambda: home.shows_all(on=True))
        for repeat in range(5):
            for power in (OFF, ON):
                await asyncio.sleep(0.3 + 0.83 * repeat)
                assert not home.is_explored()
                display.switch(power)
                delays.append(
                    await time_until(
                        lambda: home.shows_on(tile) == (display.power == ON)
                    )
                )
    return {"seen": max(delays)}
