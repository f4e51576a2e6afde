"""The integration's measurements."""

import asyncio
from functools import partial
import gc
import logging
from logging.handlers import BufferingHandler
import time

import psutil_home_assistant

from simulator.state import BACKLIGHT, CONTRAST, OFF, ON, PICTURE_MODE

from .. import DOMAIN
from .elsewhere import served_elsewhere
from .house import house
from .measures import time_until

REST = 60
REPEATS = 10


def _megabytes() -> float:
    gc.collect()
    return float(
        psutil_home_assistant.PsutilWrapper().psutil.Process().memory_info().rss / 1e6
    )


async def _processor_share() -> float:
    started = time.process_time()
    await asyncio.sleep(REST)
    return 100 * (time.process_time() - started) / REST


async def chain(count: int, gap: bool) -> dict[str, float]:
    """Measure one chain, from its config flow on."""
    async with house(count, gap=gap) as home:
        stage = home.stage
        found = await home.add()
        added_at = stage.now()
        states = await time_until(lambda: all(map(home.shows_on, range(1, count + 1))))
        probing = await stage.command_wait(home, 60, 4 * stage.exchange)
        await home.explored()
        explored, polls = stage.now() - added_at, home.frames_for()["poll"]
        await asyncio.sleep(600)
        share = (home.frames_for()["poll"] - polls) * stage.exchange / 6
        polling = await stage.command_wait(home, 100, 30)
        await asyncio.sleep(60)
        writes, late = await stage.slider(home)
        return {
            "found": found,
            "states": states,
            "explored": explored,
            "share": share,
            "probing": probing,
            "polling": polling,
            "writes": writes,
            "late": late,
            "remote": await stage.remote_control(home, 20 if count == 1 else 3),
        }


async def outages() -> dict[str, float]:
    """Close one display's connection, and restart its entry."""
    log = BufferingHandler(10_000)
    log.addFilter(lambda record: "is unavailable" in record.msg)
    logging.getLogger(f"custom_components.{DOMAIN}").setLevel(logging.INFO)
    logging.getLogger(f"custom_components.{DOMAIN}").addHandler(log)
    shown, recovered, restarted = [], [], []
    async with house(1, gap=False) as home:
        main = [("media_player", "media_player"), ("number", "backlight")]
        main += [("sensor", f"temperature_{number}") for number in (1, 2, 3)]
        await home.add()
        await home.explored()
        for repeat in range(REPEATS):
            await asyncio.sleep(20 + 0.3 * repeat)
            home.port.unplug()
            shown.append(await time_until(lambda: not home.shows_on(1)))
            await asyncio.sleep(60 + 0.7 * repeat)
            home.port.plug_in()
            recovered.append(await time_until(lambda: home.shows_on(1)))
            await asyncio.sleep(20)
            started = home.stage.now()
            await home.hass.config_entries.async_reload(home.entry.entry_id)
            await time_until(lambda: all(home.has_value(*each) for each in main))
            restarted.append(home.stage.now() - started)
    return {
        "shown": max(shown),
        "recovered": max(recovered),
        "warnings": len(log.buffer) / REPEATS,
        "restart": max(restarted),
    }


async def wall(count: int) -> dict[str, float]:
    """Switch a wall off, and count the frames that did it."""
    async with house(count, gap=False) as home:
        await home.add()
        await home.set_options(walls=["all"])
        await home.explored()
        since = home.stage.now()
        await home.call("turn_off", "wall_all")
        await asyncio.sleep(120)
        assert not any(home.shows_on(each.monitor_id) for each in home.stage.displays)
        return {"frames": len(home.stage.writes(since, "C203"))}


async def footprint(count: int, all_entities: bool) -> dict[str, float]:
    """Measure memory after exploring, and the processor at rest in real time."""
    async with house(count, gap=False) as home:
        home.stage.line.heard = type(home.stage.line.heard)(maxlen=1)
        before = _megabytes()
        await home.add()
        await home.set_options(all_entities=all_entities)
        # That reload is the benchmark's own, and so is the garbage that it leaves.
        gc.collect()
        await home.explored()
        # Long enough for the registries to be saved.
        await asyncio.sleep(600)
        home.clock.skipping = False
        busy = await _processor_share()
        return {"cpu": busy, "memory": _megabytes() - before}


async def waiting() -> dict[str, float]:
    """Start an M551 and change its input, and see how soon the next command follows."""
    scripts, lags = [], []
    async with house(1, gap=True) as home:
        stage, quirks = home.stage, home.stage.displays[0].quirks
        await home.add()
        await home.explored()
        for repeat in range(4 * REPEATS):
            is_script = repeat < REPEATS
            quirks.boot_time = 4 if is_script else 0.83 * repeat
            quirks.boot_silence = quirks.boot_time * (repeat % 3) / 2
            quirks.input_busy = 2 if is_script else 0.23 * repeat
            quirks.input_silence = quirks.input_busy * (repeat % 2)
            await home.call("turn_off", 1)
            await asyncio.sleep(60 + 0.17 * repeat)
            started = stage.now()
            await home.call("turn_on", 1)
            await home.call("select_source", 1, source=f"HDMI {2 - repeat % 2}")
            await home.set_volume(1, repeat)
            if is_script:
                scripts.append(stage.now() - started)
            on, source, volume = (
                stage.writes(started, prefix)[-1] for prefix in ("C203", "0060", "0062")
            )
            lags += [
                source - on - quirks.boot_time,
                volume - source - quirks.input_busy,
            ]
            await asyncio.sleep(60)
    return {"script": max(scripts), "lag": max(lags), "limit": 1 + 3 * stage.exchange}


async def picture_mode(gap: bool) -> dict[str, float]:
    """Change the picture mode, here and by remote control, and wait for its values."""
    values, noticed = [], []
    async with house(1, gap=gap) as home:
        display = home.stage.displays[0]

        def shows_values() -> bool:
            return all(
                home.state("number", key) == str(display.values[opcode])
                for key, opcode in (("backlight", BACKLIGHT), ("contrast", CONTRAST))
            )

        await home.add()
        await home.explored()
        for repeat in range(2 * REPEATS):
            await asyncio.sleep(20 + 0.37 * repeat)
            await home.choose("picture_mode", "custom_1")
            values.append(await time_until(shows_values))
            await asyncio.sleep(20 + 0.37 * repeat)
            display.change(PICTURE_MODE, 3)
            noticed.append(
                await time_until(
                    lambda: home.state("select", "picture_mode") == "high_bright"
                )
            )
            values.append(await time_until(shows_values))
    return {"values": max(values), "noticed": max(noticed)}


async def like_tiles(count: int) -> dict[str, float]:
    """Explore a chain of like tiles, and then switch all of them by hand."""
    async with house(count, gap=False) as home:
        await home.add()
        explored, seen = await home.explored(), list[float]()
        for power in (OFF, ON) * 2:
            await asyncio.sleep(200 + len(seen))
            for display in home.stage.displays:
                display.switch(power)
            seen.append(await time_until(partial(home.shows_all, on=power == ON)))
        return {"explored": explored, "seen": max(seen)}


async def addresses(count: int) -> dict[str, float]:
    """Measure displays on an address each, with the simulator in another process."""
    async with house(1, gap=False) as home:
        home.clock.skipping = False
        with served_elsewhere(count) as ports:
            before = _megabytes()
            await asyncio.gather(*map(home.add_at, ports))
            while await home.count_backed_up() < count:  # noqa: ASYNC110
                await asyncio.sleep(5)
            busy = await _processor_share()
            return {"cpu": busy, "memory": _megabytes() - before}
