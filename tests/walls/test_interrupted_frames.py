"""A wall's frame meets something on its way: a scene, a hang-up, a tile going off."""

import asyncio
import random

import pytest

from homeassistant.core import Context

from ..rig import BACKLIGHT, INPUT, MODE, OFF, VOLUME, chain, warnings_in


@pytest.fixture
async def wall(rig):
    await rig.start(*chain("UN552S", 3), options={"walls": ["all"]})
    await rig.at_rest()


def backlights(rig):
    return [each.values[BACKLIGHT] for each in rig.displays]


@pytest.mark.usefixtures("wall")
async def test_a_scene_changes_the_input_or_mode_under_a_frame(rig, caplog):
    dice = random.Random(1)
    for number in range(12):
        context, level = Context(), 20 + number
        source, code = [("DVI", 3), ("HDMI", 17)][number // 2 % 2]
        mode, mode_code = [("cinema", 5), ("standard", 4)][number // 2 % 2]
        dimming = asyncio.create_task(
            rig.call("set_value", "backlight", "wall_all", context, value=level)
        )
        await asyncio.sleep(dice.uniform(0, 0.4))
        if number % 2:
            await rig.call("select_option", "picture_mode", 1, context, option=mode)
            assert rig.display.values[MODE] == mode_code
        else:
            await rig.call(
                "select_source", slot="wall_all", context=context, source=source
            )
            assert rig.display.values[INPUT] == code
        await dimming
        await asyncio.sleep(40)
        assert backlights(rig) == [level] * 3
    assert warnings_in(caplog) == []


@pytest.mark.usefixtures("wall")
@pytest.mark.parametrize("delay", [0.02, 0.1])
async def test_a_frame_that_meets_a_hang_up_is_made_up_for(rig, delay):
    since = rig.now()
    dimming = asyncio.create_task(rig.set("backlight", 33, "wall_all"))
    await rig.until(lambda: rig.writes(since), within=5, every=0.005)
    volume = asyncio.create_task(rig.call("volume_set", volume_level=0.2))
    await asyncio.sleep(delay)
    rig.port.hang_up()
    async with asyncio.timeout(10):
        await asyncio.gather(dimming, volume)
        await rig.call("turn_off", slot=2)
    assert (backlights(rig), rig.display.values[VOLUME]) == ([33] * 3, 20)
    assert rig.displays[1].power == OFF


@pytest.mark.usefixtures("wall")
async def test_a_wall_does_not_wait_for_a_tile_that_is_going_off(rig):
    await rig.call("turn_off")
    await asyncio.sleep(1)
    async with asyncio.timeout(2):
        await rig.set("backlight", 20, "wall_all")
    assert backlights(rig) == [70, 20, 20]
