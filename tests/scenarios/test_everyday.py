"""What people do with a display: areas, scenes, scripts and impatient fingers."""

import asyncio
from contextlib import closing
import errno
from unittest.mock import patch

import pytest

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import area_registry as ar, device_registry as dr
from homeassistant.setup import async_setup_component
from simulator.nec import NecDisplay

from ..rig import (
    BACKLIGHT,
    CONTRAST,
    INPUT,
    MODE,
    MUTE,
    OFF,
    ON,
    POWER_SAVE,
    SCREEN_MUTE,
    VOLUME,
    chain,
    fails_with,
    warnings_in,
)

CINEMA = 5
#: One model whose manual sets pauses, and one that is asked.
BOTH = pytest.mark.parametrize("model", ["UN552S", "V801"])


async def generic(rig, service, kind):
    await async_setup_component(rig.hass, "homeassistant", {})
    area = ar.async_get(rig.hass).async_get_or_create("Lounge")
    dr.async_get(rig.hass).async_update_device(rig.device().id, area_id=area.id)
    target = {"area_id": area.id} if kind == "area" else {"device_id": rig.device().id}
    await rig.hass.services.async_call("homeassistant", service, target, True)


async def save_scene(rig, name):
    """Save all that the device shows, and return a function that applies it."""
    await rig.load_scenes()
    domains = {"media_player", "remote", "number", "select", "switch", "light"}
    entities = [e.entity_id for e in rig.entities() if e.domain in domains]
    data = {
        "scene_id": name,
        "snapshot_entities": list(filter(rig.hass.states.get, entities)),
    }
    await rig.hass.services.async_call("scene", "create", data, True)
    await rig.hass.async_block_till_done()
    return lambda context=None: rig.hass.services.async_call(
        "scene", "turn_on", {"entity_id": f"scene.{name}"}, True, context
    )


async def timed(rig, *calls):
    started = rig.now()
    for call in calls:
        await call
    return rig.now() - started


async def off_for_a_while(rig):
    await rig.call("turn_off")
    await asyncio.sleep(70)


@pytest.mark.parametrize("kind", ["area", "device"])
async def test_a_room_goes_on_and_off_and_keeps_its_picture(rig, all_entities, kind):
    display = await rig.start("UN552S")
    for service, power in (
        *(("turn_off", OFF), ("turn_off", OFF), ("turn_on", ON), ("turn_on", ON)),
        *(("toggle", OFF), ("toggle", ON)),
    ):
        await generic(rig, service, kind)
        assert display.power == power
    await asyncio.sleep(60)
    assert rig.writes() == ["C203D60004", "C203D60001"] * 2


async def test_turning_off_twice_does_not_wait(rig):
    await rig.start("UN552S")
    assert await timed(rig, rig.call("turn_off"), rig.call("turn_off")) < 0.5


async def test_turning_off_what_has_left_the_network(rig, caplog):
    display = await rig.start("V801")
    display.quirks.eco_standby = True
    await off_for_a_while(rig)
    assert await timed(rig, rig.call("turn_off"), rig.call("turn_off", "remote")) == 0
    await asyncio.sleep(60)
    assert (rig.state(), warnings_in(caplog)) == ("off", [])


@pytest.mark.parametrize("reply", ["BE", None, "01C203D60001"])
async def test_what_is_already_so_succeeds_whatever_the_answer(rig, reply, caplog):
    display = await rig.start("UN552S")
    display.quirks.overrides = {"C203": reply}
    display.quirks.refused_writes = {BACKLIGHT, INPUT, 0x1106, MUTE}
    await rig.call("turn_on")
    await rig.set("backlight", 70)
    await rig.call("select_source", source="HDMI 1")
    await rig.call("volume_mute", is_volume_muted=False)
    display.switch(POWER_SAVE)
    await rig.becomes("media_player", "off", within=5)
    await rig.call("turn_off")
    assert warnings_in(caplog) == []


async def test_off_by_a_stale_state_is_still_made_true(rig):
    display = await rig.start(
        NecDisplay("UN552S", on=False), options={"power_interval": 3600}
    )
    display.switch(ON)
    await asyncio.sleep(20)
    await rig.call("turn_off")
    await rig.until(lambda: display.power == OFF, within=5)


@pytest.mark.parametrize("from_on", [True, False])
async def test_a_scene_saved_while_off(rig, all_entities, from_on, caplog):
    display = await rig.start("UN552S")
    await off_for_a_while(rig)
    apply = await save_scene(rig, "away")
    await rig.call("turn_on")
    await rig.set("backlight", 20)
    await (asyncio.sleep(60) if from_on else off_for_a_while(rig))
    since = rig.now()
    assert await timed(rig, apply()) < (4.5 if from_on else 0.1)
    assert (display.power, rig.state("backlight")) == (OFF, "70")
    assert rig.writes(since) == (["00100046", "C203D60004"] if from_on else [])
    await rig.call("turn_on")
    await asyncio.sleep(40)
    assert (display.values[BACKLIGHT], display.values[SCREEN_MUTE]) == (70, 2)
    assert warnings_in(caplog) == []


@BOTH
async def test_an_on_scene_with_the_player_last(rig, model, caplog):
    display = await rig.start(model)
    await off_for_a_while(rig)
    since = rig.now()
    player = {"state": "on", "source": "DVI", "volume_level": 0.3}
    await rig.apply(backlight=25, picture_mode="cinema", media_player=player)
    assert rig.writes(since) == [
        *("C203D60001", "00600003", "021A0005", "00100019", "0062001E")
    ]
    assert (display.disturbed, warnings_in(caplog)) == (0, [])


@BOTH
async def test_a_scene_leaves_the_old_input_as_it_was(rig, model):
    display = await rig.start(model)
    player = {"state": "on", "source": "DVI"}
    await rig.apply(backlight=25, picture_mode="cinema", media_player=player)
    await asyncio.sleep(20)
    assert [display.values[each] for each in (INPUT, MODE, BACKLIGHT)] == [
        3,
        CINEMA,
        25,
    ]
    display.change(INPUT, 17)
    assert [display.values[each] for each in (MODE, BACKLIGHT)] == [4, 70]


@BOTH
async def test_a_scene_value_that_is_shown_already_reaches_the_new_input(rig, model):
    """Home Assistant makes no call for it."""
    display = await rig.start(model)
    await rig.call("select_source", source="DVI")
    await rig.set("backlight", 40)
    apply = await save_scene(rig, "desk")
    await rig.call("select_option", "picture_mode", option="cinema")
    await rig.call("select_source", source="DisplayPort")
    await rig.set("backlight", 40)
    await asyncio.sleep(30)
    await apply()
    await asyncio.sleep(30)
    assert [display.values[each] for each in (INPUT, MODE, BACKLIGHT)] == [3, 4, 40]


async def test_a_scene_does_nothing_that_its_user_may_not(rig, hass_read_only_user):
    await rig.start("UN552S")
    with pytest.raises(Unauthorized):
        await rig.apply(
            context=Context(user_id=hass_read_only_user.id),
            backlight=5,
            media_player="off",
        )
    await asyncio.sleep(30)
    assert rig.writes() == []


async def test_a_scene_with_nonsense_fails_as_its_call_would(rig):
    await rig.start("UN552S")
    with fails_with("invalid_choice"):
        await rig.apply(
            backlight="unknown", media_player={"state": "on", "source": "SCART"}
        )
    assert rig.writes() == []


@pytest.mark.parametrize(
    ("same_context", "delay", "holds"),
    [(True, 0, True), (True, 1.2, True), (True, 5, False), (False, 1, False)],
)
async def test_a_value_holds_after_its_scripts_input(rig, same_context, delay, holds):
    display, context = await rig.start("UN552S"), Context()
    await rig.call("set_value", "backlight", context=context, value=25)
    await asyncio.sleep(delay)
    await rig.call(
        "select_source", context=context if same_context else None, source="HDMI 2"
    )
    await asyncio.sleep(30)
    level = 25 if holds else 70
    assert (display.values[BACKLIGHT], rig.state("backlight")) == (level, str(level))


async def test_a_scene_on_a_wall_takes_one_frame_for_each_value(rig):
    await rig.start(*chain("UN552S", 3), options={"walls": ["all"]})
    await rig.call("turn_off", slot="wall_all")
    await asyncio.sleep(70)
    since, player = rig.now(), {"state": "on", "source": "HDMI 2"}
    await rig.apply(slot="wall_all", media_player=player, backlight=25)
    await asyncio.sleep(30)
    assert [(d.values[INPUT], d.values[BACKLIGHT]) for d in rig.displays] == [
        (18, 25)
    ] * 3
    assert rig.writes(since) == ["C203D60001", "00600012", "00100019"]

    await rig.apply(
        slot="wall_all", backlight=25, media_player=player | {"source": "DVI"}
    )
    await asyncio.sleep(30)
    assert [d.values[BACKLIGHT] for d in rig.displays] == [25] * 3


@BOTH
@pytest.mark.parametrize("by_remote_control", [False, True])
async def test_the_values_of_a_new_mode_are_read_first(rig, model, by_remote_control):
    display = await rig.start(model)
    if by_remote_control:
        display.change(MODE, CINEMA)
        await rig.becomes("picture_mode", "cinema", within=25)
    else:
        await rig.call("select_option", "picture_mode", option="cinema")
    await rig.becomes("contrast", "49", within=3)
    assert rig.state("backlight") == "69"


async def test_the_values_of_a_new_input_or_preset_are_read_first(rig, all_entities):
    display = await rig.start("UN552S")
    await rig.call("select_option", "picture_mode", option="cinema")
    await rig.set("red_gain", 100)
    await asyncio.sleep(10)
    display.change(0x0014, 11)
    await rig.becomes("color_preset", "user", within=10)
    await rig.becomes("red_gain", "255", within=1)
    display.change(INPUT, 18)
    await rig.until(lambda: rig.attribute("source") == "HDMI 2", within=10)
    await rig.becomes("contrast", "50", within=2)
    assert rig.state("picture_mode") == "standard"


async def test_keys_show_what_they_did(rig):
    await rig.start("UN552S")
    for key, entity, state in (
        ("backlight_down", "backlight", "69"),
        ("aspect", "aspect", "zoom"),
        ("picture_mode", "contrast", "49"),
    ):
        await rig.call("send_command", "remote", command=key)
        await rig.becomes(entity, state, within=2)
    for state in ("off", "on"):
        await rig.call("send_command", "remote", command="power")
        await rig.becomes("media_player", state, within=17)


@BOTH
@pytest.mark.parametrize("started_by", ["us", "remote_control", "unpolled"])
async def test_values_are_kept_for_the_next_start(rig, model, started_by, caplog):
    options = {"power_interval": 86_400} if started_by == "unpolled" else None
    display = await rig.start(model, options=options)
    await off_for_a_while(rig)
    since = rig.now()
    assert not await timed(
        rig,
        rig.set("backlight", 10),
        rig.set("backlight", 25),
        rig.call("volume_set", volume_level=0.3),
        rig.call("select_source", source="DVI"),
    )
    await asyncio.sleep(600)
    assert (rig.writes(since), rig.state(), rig.state("backlight")) == ([], "off", "25")
    assert [rig.attribute(name) for name in ("pending", "source", "volume_level")] == [
        *(True, "DVI", 0.3)
    ]
    assert rig.attribute("pending", "backlight") is True
    assert rig.attribute("pending", "contrast") is None

    levels = rig.history("backlight")
    await rig.call("turn_on") if started_by == "us" else display.switch(ON)
    await asyncio.sleep(60)
    assert [display.values[each] for each in (INPUT, BACKLIGHT, VOLUME)] == [3, 25, 30]
    assert rig.attribute("pending") is rig.attribute("pending", "backlight") is None
    assert levels == warnings_in(caplog) == []


@pytest.mark.parametrize("manner", ["refused_writes", "ignored_writes"])
async def test_a_kept_value_that_is_refused_gives_one_warning(rig, manner, caplog):
    display = await rig.start("UN552S")
    setattr(display.quirks, manner, {BACKLIGHT})
    await off_for_a_while(rig)
    levels = rig.history("backlight")
    await rig.set("backlight", 25)
    await rig.call("turn_on")
    await asyncio.sleep(120)
    assert (levels, rig.attribute("pending", "backlight")) == (["25", "70"], None)
    [warning] = warnings_in(caplog)
    assert "backlight" in warning


async def test_a_value_is_kept_for_a_display_that_only_seemed_on(rig):
    display = await rig.start("UN552S", options={"power_interval": 3600})
    display.switch(OFF)
    await rig.set("backlight", 25)
    assert (rig.state(), rig.attribute("pending", "backlight")) == ("off", True)


async def test_a_value_is_kept_for_a_display_that_has_left_the_network(rig):
    display = await rig.start("V801")
    display.quirks.eco_standby = True
    await off_for_a_while(rig)
    await rig.set("backlight", 25)
    await asyncio.sleep(60)
    display.switch(ON)
    await rig.until(lambda: display.values[BACKLIGHT] == 25, within=30)


async def test_steps_keys_locks_and_actions_are_never_kept(rig, all_entities):
    await rig.start("UN552S")
    await off_for_a_while(rig)
    for call in (
        rig.call("volume_up"),
        rig.call("send_command", "remote", command="hdmi_2"),
        rig.call("press", "save_settings"),
        rig.call("turn_on", "key_lock"),
        rig.action("set_parameter", opcode="00-10", value=1),
    ):
        with fails_with("standby"):
            await call
    since = rig.now()
    await rig.call("turn_on")
    await asyncio.sleep(60)
    assert (rig.writes(since), rig.display.memory.keys_pressed) == (["C203D60001"], [])


async def test_a_restart_drops_what_was_kept(rig):
    display = await rig.start("UN552S")
    await off_for_a_while(rig)
    await rig.set("backlight", 25)
    await rig.reload()
    display.switch(ON)
    await rig.becomes("backlight", "70", within=30)
    assert rig.writes() == ["C203D60004"]


@BOTH
@pytest.mark.parametrize("standby", ["list", "silent"])
async def test_nothing_holds_power_on_back(rig, model, standby):
    display = await rig.start(model)
    display.quirks.standby = standby
    await off_for_a_while(rig)
    await rig.call("select_source", source="DVI")
    with pytest.raises(Exception, match="is off"):
        await rig.call("send_command", "remote", command="hdmi_2")
    assert await timed(rig, rig.call("turn_on")) < 1.7


@pytest.mark.parametrize(
    ("model", "waiting", "wait"),
    [
        ("V801", "auto", 3),
        ("UN552S", "ask", 3),
        ("UN552S", "auto", 15),
        ("V801", "pause", 15),
    ],
)
async def test_only_a_pause_holds_power_on_back_after_off(rig, model, waiting, wait):
    display = await rig.start(model)
    await rig.options("timing", {"waiting": waiting})
    await rig.explored()
    display.quirks.power_off_busy = 3
    await rig.call("turn_off")
    activities = rig.history(attribute="activity")
    assert wait <= await timed(rig, rig.call("turn_on")) < wait + 2.5
    assert (display.power, activities) == (ON, ["starting"])


async def test_a_script_takes_about_as_long_as_the_display_is_busy(rig):
    display = await rig.start("M551")
    display.quirks.boot_silence, display.quirks.boot_time = 2, 4
    await off_for_a_while(rig)
    activities = rig.history(attribute="activity")
    seconds = await timed(
        rig,
        rig.call("turn_on"),
        rig.call("select_source", source="HDMI 2"),
        rig.call("volume_set", volume_level=0.3),
    )
    assert 6 < seconds < 13
    assert (display.values[INPUT], display.values[VOLUME]) == (18, 30)
    assert activities == ["starting", None, "switching", None]


async def test_a_model_that_no_table_knows_keeps_the_pauses(rig):
    display = NecDisplay("V801")
    display.model = "Z1"
    await rig.start(display)
    await rig.call("select_source", source="DVI")
    assert await timed(rig, rig.call("volume_set", volume_level=0.3)) > 10


async def test_an_early_change_that_the_start_takes_back_is_made_again(rig):
    display = await rig.start("M551")
    await off_for_a_while(rig)
    quirks = display.quirks
    quirks.boot_silence, quirks.boot_time, quirks.boot_undoes = 1, 2, 14
    player = {"state": "on", "source": "HDMI 2", "volume_level": 0.3}
    await rig.apply(media_player=player, backlight=25)
    sources = rig.history(attribute="source")
    await asyncio.sleep(60)
    assert [display.values[each] for each in (INPUT, BACKLIGHT, VOLUME)] == [18, 25, 30]
    assert sources == []


@pytest.mark.parametrize(("model", "limit"), [("UN552S", 16), ("V801", 5)])
async def test_a_live_input_ends_power_save(rig, model, limit, caplog):
    display = await rig.start(model)
    display.quirks.dead_inputs = {17}
    display.switch(POWER_SAVE)
    await rig.becomes("media_player", "off", within=10)
    states, started = rig.history(), rig.now()
    await rig.call("turn_on")
    await rig.call("select_source", source="DVI")
    await rig.until(lambda: display.power == ON, within=started + limit - rig.now())
    await rig.call("volume_set", volume_level=0.3)
    await asyncio.sleep(60)
    assert rig.writes() == ["C203D60001", "00600003", "0062001E"]
    assert (states, warnings_in(caplog)) == (["on"], [])


@BOTH
async def test_power_save_that_does_not_end_shows_as_off_again(rig, model):
    display = await rig.start(model)
    display.has_signal = False
    display.switch(POWER_SAVE)
    await rig.becomes("media_player", "off", within=10)
    await rig.call("turn_on")
    await rig.becomes("media_player", "off", within=22)
    assert (rig.writes(), rig.attribute("activity")) == (["C203D60001"], None)


async def hold(rig, seconds, call):
    calls = []
    for _ in range(5 * seconds):
        calls.append(asyncio.create_task(call()))
        await asyncio.sleep(0.2)
    outcomes = await asyncio.gather(*calls, return_exceptions=True)
    return [each and each.translation_key for each in outcomes]


async def test_a_held_volume_button_does_not_jump_afterwards(rig):
    display = await rig.start("UN552S")
    await rig.call("select_source", source="HDMI 2")
    assert await hold(rig, 6, lambda: rig.call("volume_up")) == [None] * 30
    assert display.values[VOLUME] == 25


async def test_keys_do_not_arrive_in_a_late_burst(rig):
    display = await rig.start("UN552S")
    await rig.call("select_source", source="HDMI 2")
    outcomes = await hold(
        rig, 6, lambda: rig.call("send_command", "remote", command="volume_up")
    )
    assert (outcomes, display.values[VOLUME]) == ([None] + ["busy"] * 29, 21)


async def test_keys_do_not_pile_up_on_a_slow_wire(rig):
    await rig.start("V801")
    held = hold(rig, 10, lambda: rig.call("send_command", "remote", command="down"))
    assert await timed(rig, held) < 15


@BOTH
@pytest.mark.parametrize("seconds", [9, 19])
async def test_a_stalled_network_changes_no_state(rig, model, seconds, caplog):
    display = await rig.start(model)
    histories = [rig.history(key) for key in ("media_player", "temperature_1")]
    histories.append(rig.history(attribute="activity"))
    for level in range(8):
        rig.line.stall(seconds)
        await asyncio.sleep(level)
        await rig.set("backlight", level)
        assert display.values[BACKLIGHT] == level
        await asyncio.sleep(41.3)
    assert (histories, warnings_in(caplog), rig.port.connections) == ([[]] * 3, [], 1)


@BOTH
@pytest.mark.parametrize("flicker", ["answers", "network"])
@pytest.mark.parametrize("boot", [12, 26, 40, 61])
async def test_a_start_that_comes_and_goes(rig, model, flicker, boot, caplog):
    display = await rig.start(model)
    await off_for_a_while(rig)
    display.quirks.boot_flicker, display.quirks.boot_time = flicker, boot
    states = rig.history()
    await rig.call("turn_on")
    await rig.call("select_source", source="DVI")
    await rig.set("backlight", 25)
    await rig.action("get_clock")
    await asyncio.sleep(90)
    assert (display.values[INPUT], display.values[BACKLIGHT]) == (3, 25)
    assert (states, warnings_in(caplog)) == (["on"], [])


async def test_the_player_says_that_it_is_starting_or_switching(rig):
    display = await rig.start("UN552S")
    await off_for_a_while(rig)
    activities = rig.history(attribute="activity")
    display.switch(ON)
    await asyncio.sleep(70)
    await rig.call("select_source", source="HDMI 2")
    await asyncio.sleep(11)
    assert activities == ["starting", None, "switching", None]


async def test_an_adapter_that_is_unplugged_during_a_write(rig):
    await rig.start("UN552S", pty=True)
    with (
        patch(
            "serialx.descriptor_transport.DescriptorTransport.write",
            side_effect=OSError(errno.EIO, "Input/output error"),
        ),
        fails_with("cannot_connect"),
    ):
        await rig.set("backlight", 25)
    await rig.becomes("backlight", "70", within=10)
    with closing(rig.port), fails_with("cannot_connect"):
        rig.hass.loop.call_soon(rig.port.close)
        await rig.set("contrast", 25)
    assert rig.display.values[CONTRAST] == 50


@pytest.mark.parametrize("idle", [1, 60])
async def test_a_connection_that_died_unpolled(rig, idle, caplog):
    display = await rig.start("UN552S")
    rig.hass.config_entries.async_update_entry(rig.entry, pref_disable_polling=True)
    await rig.reload()
    await rig.explored()
    states = rig.history()

    async def die():
        await asyncio.sleep(idle)
        rig.port.unplug(quietly=True)
        rig.port.plug_in()

    await die()
    assert await timed(rig, rig.set("backlight", 25)) < (5 if idle > 5 else 30)
    await asyncio.sleep(10)
    await die()
    await rig.call("send_command", "remote", command="menu")
    assert (display.values[BACKLIGHT], display.memory.keys_pressed) == (25, [0x20])
    assert states == warnings_in(caplog) == []
