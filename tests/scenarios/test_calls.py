"""Keys, actions and reads, on a line or a display that lets them down."""

import asyncio

import pytest

from custom_components.nec_display.const import CONF_INTERVALS
from simulator.nec import NecDisplay

from ..rig import OFF, chain, fails_with, warnings_in

RARE_POLLS = dict.fromkeys(CONF_INTERVALS.values(), 600)


def keys_sent(rig):
    return sum(text.startswith("C210") for text in rig.sent())


async def press(rig):
    await rig.call("send_command", "remote", command="info")


async def test_a_key_is_not_spent_on_a_connection_that_has_died(rig):
    await rig.start("UN552S", options=RARE_POLLS)
    await asyncio.sleep(60)
    rig.port.unplug(quietly=True)
    await asyncio.sleep(1)
    rig.port.plug_in()
    await press(rig)
    assert keys_sent(rig) == 1


async def test_a_key_that_draws_no_reply_is_not_sent_again(rig):
    display = await rig.start("UN552S")
    display.quirks.overrides = {"C210": None}
    with fails_with("no_reply"):
        await press(rig)
    assert keys_sent(rig) == 1


@pytest.mark.parametrize("overrides", [{}, {"C216": "BE"}], ids=["serial", "none"])
async def test_an_action_names_the_cause_if_the_connection_is_gone(rig, overrides):
    (display := NecDisplay("UN552S")).quirks.overrides = overrides
    await rig.start(display, options={"share_connection": True})
    await rig.until(lambda: not rig.port.is_taken, within=300)
    rig.port.unplug()
    with fails_with("connection_refused"):
        await rig.action("get_clock")


async def test_an_action_that_always_ends_the_connection_is_given_up(rig):
    def hang_up_on_it(message):
        if message.text == "C211":
            rig.hass.loop.call_soon(rig.port.hang_up)
        return 0

    await rig.start("UN552S")
    rig.line.extra_delay = hang_up_on_it
    with fails_with("no_reply"):
        await rig.action("get_clock")


async def test_an_action_does_not_wait_for_ever_for_a_start(rig):
    display = await rig.start("M551")
    await rig.call("turn_off")
    display.quirks.boot_time = 1000
    await rig.call("turn_on")
    with fails_with("not_ready"):
        await rig.action("get_clock")


async def test_reads_that_only_wait_for_their_turn_do_not_time_out(rig):
    await rig.start(*chain("M551", 2))
    started = rig.now()
    reads = [
        rig.action("get_parameter", slot, opcode="00-12")
        for slot in (1, 2)
        for _ in range(90)
    ]
    values = {each["value"] for each in await asyncio.gather(*reads)}
    assert (values, rig.now() - started > 120) == ({50}, True)


async def test_a_kept_choice_that_the_display_has_lost_meanwhile(rig, caplog):
    display = await rig.start(NecDisplay("UN552S"))
    await rig.call("turn_off")
    await rig.call("select_option", "picture_mode", option="cinema")
    display.values[0x1147] = 2
    await rig.call("turn_on")
    await asyncio.sleep(120)
    assert (rig.state("picture_mode"), len(warnings_in(caplog))) == ("sve_1", 1)


async def test_refreshing_the_coordinator_reads_the_power_state(rig):
    display = await rig.start("UN552S", options=RARE_POLLS)
    display.switch(OFF)
    await rig.entry.runtime_data.coordinators[1].async_refresh()
    assert rig.state() == "off"
