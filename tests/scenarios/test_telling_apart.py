"""Adding a site in one go, and knowing which display is which."""

import asyncio

import pytest

from homeassistant.helpers import device_registry as dr, issue_registry as ir
from simulator.nec import NecDisplay

from ..flow.test_config_flow import ids_in, offered
from ..flow.test_discovery import dhcp, serve_at
from ..rig import DOMAIN, OFF, ON, SCREEN_MUTE, chain, fails_with, fix


def numbered(model, number):
    display = NecDisplay(model)
    display.serial, display.mac = f"SERIAL{number}", f"D49234FFFF{number:02X}"
    return display


def entries(rig):
    return rig.hass.config_entries.async_entries(DOMAIN)


def devices(rig):
    registry = dr.async_get(rig.hass)
    return [
        device
        for entry in entries(rig)
        for device in dr.async_entries_for_config_entry(registry, entry.entry_id)
    ]


async def test_one_scan_adds_every_address_under_its_own_name(rig, net):
    for number in (11, 12, 13, 14):
        serve_at(rig, f"{net}.{number}", numbered("M551", number))
    result = await rig.flow("scan", {"subnet": f"{net}.10-50"})
    hosts = result["data_schema"]({})["hosts"]
    assert hosts == [f"{net}.{number}" for number in (11, 12, 13, 14)]
    result = await rig.flow({"hosts": []}, result=result)
    assert result["errors"] == {"hosts": "none_selected"}
    result = await rig.flow({"hosts": hosts[:3]}, result=result)
    assert result["description_placeholders"] == {"count": "3"}
    names = ["NEC M551", f"NEC M551 ({net}.12)", f"NEC M551 ({net}.13)"]
    assert [each.title for each in entries(rig)] == names
    assert [each.name for each in devices(rig)] == names
    assert devices(rig)[1].configuration_url == f"http://{net}.12"

    rig.entry = entries(rig)[1]
    player = rig.entity_id()
    await rig.becomes("media_player", "on", within=10)
    await rig.until(lambda: rig.entry.data["displays"][0]["mac"], within=600, every=1)
    serve_at(rig, f"{net}.60", numbered("M551", 12))
    await dhcp(rig, f"{net}.60", "D49234FFFF0C")
    assert {rig.entry.title, rig.device().name} == {f"NEC M551 ({net}.60)"}
    assert rig.entity_id() == player


@pytest.mark.parametrize(
    ("typed", "found"),
    [
        ("{0}.10-50", [10, 50]),
        ("{0}.50 \u2013 10", [10, 50]),
        ("{0}.009-{0}.010", [9, 10]),
        ("{0}.\uff15\uff10\u301c\uff15\uff11", [50, 51]),
        ("{0}.*", [9, 10, 50, 51]),
        ("{0}.x", [9, 10, 50, 51]),
        ("{0}.9, {0}.51-60; {0}.9", [9, 51]),
    ],
)
async def test_ranges_as_people_type_them(rig, net, typed, found):
    for number in (9, 10, 50, 51):
        serve_at(rig, f"{net}.{number}", numbered("UN552S", number))
    result = await rig.flow("scan", {"subnet": typed.format(net)})
    assert result["data_schema"]({})["hosts"] == [f"{net}.{each}" for each in found]


async def test_a_tile_that_answers_at_two_addresses_is_added_once(rig, net):
    serve_at(rig, f"{net}.1", *chain("UN552S", 3))
    serve_at(rig, f"{net}.2", *chain("UN552S", 3))
    serve_at(rig, f"{net}.3", NecDisplay("UN552S", 3))
    result = await rig.flow("scan", {"subnet": f"{net}.1-3"})
    assert len(offered(result)[0]) == 2
    await rig.flow({}, result=result)
    added = {each.data["host"]: ids_in(each) for each in entries(rig)}
    assert added == {f"{net}.1": [1, 2], f"{net}.3": [3]}


async def test_reconfiguring_by_a_scan_picks_one_address(rig, net):
    await rig.start("UN552S")
    serve_at(rig, f"{net}.4", "UN552S")
    await rig.flow(
        "scan", {"subnet": f"{net}.4"}, {"host": f"{net}.4"}, {}, source="reconfigure"
    )
    assert [each.data["host"] for each in entries(rig)] == [f"{net}.4"]


async def test_walls_and_serial_displays_get_names_of_their_own(rig):
    for number in (1, 2):
        await rig.start(
            numbered("UN552S", number),
            pty=True,
            explore=False,
            options={"walls": ["all"]},
        )
    assert [(each.name, each.configuration_url) for each in devices(rig)] == [
        ("NEC UN552S", None),
        ("Video wall", None),
        ("NEC UN552S (2)", None),
        ("Video wall (2)", None),
    ]


async def test_equal_names_from_before_stay(rig):
    for number in (1, 2):
        await rig.start(numbered("UN552S", number), explore=False)
    dr.async_get(rig.hass).async_update_device(rig.device().id, name="NEC UN552S")
    await rig.reload()
    assert [each.name for each in devices(rig)] == ["NEC UN552S"] * 2


@pytest.mark.parametrize(
    ("language", "words"),
    [
        ("en", "Fan 1 fault (80), Unknown fault (FE)"),
        ("de", "Fehler an Lüfter 1 (80), Unbekannter Fehler (FE)"),
    ],
)
async def test_a_repair_names_the_display_and_the_fault(rig, language, words):
    await rig.hass.config.async_update(language=language)
    display = await rig.start("UN552S")
    dr.async_get(rig.hass).async_update_device(
        rig.device().id, name_by_user="Bar (top)"
    )
    display.quirks.faults = [0x80, 0xFE]
    await rig.refresh("problem")
    told = rig.issues()["hardware_fault"].translation_placeholders
    assert (told["title"], told["faults"]) == ("Bar (top)", words)


async def test_the_standby_repair_returns_after_a_restart_while_off(rig):
    display = NecDisplay("UN552S")
    display.values[0x029A] = 2
    await rig.start(display)
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    display.switch(OFF)
    registry = ir.async_get(rig.hass)
    await registry._store.async_save(registry._data_to_save())
    await registry._async_load()
    assert [each.active for each in registry.issues.values()] == [False]
    await rig.hass.config_entries.async_setup(rig.entry.entry_id)
    issue = rig.issues()["standby_cuts_network"]
    assert (issue.active, issue.translation_placeholders["title"]) == (
        True,
        "NEC UN552S",
    )


async def test_the_repair_for_a_moved_display_leads_to_its_entry(rig):
    await rig.start("UN552S")
    rig.line.displays[0] = numbered("UN552S", 2)
    rig.port.hang_up()
    await rig.until(rig.issues, within=10)
    result = await fix(rig, "another_display", "moved")
    assert result["description_placeholders"]["link"].endswith(rig.entry.entry_id)
    assert rig.entry.data["displays"][0]["serial"] == "SIMUN552S001"


@pytest.mark.parametrize(
    ("model", "writes"),
    [
        ("P461", ["02EA0002", "02EA0001"]),
        ("UN552S", ["10B60001", "10B60002"] * 3),
        ("V801", ["02BE0002", "02BE0001"] * 5),
    ],
)
async def test_identify_gives_the_best_sign_and_ends_it(
    rig, hass_storage, model, writes
):
    await rig.start(model)
    await rig.call("press", "identify")
    assert rig.writes() == writes[:1]
    await asyncio.sleep(60)
    assert rig.writes() == writes
    assert hass_storage[f"{DOMAIN}.{rig.entry.entry_id}.identify"]["data"] == {}


async def press_again(rig):
    await rig.call("press", "identify")


async def switch_off_and_on(rig):
    rig.display.switch(OFF)
    await asyncio.sleep(120)
    rig.display.switch(ON)


async def lose_the_link(rig):
    rig.display.quirks.dead = True
    await asyncio.sleep(120)
    rig.display.quirks.dead = False


async def restart_while_cut_off(rig):
    rig.display.quirks.dead = True
    await rig.reload()
    await lose_the_link(rig)


async def remove_the_entry(rig):
    await rig.hass.config_entries.async_remove(rig.entry.entry_id)


@pytest.mark.parametrize(
    "meanwhile",
    [
        press_again,
        switch_off_and_on,
        lose_the_link,
        restart_while_cut_off,
        remove_the_entry,
    ],
)
async def test_identify_is_undone_whatever_happens(rig, meanwhile):
    display = await rig.start("UN552S")
    await rig.call("press", "identify")
    assert display.values[SCREEN_MUTE] == 1
    await meanwhile(rig)
    await asyncio.sleep(120)
    assert display.values[SCREEN_MUTE] == 2


async def test_a_screen_muted_during_identify_stays_muted(rig):
    display = await rig.start("UN552S")
    await rig.call("press", "identify")
    await asyncio.sleep(1.5)
    await rig.call("turn_on", "screen_mute")
    await asyncio.sleep(60)
    assert (display.values[SCREEN_MUTE], rig.state("screen_mute")) == (1, "on")


async def test_identify_does_not_turn_a_display_on(rig):
    display = await rig.start("UN552S")
    await rig.call("turn_off")
    since = rig.now()
    with fails_with("standby"):
        await rig.call("press", "identify")
    display.switch(ON)
    await asyncio.sleep(60)
    assert rig.writes(since) == []
