"""Set-up, unloading, removal, repairs, diagnostics and upgrades."""

import asyncio
from itertools import pairwise
import json
from pathlib import Path

import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry
from pytest_homeassistant_custom_component.components.diagnostics import (
    get_diagnostics_for_config_entry,
)

from custom_components.nec_display.const import CHORE_RETRY_AFTER
from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.core import callback
from homeassistant.helpers import (
    device_registry as dr,
    entity_registry as er,
    issue_registry as ir,
)
from homeassistant.helpers.storage import Store
from homeassistant.setup import async_setup_component
from simulator.nec import NecDisplay

from ..rig import AUTOMATIC, DOMAIN, chain, fails_with, fix, listed, warnings_in

RELEASES = sorted((Path(__file__).parents[1] / "stored").glob("*.json"))


async def test_set_up_does_not_wait_for_the_display(rig):
    started = rig.now()
    await rig.start("V801", explore=False)
    assert (rig.now() - started, rig.sent()) == (0, [])


async def test_unloading_ends_everything(rig):
    await rig.start("UN552S")
    await rig.call("turn_off")
    calls = [rig.call("turn_on"), rig.action("get_clock"), rig.set("backlight", 1)]
    outcomes = asyncio.gather(*calls, return_exceptions=True)
    await asyncio.sleep(1)
    assert await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    since = rig.now()
    assert [each.translation_key for each in await outcomes] == ["closed"] * 3
    await asyncio.sleep(600)
    assert (rig.sent(since), rig.port.is_connected) == ([], False)
    assert [
        task for task in asyncio.all_tasks() if DOMAIN in repr(task.get_stack())
    ] == []


async def test_a_pause_outlasts_a_reload(rig):
    display = await rig.start("UN552S")
    await rig.call("select_source", source="HDMI 2")
    await rig.reload()
    await rig.becomes("backlight", "70", within=15)
    assert display.disturbed == 0


async def test_stopping_hangs_up_and_removing_deletes_the_store(rig, hass_storage):
    await rig.start("UN552S")
    rig.hass.bus.async_fire(EVENT_HOMEASSISTANT_STOP)
    await rig.until(lambda: not rig.port.is_connected, within=1)
    assert f"{DOMAIN}.{rig.entry.entry_id}" in hass_storage
    await rig.hass.config_entries.async_remove(rig.entry.entry_id)
    assert f"{DOMAIN}.{rig.entry.entry_id}" not in hass_storage


async def test_only_a_display_that_is_gone_can_be_deleted(rig, hass_ws_client):
    await rig.start(*chain("UN552S", 2), options={"walls": ["all"]})
    await async_setup_component(rig.hass, "config", {})
    client = await hass_ws_client()

    async def delete(slot):
        reply = await client.remove_device(rig.device(slot).id, rig.entry.entry_id)
        await rig.hass.async_block_till_done()
        return reply["success"] or reply["error"]["translation_key"]

    # Home Assistant logs each refusal.
    rig.expects_errors = True
    assert await delete(2) == "still_there"
    rig.displays[1].quirks.dead = True
    await rig.becomes("media_player", "unavailable", within=40, slot=2)
    assert [await delete(each) for each in (2, "wall_all", 1)] == [
        True,
        True,
        "last_display",
    ]
    await rig.becomes("media_player", "on", within=5)
    assert (rig.device(2), rig.device("wall_all")) == (None, None)


@pytest.mark.parametrize(
    ("model", "opcode", "bad", "payload"),
    [
        ("V801", 0x029A, 2, "029A0001"),
        ("X651UHD", 0x10D3, 1, "10D30002"),
        ("M551", 0x11EE, 1, "11EE0002"),
    ],
)
async def test_repair_of_a_standby_setting(rig, model, opcode, bad, payload):
    display = NecDisplay(model)
    display.values[opcode] = bad
    await rig.start(display)
    await rig.reload()
    await rig.explored()
    assert (list(rig.issues()), rig.writes()) == (["standby_cuts_network"], [])
    assert (await fix(rig, "standby_cuts_network"))["type"] == "create_entry"
    await asyncio.sleep(5)
    assert (rig.issues(), rig.writes()) == ({}, [payload])


async def test_the_standby_repair_says_why_it_failed_and_notices_a_manual_fix(rig):
    display = NecDisplay("UN552S")
    display.values[0x029A] = 2
    display.quirks.ignored_writes = {0x029A}
    await rig.start(display)
    assert (await fix(rig, "standby_cuts_network"))["errors"] == {"base": "failed"}
    await asyncio.sleep(2)
    await rig.call("turn_off")
    assert (await fix(rig, "standby_cuts_network"))["errors"] == {"base": "standby"}
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    assert (await fix(rig, "standby_cuts_network"))["reason"] == "not_loaded"

    display.values[0x029A] = 1
    display.switch(1)
    await rig.hass.config_entries.async_setup(rig.entry.entry_id)
    await rig.until(lambda: not rig.issues(), within=60)


async def test_a_serial_link_needs_no_standby_repair(rig):
    display = NecDisplay("UN552S")
    display.values[0x029A] = 2
    await rig.start(display, pty=True)
    assert rig.entity_id("standby_mode")
    assert rig.issues() == {}


async def test_a_replacement_is_adopted_on_confirmation(rig):
    await rig.start("UN552S")
    rig.line.displays[0] = replacement = NecDisplay("X651UHD")
    replacement.serial = "[x](//y)<b>"
    rig.port.hang_up()
    await rig.until(rig.issues, within=10)
    found = rig.issues()["another_display"].translation_placeholders["found"]
    assert not set(found) & set("[]()<>/")
    await fix(rig, "another_display")
    await rig.explored()
    assert (rig.state(), rig.device().model, rig.issues()) == ("on", "X651UHD", {})
    assert rig.entry.data["displays"][0]["serial"] == replacement.serial


async def test_a_hardware_fault_is_an_issue_while_it_lasts(rig):
    display = await rig.start("UN552S")
    for faults, expected in (
        ([0xD0], False),
        ([0x80, 0xD0], True),
        ([], False),
        ([0xA0], True),
    ):
        display.quirks.faults = faults
        await rig.refresh("problem")
        assert ("hardware_fault" in rig.issues()) is expected
    await rig.call("turn_off")
    assert "(A0)" in rig.issues()["hardware_fault"].translation_placeholders["faults"]


async def test_diagnostics_tell_much_and_nothing_private(rig, hass_client, caplog):
    caplog.set_level("DEBUG", f"custom_components.{DOMAIN}")
    display = NecDisplay("UN552S")
    display.memory.pin, display.memory.input_names = "4791", {17: "Private"}
    rig.serve(display).line.quirks.echo = True
    await rig.start()
    await rig.action("set_asset_data", text="Private")
    await rig.action("get_asset_data")
    for action in ("set_security_lock", "set_security_enable"):
        await rig.action(action, mode="both", pin="4791", confirm=True)
        with fails_with("wrong_pin") as caught:
            await rig.action(action, mode="off", pin="4792", confirm=True)
        assert "479" not in f"{caught.value} {caught.value.__cause__!r}"

    report = await get_diagnostics_for_config_entry(rig.hass, hass_client, rig.entry)
    [described] = report["displays"]
    assert described["supported"]["sharpness"] == {"form": "00-8C", "maximum": 10}
    assert described["unexplored"] == []
    assert "power_save_depth" in described["absent"]
    assert report["link"]["events"]["sent"] == rig.line.frames
    assert any("C21D<redacted>" in line for line in report["link"]["frames"])
    frames = "".join(r.getMessage() for r in caplog.records if r.name.endswith("trace"))
    for text in (display.serial, "Private", "4791"):
        for spelling in (text, text.encode().hex(), text.encode().hex().encode().hex()):
            assert (
                spelling.upper() not in f"{report['link']['frames']}{described}".upper()
            )
            assert f"{spelling.upper()}" not in frames.upper().replace(
                str(rig.port.port), ""
            )
    everything = json.dumps(report).upper()
    for secret in ("04070901", display.mac, "D4:92:34", "127.0.0.1", display.serial):
        assert secret not in everything


@pytest.mark.parametrize("path", RELEASES, ids=lambda path: path.stem)
async def test_what_a_release_stored_still_opens(rig, hass_storage, path):
    stored = json.loads(path.read_text())
    rig.serve(*chain("UN552S", 2))
    entry = stored["entry"]
    # A backup would read what only exploring must not.
    options = entry["options"] | {"automatic_backups": False}
    rig.entry = MockConfigEntry(
        domain=DOMAIN,
        **entry | {"data": entry["data"] | rig.address, "options": options},
    )
    rig.entry.add_to_hass(rig.hass)
    for name in stored.keys() & {"capabilities", "timetables"}:
        hass_storage[stored[name]["key"]] = stored[name]
    if "wall" in stored:
        MockConfigEntry(domain=DOMAIN, **stored["wall"]).add_to_hass(rig.hass)
    assert await rig.hass.config_entries.async_setup(rig.entry.entry_id)
    await rig.hass.async_block_till_done()
    assert {f"{e.domain} {e.unique_id}" for e in rig.entities()} >= set(
        stored["entities"]
    )
    await rig.explored()
    assert rig.attribute("source_list") == ["Player", "HDMI 2"]
    assert rig.state("backlight", "wall_all") == "70"
    assert "008C" not in rig.sent()
    if "wall" in stored:
        assert rig.hass.states.get("number.lobby_backlight").state == "70"
        assert rig.attribute("message", "calendar") == "On"


async def test_a_shutdown_from_overheating_is_reported(rig):
    display = await rig.start("UN552S")
    display.quirks.faults = [0xA0]
    display.switch(4)
    await asyncio.sleep(60)
    assert (rig.state(), rig.state("problem"), list(rig.issues())) == (
        "off",
        "on",
        ["hardware_fault"],
    )
    ir.async_ignore_issue(
        rig.hass, DOMAIN, rig.issues()["hardware_fault"].issue_id, True
    )
    display.switch(1)
    await rig.reload()
    await rig.becomes("problem", "on", within=60)
    assert rig.issues()["hardware_fault"].dismissed_version


async def test_a_reload_during_a_start_is_no_outage(rig, caplog):
    display = NecDisplay("UN552S", on=False)
    display.quirks.boot_silence = display.quirks.boot_time = 30
    await rig.start(display)
    await rig.call("turn_on")
    await rig.reload()
    await rig.becomes("media_player", "on", within=40)
    assert warnings_in(caplog) == []


async def test_a_browser_gets_pauses_in_which_to_fetch_new_entities(rig):
    """It fetches a registry only after half a second without changes to it."""
    created = []

    @callback
    def note(event):
        if event.data["action"] == "create":
            created.append(rig.now())

    await rig.start(*chain("UN552S", 3), explore=False)
    await rig.start("M751", explore=False)
    rig.hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, note)
    await rig.explored()
    assert len(created) > 100
    assert min(b - a for a, b in pairwise(sorted(set(created)))) > 1


async def test_the_link_is_given_back_if_set_up_fails(rig, monkeypatch):
    def fail(*_, **__):
        raise ZeroDivisionError

    await rig.start("UN552S")
    rig.expects_errors = True
    with monkeypatch.context() as broken:
        broken.setattr(dr.DeviceRegistry, "async_get_or_create", fail)
        assert not await rig.hass.config_entries.async_reload(rig.entry.entry_id)
    await rig.reload()
    await rig.becomes("media_player", "on", within=5)
    assert await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    await asyncio.sleep(1)
    assert not rig.port.is_connected


async def test_a_chore_that_raises_stops_no_other(rig, monkeypatch, caplog):
    save = Store.async_save

    async def save_all_but_backups(store, data):
        if "backup" in store.key:
            raise ZeroDivisionError
        await save(store, data)

    rig.expects_errors = True
    with monkeypatch.context() as broken:
        broken.setattr(Store, "async_save", save_all_but_backups)
        await rig.start("UN552S", options=AUTOMATIC)
        await rig.until(lambda: warnings_in(caplog), within=600, every=1)
    await asyncio.sleep(CHORE_RETRY_AFTER + 200)
    assert (rig.state("calendar"), len(await listed(rig, "automatic"))) == ("off", 1)
    assert len(warnings_in(caplog)) == 1
