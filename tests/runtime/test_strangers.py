"""Displays that are not the one meant, that will not say, or that have gone missing."""

import asyncio

import pytest

from custom_components.nec_display.diagnostics import async_get_config_entry_diagnostics
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from simulator.state import MONITOR_ID

from ..rig import OFF, ON, chain, fails_with, fix
from .moves import call, numbered, set_disabled, swap_ids

READ_SERIAL = "C216"
WALL = {"walls": ["all"]}


async def reconfigure(rig, **choices):
    await rig.flow("network", rig.address, choices, source="reconfigure")
    await rig.explored()


async def auto_id(rig):
    await rig.action("run_auto_id", confirm=True)
    await rig.explored()


# ---- Identifiers


@pytest.mark.parametrize("take_in", [reconfigure, auto_id])
@pytest.mark.parametrize("moves_first", [True, False])
async def test_a_newcomer_never_gets_the_identifier_of_one_that_left(
    rig, take_in, moves_first
):
    stays, leaves, new = numbered(1, 1), numbered(2, 2), numbered(3, 2)
    await rig.start(stays, leaves)
    first, player = (rig.entry, rig.port), "media_player.bar"
    er.async_get(rig.hass).async_update_entity(
        rig.entity_id(slot=2), new_entity_id=player
    )
    rig.line.connect([stays])
    await reconfigure(rig, displays=["1"])

    async def move():
        rig.serve(leaves)
        await rig.flow("network", rig.address, {})
        await rig.explored()

    async def add_newcomer():
        rig.entry, rig.port = first
        rig.port.line.connect([stays, new])
        await take_in(rig)
        assert len(rig.entry.data["displays"]) == 2

    for step in (move, add_newcomer) if moves_first else (add_newcomer, move):
        await step()
    await call(rig, "turn_off", player)
    assert (leaves.power, new.power) == (OFF, ON)


@pytest.mark.parametrize("take_in", [reconfigure, auto_id])
async def test_one_that_was_unticked_gets_its_own_back(rig, take_in):
    await rig.start(*chain("UN552S", 2))
    player = rig.entity_id(slot=2)
    await reconfigure(rig, displays=["1"])
    await take_in(rig)
    await call(rig, "turn_off", player)
    assert [each.power for each in rig.displays] == [ON, OFF]


@pytest.mark.parametrize(
    ("serial", "state", "issues"),
    [("FFFFFFFFFF", "on", []), ("7XK0002NB", "unavailable", ["another_display"])],
)
async def test_only_a_believable_number_tells_from_a_placeholder(
    rig, serial, state, issues
):
    old, new = numbered(1), numbered(2)
    old.serial, new.serial = "0000000000", serial
    await rig.start(old)
    rig.line.connect([new])
    await asyncio.sleep(120)
    assert (rig.state(), list(rig.issues())) == (state, issues)


# ---- Strangers


@pytest.mark.parametrize("wait", [0.3, 1, 3])
async def test_a_wall_spares_a_stranger_just_after_a_restart(rig, wait):
    tiles = chain("UN552S", 3)
    await rig.start(*tiles, options=WALL)
    rig.line.connect([*tiles[:2], stranger := numbered(9, 3)])
    await asyncio.sleep(60)
    await rig.reload()
    await rig.becomes("media_player", "on", within=5, slot="wall_all")
    await asyncio.sleep(wait)
    await rig.call("turn_off", slot="wall_all")
    await asyncio.sleep(30)
    assert (tiles[0].power, stranger.power) == (OFF, ON)


async def test_a_stranger_stays_one_in_standby_until_ours_is_back(rig):
    ours = await rig.start("UN552S")
    rig.line.connect([stranger := numbered(9)])
    await asyncio.sleep(60)
    stranger.quirks.standby = "refuse"
    stranger.switch(OFF)
    await rig.reload()
    await asyncio.sleep(30)
    await rig.call("turn_on")
    await asyncio.sleep(30)
    assert (rig.writes(), list(rig.issues())) == ([], ["another_display"])
    report = await async_get_config_entry_diagnostics(rig.hass, rig.entry)
    assert stranger.serial not in str(report)

    rig.line.connect([ours])
    await rig.becomes("media_player", "on", within=30)
    await rig.reload()
    assert rig.issues() == {}


async def test_a_stranger_on_a_vacated_id_is_reported_and_spared(rig):
    gone, moved, stranger = numbered(1, 1), numbered(2, 2), numbered(3, 2)
    await rig.start(gone, moved, options=WALL)
    moved.values[MONITOR_ID] = 1
    rig.line.connect([moved, stranger])
    await asyncio.sleep(120)
    told = rig.issues()["another_display"].translation_placeholders
    assert (told["expected"], told["found"]) == (gone.serial, stranger.serial)
    await rig.call("turn_off", slot="wall_all")
    await asyncio.sleep(30)
    assert (moved.power, stranger.power) == (OFF, ON)
    await fix(rig, "another_display")
    await rig.explored()
    await rig.reload()
    await rig.becomes("media_player", "on", within=10)
    assert rig.issues() == {}


# ---- Missing displays


async def test_a_swap_is_noticed_while_both_are_off(rig):
    tiles = chain("UN552S", 2)
    await rig.start(*tiles)
    for each in tiles:
        each.switch(OFF)
    await asyncio.sleep(30)
    swap_ids(*tiles)
    await asyncio.sleep(90)
    await rig.call("turn_on")
    assert [each.power for each in tiles] == [ON, OFF]


async def test_one_that_is_silent_in_standby_is_not_asked_for_ever(rig):
    display = await rig.start("UN552S")
    display.quirks.standby = "silent"
    display.switch(OFF)
    await asyncio.sleep(300)
    since = rig.now()
    await asyncio.sleep(300)
    assert (rig.state(), READ_SERIAL in rig.sent(since)) == ("off", False)


async def until_a_poll_of_the_serial_is_next(rig):
    await rig.call("turn_off")
    await asyncio.sleep(30)
    since = rig.now()
    await rig.until(lambda: READ_SERIAL in rig.sent(since), within=70)
    # The next is due just after the read of the power state that follows this wait.
    await asyncio.sleep(60)
    since = rig.now()
    await rig.until(lambda: rig.sent(since), within=5, every=0.01)
    await asyncio.sleep(0.3)


async def test_a_start_that_overtakes_a_poll_of_the_serial_ends_it(rig):
    await rig.start("M551", options={"pace": "gap"})
    await until_a_poll_of_the_serial_is_next(rig)
    await rig.call("turn_on")
    since = rig.now()
    await asyncio.sleep(6)
    assert READ_SERIAL not in rig.sent(since)


async def test_a_poll_that_a_start_has_held_up_does_not_show_off(rig):
    display = await rig.start("V801")
    display.quirks.boot_silence, display.quirks.boot_time = 8.4, 9
    await until_a_poll_of_the_serial_is_next(rig)
    states = rig.history()
    # Starting already, it leaves our power-on unanswered.
    display.switch(ON)
    await rig.apply(media_player={"state": "on", "source": "DVI"}, backlight=10)
    await asyncio.sleep(60)
    assert states == ["on"]


async def test_a_display_is_followed_to_the_id_of_a_disabled_one(rig):
    tiles = chain("UN552S", 2)
    await rig.start(*tiles)
    await set_disabled(rig, 2)
    await asyncio.sleep(10)
    swap_ids(*tiles)
    await asyncio.sleep(120)
    await rig.call("turn_off")
    assert ([each.power for each in tiles], rig.issues()) == ([OFF, ON], {})


async def test_one_that_lost_its_id_is_reported_until_it_is_found(rig):
    lost, moved = chain("UN552S", 2)
    await rig.start(lost, moved)
    swap_ids(lost, moved)
    rig.line.connect([moved])
    await asyncio.sleep(120)
    [(kind, issue)] = rig.issues().items()
    assert (kind, issue.data["device_number"]) == ("display_not_found", 1)
    rig.line.connect([moved, lost])
    await rig.becomes("media_player", "on", within=300)
    assert rig.issues() == {}


# ---- Displays that will not say


@pytest.mark.parametrize("reply", [None, "BE"], ids=["silent", "null"])
async def test_nothing_is_written_to_one_that_is_on_and_withholds_its_number(
    rig, reply
):
    tiles = chain("UN552S", 2)
    await rig.start(*tiles)
    tiles[1].quirks.overrides[READ_SERIAL] = reply
    swap_ids(*tiles)
    with pytest.raises(HomeAssistantError):
        await rig.call("turn_off")
    assert rig.writes() == []


async def test_a_number_that_is_withheld_briefly_only_delays_a_command(rig):
    display = await rig.start("UN552S")
    display.quirks.overrides[READ_SERIAL] = None
    rig.hass.loop.call_later(5, display.quirks.overrides.clear)
    await rig.call("turn_off")
    assert (display.power, rig.issues()) == (OFF, {})


@pytest.mark.parametrize("reply", [None, "BE"], ids=["silent", "null"])
async def test_one_that_never_tells_again_is_usable_after_a_repair(
    rig, all_entities, reply
):
    display = await rig.start("UN552S")
    display.quirks.overrides[READ_SERIAL] = reply
    await rig.reload()
    await rig.becomes("media_player", "on", within=20)
    with fails_with("serial_untold"):
        await rig.call("turn_off")
    with fails_with("serial_untold"):
        await rig.call("press", "set_clock")
    await fix(rig, "serial_untold")
    await rig.call("press", "set_clock")
    await rig.reload()
    await rig.becomes("media_player", "on", within=20)
    await rig.call("turn_off")
    assert (display.power, rig.issues()) == (OFF, {})


async def test_that_repair_ends_when_the_number_is_told_again(rig):
    display = await rig.start("UN552S")
    display.quirks.overrides[READ_SERIAL] = "BE"
    with fails_with("serial_untold"):
        await rig.call("turn_off")
    assert list(rig.issues()) == ["serial_untold"]
    display.quirks.overrides.clear()
    await rig.until(lambda: not rig.issues(), within=60, every=1)
