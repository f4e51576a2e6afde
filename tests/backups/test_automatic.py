"""Weekly backups, and the replacement of a tile that they serve."""

import asyncio
from datetime import timedelta
from unittest.mock import patch

import pytest

from homeassistant.components.repairs import repairs_flow_manager
from homeassistant.util import dt as dt_util

from ..rig import (
    AUTOMATIC,
    OFF,
    ON,
    chain,
    fix,
    listed,
)
from ..scenarios.test_telling_apart import numbered
from ..walls.test_named import POSITION, configure
from .menus import BASS

pytestmark = pytest.mark.usefixtures("health_polls", "few_entities")


async def wait_for_backups(rig, count):
    for _ in range(150):
        if len(found := await listed(rig, "automatic")) >= count:
            return found
        await asyncio.sleep(10)
    raise AssertionError("no backup was made")


async def test_backups_are_made_weekly_by_reads_alone(rig):
    display = await rig.start("UN552S", options=AUTOMATIC)
    await wait_for_backups(rig, 1)
    display.values[BASS] = 1
    await asyncio.sleep(700)
    assert len(await listed(rig)) == 1
    with patch(
        "homeassistant.util.dt.utcnow",
        return_value=dt_util.utcnow() + timedelta(days=8),
    ):
        # A start makes it look at the date, as a week's timer would.
        display.switch(OFF)
        await asyncio.sleep(10)
        display.switch(ON)
        await wait_for_backups(rig, 2)
    assert rig.writes() == []


async def take_the_repair(rig):
    result = await fix(rig, "replaced_display")
    flows = repairs_flow_manager(rig.hass)
    # The dialog asks again while it shows progress.
    if flows.async_get(result["flow_id"])["step_id"] == "restoring":
        await flows.async_configure(result["flow_id"])
    await rig.hass.async_block_till_done()
    return await flows.async_configure(result["flow_id"])


async def test_a_replacement_gets_its_predecessors_settings_and_place(rig):
    first, second = chain("UN552S", 2)
    second.values[BASS] = 2
    await rig.start(first, second, options=AUTOMATIC | {"player_interval": 60})
    await wait_for_backups(rig, 2)
    await configure(rig, [rig.entity_id(slot=1), rig.entity_id(slot=2)])
    rig.line.displays[1] = new = numbered("UN552S", 7)
    new.values[0x023E] = 2
    rig.port.hang_up()
    await rig.until(rig.issues, within=60)
    await fix(rig, "another_display")
    await wait_for_backups(rig, 3)
    assert rig.writes(rig.now() - 60) == []
    new.switch(OFF)
    assert (await take_the_repair(rig))["reason"] == "cut_off"
    new.switch(ON)
    await asyncio.sleep(60)
    result = await take_the_repair(rig)
    assert (result["reason"], result["description_placeholders"]["wall"]) == (
        "done",
        "Lobby",
    )
    assert (new.values[BASS], new.values[POSITION], new.values[0x02D3]) == (2, 2, 2)
    await rig.reload()
    assert rig.issues() == {}


async def test_automatic_backups_can_be_turned_off(rig):
    await rig.start("UN552S", options=AUTOMATIC)
    await rig.options("backups", {"automatic_backups": False})
    await asyncio.sleep(400)
    assert await listed(rig) == []


async def test_the_repair_names_what_a_replacement_did_not_take(rig):
    display = await rig.start("UN552S")
    display.values[BASS] = 2
    await rig.action("back_up_settings", name="Good")
    rig.line.displays[0] = new = numbered("UN552S", 7)
    new.quirks.ignored_writes = {BASS}
    rig.port.hang_up()
    await rig.until(rig.issues, within=10)
    await fix(rig, "another_display")
    await rig.explored()
    result = await take_the_repair(rig)
    assert (result["description_placeholders"]["failed"], rig.issues()) == (
        "bass",
        {},
    )
