"""Each kind of problem, from its start to its end, and what is none."""

import asyncio

import pytest

from homeassistant.helpers import device_registry as dr
from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM
from simulator.jvc import JvcDisplay
from simulator.nec import NecDisplay

from ..rig import INPUT, OFF, ON, POWER_SAVE, chain
from ..walls.test_named import POSITION, configure
from .conftest import kinds, problems, restart, said

pytestmark = pytest.mark.usefixtures("few_entities")

FAN = "NEC UN552S reports “Fan 1 fault (80)”. Have it serviced, and quote that code."


async def test_a_fault_is_told_once_whatever_happens_meanwhile(
    rig, health_polls, listen
):
    display = await rig.start("UN552S")
    started, ended = await listen(), await listen("problem_ended")
    assert (rig.state("problems"), problems(rig)) == ("0", [])
    display.quirks.faults = [0x80]
    await asyncio.sleep(60)
    [problem] = problems(rig)
    assert problem | {"since": None} == {
        "kind": "hardware_fault",
        "since": None,
        "title": "Fan 1 fault (80)",
        "message": FAN,
        "entity_id": rig.entity_id(),
        "fault": "fan_1",
        "code": "80",
    }
    assert (started[0]["problems"], started[0]["kind"]) == ([problem], "hardware_fault")

    await rig.reload()
    await asyncio.sleep(60)
    await restart(rig)
    assert problems(rig) == [problem]
    assert "hardware_fault" in rig.issues()
    await asyncio.sleep(60)
    rig.port.unplug()
    await rig.becomes("problems", "2", within=10)
    await asyncio.sleep(20)
    rig.port.plug_in()
    await asyncio.sleep(60)
    for power in (OFF, ON):
        display.switch(power)
        await asyncio.sleep(100)
    assert (said(started), ended, problems(rig)) == ([FAN], [], [problem])

    display.quirks.faults = [0x80, 0x81]
    await asyncio.sleep(60)
    assert "Fan 2 fault" in said(started)[1]
    display.quirks.faults = [0x81]
    await asyncio.sleep(90)
    assert said(ended) == ["The problem “Fan 1 fault (80)” is over for NEC UN552S."]
    assert (len(started), rig.state("problems")) == (2, "1")


async def test_a_quiet_display_writes_no_state(rig, health_polls):
    display = await rig.start("UN552S")
    display.quirks.warmth = 40
    await rig.becomes("problems", "1", within=60)
    written = rig.hass.states.get(rig.entity_id("problems")).last_reported
    display.quirks.warmth = 45
    await asyncio.sleep(600)
    assert rig.hass.states.get(rig.entity_id("problems")).last_reported == written


@pytest.mark.parametrize(
    ("model", "cut"),
    [
        ("UN552S", "unplug"),
        ("UN552S", "silence"),
        ("X651UHD", "silence"),
        ("JVC", "unplug"),
    ],
)
async def test_an_outage_is_told_within_90_s(rig, listen, model, cut):
    await rig.start(JvcDisplay() if model == "JVC" else model)
    await asyncio.sleep(100)
    started, ended, at = await listen(), await listen("problem_ended"), rig.now()
    if cut == "unplug":
        rig.port.unplug()
    else:
        rig.line.quirks.lost = 1
    await rig.until(lambda: started, within=90, every=1)
    assert started[0]["at"] - at > 44
    assert f"127.0.0.1:{rig.port.port}" in started[0]["message"]
    await restart(rig)
    await asyncio.sleep(200)
    assert (len(started), ended, kinds(rig)) == (1, [], ["not_answering"])
    rig.line.quirks.lost = 0
    if cut == "unplug":
        rig.port.plug_in()
    await rig.until(lambda: ended, within=90, every=1)
    assert (len(started), kinds(rig)) == (1, [])


@pytest.mark.parametrize(("alive", "cut"), [(0, "unplug"), (5, "silence")])
async def test_a_dead_chain_is_one_message(rig, listen, alive, cut):
    await rig.start(*chain("UN552S", 25))
    started, ended = await listen(), await listen("problem_ended")
    last = await listen(target={"device_id": rig.device(25).id})
    if cut == "unplug":
        rig.port.unplug()
    for display in rig.displays[alive:]:
        display.quirks.dead = True
    await rig.until(lambda: started, within=90, every=1)
    await asyncio.sleep(120)
    [message] = said(started)
    assert message.startswith(
        f"{25 - alive} displays at 127.0.0.1:{rig.port.port} do not answer: NEC "
        f"UN552S ID {alive + 1}, "
    )
    assert [each.split(" does")[0].split(" refuses")[0] for each in said(last)] == [
        "NEC UN552S ID 25"
    ]
    if cut == "unplug":
        rig.port.plug_in()
    for display in rig.displays:
        display.quirks.dead = False
    await asyncio.sleep(180)
    assert [len(each["problems"]) for each in ended] == [25 - alive]


async def test_lost_replies_on_a_slow_chain_are_no_outage(rig, listen):
    await rig.start(*chain("UN552S", 20), options={"power_interval": 120})
    started = await listen()
    rig.line.quirks.lost = 0.15
    await asyncio.sleep(500)
    assert said(started) == []


async def test_a_display_that_was_switched_off_is_no_problem(rig, listen):
    display = await rig.start("UN552S")
    started = await listen()
    display.quirks.eco_standby = True
    await rig.call("turn_off")
    await asyncio.sleep(300)
    await restart(rig)
    await asyncio.sleep(300)
    assert (started, kinds(rig)) == ([], [])
    display.switch(ON)
    await rig.becomes("media_player", "on", within=100)
    await asyncio.sleep(100)
    rig.port.unplug()
    await rig.until(lambda: started, within=90, every=1)


async def test_the_limit_for_heat_is_an_option_in_the_users_unit(
    rig, health_polls, listen
):
    rig.hass.config.units = US_CUSTOMARY_SYSTEM
    display = await rig.start("UN552S")
    started, ended = await listen(), await listen("problem_ended")
    form = await rig.options("problems")
    assert form["data_schema"]({}) == {
        "heat_limit": 140,
        "signal_delay": 60,
        "power_save_is_problem": True,
    }
    await rig.options("problems", {"heat_limit": 113})
    # It hovers about the limit of 45 °C.
    for celsius in (44.5, 45, 44, 46, 43, 45):
        display.temperatures[1] = celsius
        await asyncio.sleep(100)
    assert said(started) == [
        "NEC UN552S has reached 113 °F. Clear its vents, or lower its backlight."
    ]
    assert ended == []
    display.temperatures[1] = 41
    await asyncio.sleep(100)
    assert (len(ended), kinds(rig)) == (1, [])


async def test_a_display_that_shuts_down_stays_too_hot(rig, listen):
    display = await rig.start("UN552S")
    started = await listen()
    display.quirks.faults = [0xA1]
    await asyncio.sleep(60)
    display.quirks.faults = [0xA0]
    display.switch(OFF)
    await asyncio.sleep(100)
    dimmed, dark = said(started)
    assert ("dimmed" in dimmed, "shut down" in dark, kinds(rig)) == (
        True,
        True,
        ["too_hot"],
    )


@pytest.mark.parametrize("power_save_counts", [True, False])
async def test_no_signal_counts_after_its_delay(
    rig, health_polls, listen, power_save_counts
):
    display = await rig.start("UN552S")
    await rig.options(
        "problems", {"signal_delay": 120, "power_save_is_problem": power_save_counts}
    )
    started, counts = await listen(), rig.history("problems")
    for has_signal, seconds in ((False, 100), (True, 100), (False, 115)):
        display.quirks.has_signal = has_signal
        await asyncio.sleep(seconds)
    assert counts == []
    await rig.until(lambda: started, within=45)
    assert said(started) == [
        "NEC UN552S is on, but has no signal. Check the player and its cable, or "
        "choose another source."
    ]
    display.switch(POWER_SAVE)
    await asyncio.sleep(200)
    assert kinds(rig) == (["no_signal"] if power_save_counts else [])
    display.switch(OFF)
    await asyncio.sleep(200)
    assert (len(started), kinds(rig)) == (1, [])


async def test_a_log_that_fills_up(rig, health_polls, listen):
    display = NecDisplay("UN552S")
    display.memory.recording, display.memory.records = True, 8999
    await rig.start(display)
    started = await listen()
    await asyncio.sleep(100)
    assert kinds(rig) == []
    display.memory.records = 9000
    await rig.until(lambda: started, within=3700, every=10)
    assert "nearly full" in started[0]["message"]
    display.memory.records, display.quirks.faults = 10_000, [0xD0]
    await asyncio.sleep(60)
    assert "loses records" in problems(rig)[0]["message"]
    display.quirks.faults = []
    await rig.action("clear_proof_of_play", confirm=True)
    await rig.becomes("problems", "0", within=40)
    assert len(started) == 1


async def test_a_wall_shows_its_tiles_problems_and_each_is_told_once(rig, listen):
    tiles = chain("UN552S", 4)
    await rig.start(*tiles, options={"walls": ["all"]})
    players = [rig.entity_id(slot=slot) for slot in range(1, 5)]
    await configure(rig, players)
    await asyncio.sleep(100)
    started = await listen()
    on_wall = await listen(target={"entity_id": "media_player.lobby"})

    def on_lobby():
        listed = rig.hass.states.get("sensor.lobby_problems").attributes["problems"]
        return [(each["kind"], each["entity_id"]) for each in listed]

    tiles[1].values[POSITION] = 3
    tiles[2].values[INPUT] = 18
    for tile in tiles:
        tile.quirks.has_signal = False
    await asyncio.sleep(200)
    assert sorted(each["kind"] for each in started) == [
        "no_signal",
        "other_input",
        "out_of_place",
    ]
    assert said(on_wall) == said(started)
    assert sorted(started[0]["walls"]) == sorted(
        ["media_player.lobby", rig.entity_id(slot="wall_all")]
    )
    assert on_lobby()[4:] == [("out_of_place", players[1]), ("other_input", players[2])]
    assert rig.state("problems", "wall_all") == "6"
    assert rig.attribute("no_signal", "problem", "wall_all") == players
    assert kinds(rig, 2) == ["no_signal", "out_of_place"]

    await restart(rig)
    await asyncio.sleep(200)
    assert (len(started), len(on_lobby())) == (3, 6)

    await rig.options("walls", {"walls": []})
    dr.async_get(rig.hass).async_update_device(
        rig.device(4).id, disabled_by=dr.DeviceEntryDisabler.USER
    )
    await asyncio.sleep(100)
    assert on_lobby()[0] == ("missing_tile", "media_player.lobby")
    [wall] = [
        e
        for e in rig.hass.config_entries.async_entries("nec_display")
        if e.title == "Lobby"
    ]
    await rig.hass.config_entries.async_remove(wall.entry_id)
    await asyncio.sleep(100)
    assert kinds(rig, 2) == kinds(rig, 3) == ["no_signal"]


async def test_a_fault_on_a_wall_of_25_is_told_within_minutes(rig, listen):
    await rig.start(*chain("UN552S", 25))
    started = await listen()
    rig.displays[0].quirks.faults = [0x80]
    await rig.until(lambda: started, within=300, every=1)


async def test_a_signal_that_comes_back_for_a_moment_ends_nothing(rig, listen):
    display = await rig.start("UN552S")
    started, ended = await listen(), await listen("problem_ended")
    for has_signal, seconds in ((False, 100), (True, 5), (False, 100)):
        display.quirks.has_signal = has_signal
        await rig.refresh("signal")
        await rig.refresh("problem")
        await asyncio.sleep(seconds)
    assert (len(started), ended) == (1, [])


@pytest.mark.parametrize("is_one_picture", [True, False])
async def test_of_two_inputs_only_a_picture_has_a_wrong_one(rig, is_one_picture):
    await rig.start(*chain("UN552S", 2), options={"walls": ["all"]})
    if is_one_picture:
        await configure(rig, [rig.entity_id(slot=slot) for slot in (1, 2)])
    await rig.call("select_source", source="HDMI 2")
    await asyncio.sleep(20)
    assert (kinds(rig), kinds(rig, 2)) == (["other_input"] * is_one_picture, [])


async def test_a_stored_problem_that_cannot_be_read_costs_only_itself(rig, listen):
    display = await rig.start("UN552S")
    display.quirks.faults = [0x80]
    await asyncio.sleep(60)
    started = await listen()
    [stored] = rig.storage["nec_display.health"]["data"].values()
    [fault] = stored["problems"]["listed"]
    changes = ({"kind": "later"}, {"cause": "later"}, {"kind": "changed_settings"})

    def damage():
        [stored] = rig.storage["nec_display.health"]["data"].values()
        stored["problems"]["listed"] += [7, *(fault | each for each in changes)]

    await restart(rig, damage)
    await asyncio.sleep(60)
    assert (kinds(rig), started) == (["hardware_fault"], [])
