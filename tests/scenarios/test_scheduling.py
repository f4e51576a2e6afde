"""How the wire's time is spent. All times here are virtual."""

import asyncio
from collections import Counter
from itertools import pairwise

import pytest

from homeassistant.helpers import entity_registry as er
from simulator.nec import NecDisplay

from ..rig import BACKLIGHT, CONTRAST, OFF, VOLUME, chain, fails_with, fix


def shortest_pause(rig, since=0):
    times = [at for at, _ in rig.line.heard if at >= since]
    return min(b - a for a, b in pairwise(times))


async def busy_pause(rig):
    """Return the shortest time between frames when several wait."""
    since = rig.now()
    await asyncio.gather(rig.set("backlight", 1), rig.set("contrast", 1))
    return shortest_pause(rig, since)


@pytest.mark.parametrize(
    ("model", "fast"),
    [
        *(
            (name, True)
            for name in (
                "X651UHD",
                "X981UHD-2",
                "M861",
                "ME552",
                "PN-LC652",
                "V864Q",
                "UN552S",
                "X754HB",
            )
        ),
        *(
            (name, False)
            for name in ("P461", "V801", "M551", "ME551", "E558", "X464UN", "Z1")
        ),
    ],
)
async def test_pace_follows_the_model(rig, model, fast):
    display = NecDisplay("UN552S")
    display.model = model
    await rig.start(display, explore=False)
    await asyncio.sleep(10)
    assert (shortest_pause(rig) < 0.74) is fast


async def test_the_slowest_model_sets_the_pace(rig):
    await rig.start(NecDisplay("UN552S", 1), NecDisplay("V801", 2), explore=False)
    await asyncio.sleep(30)
    assert shortest_pause(rig) > 0.74


async def test_the_gap_holds_until_a_model_is_known(rig):
    displays = [NecDisplay("UN552S", number, on=False) for number in (1, 2)]
    for display in displays:
        display.quirks.standby = "null"
    await rig.start(*displays, explore=False)
    await asyncio.sleep(30)
    assert shortest_pause(rig) > 0.74


@pytest.mark.parametrize(
    ("model", "pace", "fast"), [("UN552S", "slow", False), ("M551", "fast", True)]
)
async def test_the_option_overrides_the_pace(rig, model, pace, fast):
    display = await rig.start(model)
    display.quirks.needs_gap = False
    await rig.options("timing", {"pace": pace})
    await rig.explored()
    assert (await busy_pause(rig) < 0.74) is fast


async def test_a_fast_link_that_loses_frames_slows_down_for_a_while(rig):
    display = await rig.start("UN552S")
    display.quirks.needs_gap = True
    await asyncio.sleep(60)
    dropped = display.dropped
    await asyncio.sleep(300)
    assert 0 < dropped == display.dropped
    display.quirks.needs_gap = False
    await asyncio.sleep(300)
    assert await busy_pause(rig) < 0.2


@pytest.mark.parametrize(("model", "exchange"), [("UN552S", 0.14), ("M551", 0.74)])
async def test_commands_pass_probes_on_a_long_chain(rig, model, exchange):
    await rig.start(*chain(model, 9), explore=False)
    await rig.becomes("media_player", "on", within=30, slot=9)
    for level in range(30):
        await asyncio.sleep(2.37 * exchange)
        started = rig.now()
        await rig.call("volume_set", slot=level % 9 + 1, volume_level=level / 100)
        written = next(
            at
            for at, m in reversed(rig.line.heard)
            if m.text[:4] == "0062" and m.kind == "E"
        )
        assert written - started <= 1.2 * exchange


async def test_a_command_passes_between_select_and_read(rig):
    await rig.start("V801", options={"health_interval": 86_400})
    reading = asyncio.create_task(rig.refresh("temperature_2"))
    await rig.until(lambda: rig.sent()[-1] == "02780002", within=3, every=0.01)
    await asyncio.gather(
        rig.set("backlight", 5),
        rig.action("set_parameter", opcode="02-78", value=3),
        reading,
    )
    frames = [each for each in rig.sent() if each[:3] == "027" or each == "00100005"]
    assert frames[-4:] == ["02780002", "00100005", "0279", "02780003"]
    assert rig.state("temperature_2") == "36.0"


async def test_a_pause_holds_back_only_its_display(rig):
    first, second = chain("UN552S", 2)
    await rig.start(first, second)
    await rig.call("select_source", source="HDMI 2")
    started = rig.now()
    waiting = asyncio.create_task(rig.set("backlight", 1))
    await rig.set("backlight", 2, slot=2)
    assert rig.now() - started < 0.5
    await waiting
    assert rig.now() - started == pytest.approx(10, abs=0.5)
    assert first.disturbed == 0


async def test_turning_on_what_is_on_does_not_stall_a_script(rig):
    await rig.start("UN552S")
    started = rig.now()
    await rig.call("turn_on")
    await rig.call("select_source", source="HDMI 1")
    await rig.call("volume_set", volume_level=0.5)
    assert rig.now() - started < 3


async def test_every_caller_of_a_merged_write_gets_its_error(rig):
    display = await rig.start("V801")
    display.quirks.refused_writes = {BACKLIGHT}
    calls = (rig.set("backlight", level) for level in range(10))
    outcomes = await asyncio.gather(*calls, return_exceptions=True)
    assert [each.translation_key for each in outcomes] == ["refused"] * 10
    assert rig.writes() == ["00100009"]


async def test_a_cancelled_command_is_not_sent_later(rig):
    await rig.start("UN552S")
    await rig.call("select_source", source="HDMI 2")
    waiting = asyncio.create_task(rig.set("backlight", 1))
    await asyncio.sleep(1)
    waiting.cancel()
    await asyncio.sleep(30)
    assert rig.writes() == ["00600012"]


async def test_a_key_is_never_resent_but_a_setting_is(rig):
    display = await rig.start("UN552S")
    rig.line.extra_delay = lambda message: 99 if message.text.startswith("C210") else 0
    with fails_with("no_reply"):
        await rig.call("send_command", "remote", command="menu")
    rig.hass.loop.call_later(1, rig.port.hang_up)
    with fails_with("disconnected"):
        await rig.call("send_command", "remote", command="ok")
    assert display.memory.keys_pressed == [0x20, 0x23]

    delays = iter([99])
    rig.line.extra_delay = lambda m: next(delays, 0) if m.text == "00100005" else 0
    await rig.set("backlight", 5)
    assert rig.writes() == ["00100005"] * 2


async def test_waiting_commands_are_bounded(rig):
    await rig.start("UN552S")
    calls = (rig.action("get_parameter", opcode="00-10") for _ in range(150))
    outcomes = await asyncio.gather(*calls, return_exceptions=True)
    kinds = Counter(getattr(each, "translation_key", "answered") for each in outcomes)
    assert kinds == {"answered": 100, "overloaded": 50}


async def test_only_enabled_entities_are_polled_each_at_its_rate(rig):
    await rig.start("UN552S")
    er.async_get(rig.hass).async_update_entity(
        rig.entity_id("aspect"), disabled_by=er.RegistryEntryDisabler.USER
    )
    await asyncio.sleep(60)
    since = rig.now()
    await asyncio.sleep(1200)
    polls = Counter(rig.sent(since))
    assert polls["01D6"] > 2 * polls["0060"] > 8 * polls["B1"] > 40 * polls["0012"] > 0
    assert polls["0270"] == polls["008C"] == 0 < polls["02780003"]


@pytest.mark.parametrize(
    ("model", "count", "exchange"),
    [("UN552S", 1, 0.14), ("UN552S", 9, 0.14), ("V801", 3, 0.76)],
)
async def test_polling_takes_half_the_wire_at_most_and_is_fair(
    rig, model, count, exchange
):
    await rig.start(*chain(model, count))
    await rig.at_rest()
    since = rig.now()
    await asyncio.sleep(480)
    heard = [(at, message) for at, message in rig.line.heard if at >= since]
    for start in range(0, 480, 60):
        assert sum(start <= at - since < start + 60 for at, _ in heard) * exchange <= 30
    polls = Counter(message.address for _, message in heard if message.text == "01D6")
    assert len(polls) == count
    assert min(polls.values()) > 0.9 * max(polls.values())


@pytest.mark.parametrize(("model", "limit"), [("UN552S", 3), ("V801", 12)])
async def test_the_remote_control_is_noticed(rig, model, limit):
    display = await rig.start(model)
    display.quirks.boot_silence = display.quirks.boot_time = 0
    for pause in range(0, 40, 3):
        await asyncio.sleep(pause)
        display.switch(OFF)
        await rig.becomes("media_player", "off", within=limit)
        display.switch(1)
        await rig.becomes("media_player", "on", within=limit)


async def test_polling_can_be_disabled(rig):
    await rig.start("UN552S")
    rig.hass.config_entries.async_update_entry(rig.entry, pref_disable_polling=True)
    await rig.reload()
    await rig.explored()
    since = rig.now()
    await asyncio.sleep(600)
    assert (rig.sent(since), rig.state("backlight")) == ([], "70")


async def test_a_restart_probes_nothing(rig):
    await rig.start("UN552S", fresh=True)
    # A read that the restart cuts off would be made twice.
    await rig.until(lambda: not rig.sent(rig.now() - 0.15), within=60, every=0.01)
    await rig.reload()
    since = rig.now()
    await rig.becomes("temperature_3", "28.5", within=3)
    assert (rig.state(), rig.state("backlight")) == ("on", "70")
    await rig.explored()
    slots_and_names = ("C23D", "CA0403")
    assert {m for m in rig.sent(since) if not m.startswith(slots_and_names)} == {
        *("02D8", "107F", "C22A02", "CA0F00"),
        *("01D6", "C216", "C217", "CA0200", "B1", "07"),
        *(
            "0060",
            "0062",
            "008D",
            "0010",
            "0012",
            "021A",
            "0270",
            "10B6",
            "1147",
            "11FE",
            "11FF",
        ),
        *("02780001", "02780002", "02780003", "0279"),
    }


@pytest.mark.parametrize("fact", ["firmware", "model"])
async def test_capabilities_are_learned_again_after_a_change(rig, fact):
    display = NecDisplay("UN552S")
    del display.values[CONTRAST]
    await rig.start(display)
    assert rig.entity_id("contrast") is None
    display.values[CONTRAST] = 44
    del display.values[0x0270]
    setattr(display, fact, "UN552V")
    rig.port.hang_up()
    await rig.explored()
    assert (rig.state("contrast"), rig.state("aspect")) == ("44", "unavailable")


async def test_a_replaced_tile_keeps_its_entities(rig):
    await rig.start(*chain("UN552S", 2), fresh=True)
    entity_id, replacement = rig.entity_id(), NecDisplay("X651UHD")
    replacement.values[VOLUME] = 77
    rig.line.displays[0] = replacement
    rig.port.hang_up()
    await asyncio.sleep(60)
    assert (rig.state(), rig.state(slot=2)) == ("unavailable", "on")
    await fix(rig, "another_display")
    await rig.explored()
    assert (rig.entity_id(), rig.attribute("volume_level")) == (entity_id, 0.77)
    assert (rig.device().model, rig.device().serial_number) == (
        "X651UHD",
        replacement.serial,
    )
    assert "HDMI 4" in rig.attribute("source_list")
    assert rig.issues() == {}


async def test_a_busy_spell_while_probing_marks_nothing_unsupported(rig):
    await rig.start("UN552S", fresh=True)
    expected = len(rig.entities())
    display = NecDisplay("UN552S", 2)
    await rig.start(display, explore=False)
    display.quirks.boot_silence, display.quirks.boot_time = 0, 10
    for _ in range(6):
        await asyncio.sleep(3.3)
        display.switch(OFF)
        await asyncio.sleep(1)
        display.switch(1)
        await asyncio.sleep(12)
    await rig.explored()
    assert len(rig.entities()) == expected


async def test_a_setting_that_needs_another_input_appears_on_it(rig):
    display = NecDisplay("V801")
    tint = display.values.pop(0x0090)
    await rig.start(display)
    assert rig.entity_id("tint") is None
    display.values |= {0x0060: 5, 0x0090: tint}
    await rig.until(lambda: rig.entity_id("tint"), within=60, every=1)


async def test_like_tiles_are_probed_once_and_end_up_the_same(rig):
    displays = chain("UN552S", 4)
    displays[2].values[0x10F0] = 1
    displays[3].firmware = "R2.000"
    displays[3].values[0x11EA], displays[3].maxima[0x11EA] = 1, 2
    displays[1].memory.input_names[18] = "Console"
    await rig.start(*displays, fresh=True)
    assert rig.sent().count("0091") == 2
    first, second, third, fourth = (
        {
            e.unique_id.split("_", 2)[2]
            for e in rig.entities()
            if e.device_id == rig.device(slot).id
        }
        for slot in (1, 2, 3, 4)
    )
    assert (second, first - third, fourth - first) == (
        first,
        {"presence"},
        {"quick_start"},
    )
    await rig.until(
        lambda: "Console" in rig.attribute("source_list", slot=2), within=120
    )


async def test_a_wall_switched_by_hand_is_seen_in_one_sweep(rig):
    await rig.start(*chain("UN552S", 12))
    for display in rig.displays:
        display.switch(OFF)

    def seen():
        return sum(rig.state(slot=number) == "off" for number in range(1, 13))

    await rig.until(lambda: seen() >= 2, within=10)
    await rig.until(lambda: seen() == 12, within=12 * rig.line.quirks.reply_time)
