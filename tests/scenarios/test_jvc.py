import asyncio

import pytest

from homeassistant.components.media_player import MediaPlayerEntityFeature
from simulator.jvc import JvcDisplay

from ..rig import fails_with, warnings_in
from ..test_entities import change_every_setting, keys_of

DOCUMENTED = {"10", "30", "61", "62", "63", "70", "C2", "CC"}


@pytest.mark.parametrize("on", [True, False])
@pytest.mark.parametrize("names_itself", [True, False])
async def test_found_by_the_network_step(rig, on, names_itself):
    rig.serve(JvcDisplay(1, on=on), JvcDisplay(3, on=on))
    for display in rig.displays:
        display.quirks.names_itself = names_itself
    started = rig.now()
    await rig.flow("network", rig.address, {})
    assert rig.now() - started < 30
    assert [each["monitor_id"] for each in rig.entry.data["displays"]] == [1, 3]
    await rig.becomes("media_player", "on" if on else "off", within=10, slot=3)
    assert (rig.device().manufacturer, rig.device().model) == ("JVC", "RS-840UD")


async def test_found_by_the_serial_step_at_another_baud_rate(rig):
    rig.serve(JvcDisplay(), pty=True)
    await rig.flow("serial", {"device": rig.port.path, "baudrate": 38400}, {})
    await rig.becomes("wide_mode", "normal", within=15)
    assert rig.entry.data["baudrate"] == 38400


async def test_settings_and_no_other_byte(rig, caplog):
    display = await rig.start(JvcDisplay())
    assert keys_of(rig) == {
        *("media_player", "wide_mode", "video_system", "picture_mode", "language"),
        *("bass", "treble", "sound_leveler", "problems"),
    }
    assert await change_every_setting(rig) == 7
    assert {"C2010000", "CC01FFFF"} < set(rig.writes())
    await rig.call("turn_off")
    assert (display.values[0x10], rig.attribute("assumed_state")) == (0, None)
    await rig.call("turn_on")
    await rig.call("select_option", "wide_mode", option="zoom")
    assert (display.values[0xC2], warnings_in(caplog)) == (2, [])
    assert {text[:2] for text in rig.sent()} == DOCUMENTED


@pytest.mark.parametrize("power_read", ["refused", "silent"])
@pytest.mark.parametrize("standby", ["refuse", "silent"])
async def test_power_is_assumed_if_not_reported(rig, power_read, standby):
    display = JvcDisplay()
    display.quirks.power_read, display.quirks.standby = power_read, standby
    display.quirks.power_acknowledged = standby == "refuse"
    await rig.start(display)
    assert (rig.state(), rig.attribute("assumed_state")) == ("on", True)
    states, since = rig.history(), rig.now()
    await rig.call("turn_off")
    await asyncio.sleep(200)
    await rig.call("turn_on")
    await asyncio.sleep(60)
    assert (states, rig.writes()) == (["off", "on"], ["10000000", "10010000"])
    assert not [text for text in rig.sent(since, "R") if text.startswith("10")]


async def test_a_silent_standby_shows_as_off_and_waking_is_noticed(rig):
    display = await rig.start(JvcDisplay())
    display.quirks.standby, display.values[0x10] = "silent", 0
    await rig.becomes("media_player", "off", within=40)
    assert rig.attribute("assumed_state") is True
    await asyncio.sleep(300)
    assert rig.state() == "off"
    display.values[0x10] = 1
    await rig.becomes("media_player", "on", within=20)
    await rig.until(lambda: not rig.attribute("assumed_state"), within=10)


@pytest.mark.parametrize(
    ("has_volume", "value"), [(True, 25), (False, 25), (True, 200)]
)
async def test_volume_is_behind_an_option(rig, has_volume, value):
    display = await rig.start(JvcDisplay())
    display.quirks.has_volume, display.values[0x58] = has_volume, value
    assert (await rig.options())["menu_options"] == ["volume", "timing", "connection"]
    assert not rig.attribute("supported_features") & MediaPlayerEntityFeature.VOLUME_SET
    await rig.options("volume", {"jvc_volume": True})
    await rig.explored()
    offered = rig.attribute("supported_features") & MediaPlayerEntityFeature.VOLUME_SET
    assert bool(offered) is (has_volume and value == 25)
    if offered:
        await rig.call("volume_up")
        assert display.values[0x58] == 26


async def test_nec_actions_are_refused(rig):
    await rig.start(JvcDisplay())
    with fails_with("not_a_nec_display"):
        await rig.action("get_clock")


async def test_an_assumed_state_follows_the_remote_control(rig):
    display = JvcDisplay(on=False)
    display.quirks.power_read = "refused"
    await rig.start(display)
    for power, state in ((1, "on"), (0, "off")):
        display.values[0x10] = power
        await rig.becomes("media_player", state, within=15)
    started = rig.now()
    await rig.call("turn_on")
    assert (display.values[0x10], rig.now() - started < 2) == (1, True)


async def test_a_new_one_is_explored_as_such(rig):
    await rig.start(JvcDisplay())
    assert (rig.sent_for("explore") > 0, rig.sent_for("upkeep")) == (True, 0)
