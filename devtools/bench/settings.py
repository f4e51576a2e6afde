"""Measures backups, restores and settings by name."""

import asyncio
from typing import Any

from custom_components.nec_display.cards.settings import SettingsFeed
from custom_components.nec_display.control import Topic

from .house import House, house
from .measures import time_until

#: None of these loads other values.
TEN = (0x008F, 0x0091, 0x0093, 0x0092, 0x0090, 0x021F, 0x008C, 0x0012, 0x0010, 0x0062)
THREE = {"bass": 0x0091, "contrast": 0x0012, "menu_timeout": 0x00FC}


async def _without_polls(home: House) -> None:
    await home.add()
    home.hass.config_entries.async_update_entry(home.entry, pref_disable_polling=True)
    await home.set_options()
    await home.explored()


async def _back_up(home: House) -> tuple[list[str], dict[str, Any]]:
    """Return a backup's frames, and the backup."""
    since = home.stage.now()
    [backup] = (await home.action("back_up_settings", name="bench")).values()
    return [m.text for at, m in home.stage.line.heard if at >= since], backup


async def backups() -> dict[str, float]:
    """Count the exchanges of a first backup, and of a restore with ten differences."""
    async with house(1, gap=False) as home:
        await _without_polls(home)
        first, _ = await _back_up(home)
        second, _ = await _back_up(home)
        for opcode in TEN:
            home.stage.displays[0].values[opcode] -= 1
        since = home.stage.now()
        await home.action("restore_settings", name="bench", confirm=True)
        await home.explored()
        frames = [m for at, m in home.stage.line.heard if at >= since]
        writes = [m for m in frames if m.kind == "E" and not m.text.startswith("0278")]
        return {
            "each": len(first) / len(set(first)),
            "restore": len(frames),
            "limit": len(second) + 40,
            "other": len(writes) - len(TEN),
        }


async def second_backup(model: str) -> dict[str, float]:
    """Count a second backup's exchanges for each value, an empty slot being one."""
    async with house(1, gap=False, model=model) as home:
        await _without_polls(home)
        await _back_up(home)
        frames, backup = await _back_up(home)
        lists = backup["settings"].keys() & {"schedules", "holidays"}
        slots = sum(backup["maxima"][each] - 1 for each in lists)
        return {"each": len(frames) / (len(backup["settings"]) + slots)}


async def ticked() -> dict[str, float]:
    """Restore three of a comparison's differences."""
    async with house(1, gap=False) as home:
        await home.add()
        await home.explored()
        await _back_up(home)
        for opcode in (*TEN, THREE["menu_timeout"]):
            home.stage.displays[0].values[opcode] -= 1
        await home.action("compare_settings", name="bench")
        started = home.stage.now()
        data: dict[str, Any] = {"name": "bench", "only": list(THREE), "confirm": True}
        [report] = (await home.action("restore_settings", **data)).values()
        assert set(report["changed"]) == THREE.keys()
        return {"took": home.stage.now() - started}


async def one_setting(count: int) -> dict[str, float]:
    """Set a value with an entity, and two that no tile has ever been asked for."""
    async with house(count, gap=False) as home:
        await home.add()
        await home.explored()
        times = []
        for values in (
            {"contrast": 9},
            {"menu_language": "german"},
            {"menu_timeout": 9},
        ):
            await asyncio.sleep(20)
            started = home.stage.now()
            tiles = range(1, count + 1)
            reports = await home.action("set_settings", *tiles, settings=values)
            assert all(each["changed"] for each in reports.values())
            times.append(home.stage.now() - started)
        return {"took": max(times)}


async def topic_again() -> dict[str, float]:
    """Open Picture, Audio and Picture again. Count its first message's blank rows."""
    async with house(1, gap=False) as home:
        await home.add()
        await home.explored()
        device = home.entry.runtime_data.hub.devices[1]
        for topic in (Topic.PICTURE, Topic.AUDIO, Topic.PICTURE):
            messages: list[Any] = []
            feed = SettingsFeed(device, topic, (), messages.append)
            feed.async_start()
            await asyncio.sleep(1)
            await time_until(lambda: all(j.name != "card" for j in device.display.jobs))
            feed.async_stop()
        rows = [each for each in messages[0].values() if each["topic"] == Topic.PICTURE]
        assert len(rows) > 10
        return {"blank": sum(each["value"] is None for each in rows)}
