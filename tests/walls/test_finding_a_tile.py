"""Telling which tile is meant: by its sign, and in the repair for a replacement."""

import asyncio

import pytest

from homeassistant.helpers import device_registry as dr
from homeassistant.util import dt as dt_util

from ..backups.test_automatic import take_the_repair
from ..rig import chain, fix
from ..scenarios.test_telling_apart import numbered
from .conftest import Wall
from .test_one_display import MATRIX, POSITION
from .test_side_by_side import lay_out

SHOW_ID, ID_IN_BANNER = 0x1095, 0x1117


@pytest.mark.parametrize("has_show_id", [True, False])
async def test_identify_does_not_take_a_menu_setting_for_a_sign(rig, has_show_id):
    display = numbered("M551", 1)
    assert ID_IN_BANNER in display.values
    if has_show_id:
        display.values[SHOW_ID], display.maxima[SHOW_ID] = 1, 2
    await rig.start(display)
    await rig.call("press", "identify")
    await asyncio.sleep(20)
    assert {each[:4] for each in rig.writes()} == {"1095" if has_show_id else "10B6"}


@pytest.mark.parametrize("has_backup", [True, False])
async def test_the_repair_names_the_device_its_wall_and_the_backup(rig, has_backup):
    tiles = chain("UN552S", 2)
    await rig.start(*tiles)
    players = [rig.entity_id(slot=1), rig.entity_id(slot=2)]
    await lay_out(rig, players, name="Lobby")
    dr.async_get(rig.hass).async_update_device(rig.device(2).id, name_by_user="Right")
    if has_backup:
        await rig.action("back_up_settings", 2, name="Good")
    rig.line.displays[1] = new = numbered("UN552S", 7)
    new.values[0x023E] = 2
    rig.port.hang_up()
    await rig.until(rig.issues, within=60)
    await fix(rig, "another_display")
    await rig.explored()
    # The wall's entry is then set up after its tiles'.
    await Wall(rig, tiles, players, rig.entry, "wall_named").restart()

    told = rig.issues()["replaced_display"].translation_placeholders
    made = str(dt_util.now().date()) if has_backup else "—"
    assert (told["name"], told["wall"], told["backup"][:10]) == ("Right", "Lobby", made)
    result = await take_the_repair(rig)
    assert (result["reason"], new.values[POSITION], new.values[MATRIX]) == (
        "done",
        2,
        2,
    )
    assert result["description_placeholders"]["count"] == "3"
