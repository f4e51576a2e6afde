"""Whatever is changed, a restore brings back the display's own memory."""

import asyncio
from contextlib import suppress
from copy import deepcopy
from dataclasses import asdict
import random

import pytest

from custom_components.nec_display.control import NEC, Control, Owner
from custom_components.nec_display.control.nec import OPTIONAL
from homeassistant.exceptions import HomeAssistantError
from simulator.profiles import PROFILES

from ..rig import OFF, ON, listed

pytestmark = pytest.mark.usefixtures("few_polls", "few_entities")

ROWS = {row.key: row for row in NEC.features if row.control}
SELECTORS = (0x0278, 0x027A)
EVERYTHING = {"include": list(OPTIONAL), "confirm": True}


def memory_of(display):
    """Return all that it holds. Other modes are no part of a backup."""
    memory = asdict(display.memory) | {"saves": 0}
    memory["pictures"] = {}
    memory["fan_modes"] = {k: v for k, v in memory["fan_modes"].items() if v != 1}
    values = {k: v for k, v in display.values.items() if k not in SELECTORS}
    return deepcopy((values, memory))


def other_value(dice, display, key, now):
    """Return another value that the display takes, or `None`."""
    row = ROWS[key]
    if row.control is Control.NUMBER:
        bounds = display.bounds(key)
        values = range(bounds.minimum, bounds.maximum + 1, bounds.step)
    elif row.control is Control.CHOICE:
        values = display.options(key)
    else:
        values = (True, False) if row.control is Control.SWITCH else ("a.example",)
    values = [each for each in values if each != now and not row.is_passing(each)]
    return dice.choice(values) if values else None


def is_restorable(row, settings):
    """All but what cuts the link, and what another preset or a key press would undo."""
    preset, needed = row.only_under or (row.key, settings.get(row.key))
    return not (
        row.owner in {Owner.MOMENT, Owner.DISPLAY}
        or row.cuts_link
        or row.key.startswith("name_of")
        or settings.get(preset, needed) != needed
    )


async def change_at_random(rig, dice, settings, count):
    """Values go before modes, since a backup holds only the present mode's."""
    display = rig.entry.runtime_data.chain.displays[1]
    keys = [k for k in settings if k in ROWS and is_restorable(ROWS[k], settings)]
    chosen = dice.sample(keys, count) + dice.sample(
        [k for k in keys if ROWS[k].loads_values], 1
    )
    for are_modes in (False, True):
        values = {
            key: value
            for key in chosen
            if ROWS[key].loads_values == are_modes
            if (value := other_value(dice, display, key, settings[key])) is not None
        }
        if values:
            await rig.action("set_settings", settings=values, confirm=True)


@pytest.mark.parametrize("model", PROFILES)
async def test_a_restore_brings_back_every_byte(rig, model):
    dice, display = random.Random(f"{model} 0"), await rig.start(model)
    before = memory_of(display)
    settings = (await rig.action("back_up_settings", name="Good"))["settings"]
    await change_at_random(rig, dice, settings, 25)
    changed = memory_of(display)
    assert changed != before
    report = await rig.action("restore_settings", name="Good", **EVERYTHING)
    assert (report["failed"], memory_of(display)) == ({}, before)
    await rig.action("restore_settings", name=report["saved_as"][0], **EVERYTHING)
    assert memory_of(display) == changed


async def fail(rig, failure):
    """Cut a restore off, and then let all be well again."""
    display = rig.display
    if failure == "reload":
        await rig.reload()
    elif failure == "cancel":
        rig.entry.runtime_data.chain.displays[1].jobs[-1].cancel()
    elif failure == "off":
        display.switch(OFF)
    display.quirks.dead = failure == "dead"
    await asyncio.sleep(200)
    display.quirks.dead = False
    display.switch(ON)
    await asyncio.sleep(90)


@pytest.mark.parametrize("failure", ["off", "dead", "reload", "cancel"])
async def test_after_a_failure_at_any_write_the_undo_copy_restores(rig, failure):
    display = await rig.start("UN552S")
    wanted = {"input": "hdmi_2", "picture_mode": "cinema", "backlight": 5, "bass": 1}
    kept = {each["id"] for each in await listed(rig)}
    before = memory_of(display)
    for writes in range(1, len(wanted) + 1):
        since = rig.now()
        restoring = asyncio.ensure_future(
            rig.action("restore_settings", settings=wanted, confirm=True)
        )
        await rig.until(lambda n=writes, t=since: len(rig.writes(t)) >= n, within=99)
        await fail(rig, failure)
        with suppress(HomeAssistantError):
            await restoring
        undo, *older = await listed(rig)
        assert kept <= {each["id"] for each in older}
        kept.add(undo["id"])
        await rig.action("restore_settings", name=undo["id"], confirm=True)
        assert memory_of(display) == before
        for source, mode in ((18, 5), (18, 4), (17, 4)):
            display.change(0x60, source)
            assert display.values[0x021A] == 4
            display.change(0x021A, mode)
            assert display.values[0x10] == 70 - abs(mode - 4)
            display.change(0x021A, 4)
        await asyncio.sleep(90)
