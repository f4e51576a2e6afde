"""Measures a wall of tiles on one chain as one display."""

import asyncio

from simulator.state import BACKLIGHT

from .house import House, house
from .measures import SLIDER_VALUES, time_until

WALL, MATRIX, POSITION = "wall_all", 0x02D3, 0x02D2


async def _laid_out(home: House, side: int) -> None:
    await home.add()
    await home.set_options(walls=["all"])
    await home.explored()
    await home.lay_out(side, side)
    await asyncio.sleep(600)


async def _until_all(home: House, opcode: int, values: list[int]) -> float:
    tiles = home.stage.displays
    return await time_until(lambda: [each.values[opcode] for each in tiles] == values)


async def one_display(side: int) -> dict[str, float]:
    """Set a setting, switch the layout, and dim a wall whose tiles all differ."""
    async with house(side * side, gap=False) as home:
        stage, tiles = home.stage, home.stage.displays
        await _laid_out(home, side)
        since = stage.now()
        await home.action("set_settings", WALL, settings={"menu_language": "german"})
        frames, layouts = len(stage.writes(since, "0068")), []
        for mode, code in (("separate", 1), ("one_picture", 2)):
            choosing = asyncio.create_task(home.choose("layout", mode, WALL))
            layouts.append(await _until_all(home, MATRIX, [code] * len(tiles)))
            await choosing
            await asyncio.sleep(20)
        trims = [100 - number for number in range(len(tiles))]
        for tile, trim in zip(tiles, trims, strict=True):
            tile.values[BACKLIGHT] = trim
        await home.action("save_wall_match", WALL)

        def values_at(level: int) -> list[int]:
            return [round(level * each / 100) for each in trims]

        dimming = asyncio.create_task(home.set_backlight(80, WALL))
        matched = await _until_all(home, BACKLIGHT, values_at(80))
        await dimming
        await asyncio.sleep(20)
        started, calls = stage.now(), []
        for level in range(1, SLIDER_VALUES + 1):
            await asyncio.sleep(started + level / SLIDER_VALUES - stage.now())
            calls.append(asyncio.create_task(home.set_backlight(level, WALL)))
        dragged = await _until_all(home, BACKLIGHT, values_at(SLIDER_VALUES))
        await asyncio.gather(*calls)
    return {
        "frames": frames,
        "layout": max(layouts),
        "matched": matched,
        "dragged": dragged,
    }


async def out_of_place() -> dict[str, float]:
    """Move each tile of a wall of nine by hand, and wait until that shows."""
    async with house(9, gap=False) as home:
        await _laid_out(home, 3)
        delays = []
        for number, tile in enumerate(home.stage.displays, start=1):
            tile.values[POSITION] = number % 9 + 1
            delays.append(
                await time_until(
                    lambda: home.state("binary_sensor", "problem", WALL) == "on"
                )
            )
            await home.action("put_tiles_in_place", WALL)
            await asyncio.sleep(1 + 3.7 * number)
    return {"seen": max(delays)}
