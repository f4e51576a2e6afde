"""A pinned backup, and the settings that differ from it."""

import asyncio
from datetime import timedelta
from unittest.mock import patch

import pytest

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
from homeassistant.util import dt as dt_util
from simulator.nec import NecDisplay

from ..backups.menus import BASS
from ..rig import (
    AUTOMATIC,
    BACKLIGHT,
    CONTRAST,
    DOMAIN,
    OFF,
    ON,
    VOLUME,
    chain,
    fails_with,
    fix,
    listed,
)
from ..walls.test_named import POSITION, configure
from .conftest import kinds, problems, restart, said

pytestmark = pytest.mark.usefixtures("health_polls", "backed_up_before", "few_entities")


async def pin(rig, name, slot=1, context=None):
    data = {"entity_id": rig.entity_id(slot=slot)} | ({"name": name} if name else {})
    await rig.hass.services.async_call(
        DOMAIN, "pin_backup" if name else "unpin_backup", data, True, context
    )


async def days_later(rig, days):
    with patch(
        "homeassistant.util.dt.utcnow",
        return_value=dt_util.utcnow() + timedelta(days=days),
    ):
        # A start makes it look at the date, as the day's timer would.
        for power in (OFF, ON):
            rig.display.switch(power)
            await asyncio.sleep(20)
        await rig.at_rest()


@pytest.fixture
async def display(rig):
    await rig.start("UN552S")
    await rig.action("back_up_settings", name="Good")
    await pin(rig, "good")
    await asyncio.sleep(1)
    await rig.at_rest()
    return rig.display


async def test_a_daily_comparison_finds_a_change_and_a_restore_ends_it(
    rig, display, listen
):
    started = await listen()
    display.values |= {BASS: 1, VOLUME: 3, BACKLIGHT: 4, CONTRAST: 5}
    await days_later(rig, 0.9)
    assert kinds(rig) == []
    await days_later(rig, 1.1)
    await asyncio.sleep(10)
    assert said(started) == [
        "NEC UN552S differs from its pinned backup “Good” in: Contrast, Bass. "
        "Restore that backup, or pin a newer one."
    ]
    assert rig.writes() == []
    await restart(rig)
    await asyncio.sleep(100)
    assert (problems(rig)[0]["settings"], len(started)) == (["contrast", "bass"], 1)
    await rig.action("restore_settings", name="Good", confirm=True)
    await rig.becomes("problems", "0", within=30)


async def test_values_under_another_input_say_nothing(rig, display):
    contrast = display.values[CONTRAST]
    await rig.call("select_source", source="HDMI 2")
    await rig.set("contrast", 5)
    assert (await rig.action("compare_settings", name="Good"))["differences"]
    assert kinds(rig) == []
    await rig.call("select_source", source="HDMI 1")
    await rig.set("contrast", 6)
    await rig.action("compare_settings", name="Good")
    assert problems(rig)[0]["settings"] == ["contrast"]
    await rig.call("select_source", source="HDMI 2")
    await rig.action("compare_settings", name="Good")
    assert kinds(rig) == ["changed_settings"]
    await rig.call("select_source", source="HDMI 1")
    await rig.set("contrast", contrast)
    await rig.becomes("problems", "0", within=30)


@pytest.mark.parametrize("way", ["unpin", "delete", "replace"])
async def test_it_ends_with_its_reference(rig, display, way):
    display.values[BASS] = 1
    await rig.action("compare_settings", name="Good")
    assert kinds(rig) == ["changed_settings"]
    if way == "unpin":
        await pin(rig, None)
    elif way == "delete":
        await rig.hass.services.async_call(
            DOMAIN, "delete_backup", {"name": "Good"}, True
        )
    else:
        await rig.action("back_up_settings", name="Good")
    await rig.at_rest()
    assert kinds(rig) == []
    pins = [each["pinned_for"] for each in await listed(rig)]
    assert pins == {"unpin": [[]], "delete": [], "replace": [[rig.entity_id()]]}[way]


async def test_one_backup_serves_like_displays_but_for_their_places(rig):
    first, second = chain("UN552S", 2)
    second.values |= {POSITION: 2, BASS: 1}
    await rig.start(first, second)
    await rig.action("back_up_settings", name="Good")
    await pin(rig, "Good", slot=2)
    await rig.becomes("problems", "1", within=300, slot=2)
    assert (kinds(rig), problems(rig, 2)[0]["settings"]) == ([], ["bass"])
    await rig.action("back_up_settings", on=2, name="Good")
    assert kinds(rig, 2) == []
    assert [each["pinned_for"] for each in await listed(rig)] == [
        [rig.entity_id(slot=2)],
        [],
    ]


async def test_a_replacement_of_another_model_loses_the_pin(rig, display):
    display.values[BASS] = 1
    await rig.action("compare_settings", name="Good")
    rig.line.connect([NecDisplay("M551")])
    await rig.until(lambda: "another_display" in rig.issues(), within=200, every=1)
    await fix(rig, "another_display")
    await rig.becomes("problems", "0", within=300)
    assert [each["pinned_for"] for each in await listed(rig)] == [[]]


async def test_a_pinned_automatic_backup_is_kept(rig):
    await rig.start("UN552S", options=AUTOMATIC)
    await rig.at_rest()
    [first] = await listed(rig)
    await pin(rig, first["id"])
    await days_later(rig, 8)
    assert [each["id"] == first["id"] for each in await listed(rig)] == [False, True]


async def test_what_cannot_be_pinned(
    rig, display, hass_read_only_user, hass_admin_user
):
    with fails_with("no_such_backup"):
        await pin(rig, "Bad")
    for name in ("Good", None):
        with pytest.raises(Unauthorized):
            await pin(rig, name, context=Context(user_id=hass_read_only_user.id))
    await rig.start("M551", explore=False)
    await asyncio.sleep(10)
    with fails_with("pin_other_model"):
        await pin(rig, "Good")


async def test_a_damaged_reference_fails_no_backup(rig, display, caplog):
    [good] = await listed(rig)
    del rig.storage[f"{DOMAIN}.backup.{good['id']}"]
    await rig.action("back_up_settings", name="Next")
    assert (kinds(rig), "The reference of NEC UN552S is of no use" in caplog.text) == (
        [],
        True,
    )


async def test_a_wall_with_separate_pictures_has_no_changed_settings(rig):
    await rig.start(*chain("UN552S", 2))
    await configure(rig, [rig.entity_id(slot=slot) for slot in (1, 2)])
    wall, call = {"entity_id": "media_player.lobby"}, rig.hass.services.async_call
    for action in ("back_up_settings", "pin_backup"):
        await call(DOMAIN, action, wall | {"name": "Good"}, True)
    assert [len(each["pinned_for"]) for each in await listed(rig)] == [1, 1]
    separate = {"entity_id": "select.lobby_layout", "option": "separate"}
    await call("select", "select_option", separate, True)
    assert (
        "tile_matrix"
        in (await rig.action("compare_settings", name="Good"))["differences"]
    )
    assert kinds(rig) == []
