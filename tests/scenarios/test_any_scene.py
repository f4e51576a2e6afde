"""Any scene, in any order and spacing, from any state, ends as it asked."""

import asyncio
import os
import random

import pytest

from homeassistant.core import Context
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
    VOLUME,
    warnings_in,
)

ROUNDS = 60
MODELS = ("UN552S", "X651UHD", "V801")
#: A model, a seed, and the rounds that it takes to reach the scene that failed.
ONCE_FAILED = [
    ("UN552S", 117, 13),
    ("V801", 8, 51),
    ("V801", 23, 10),
    ("V801", 50, 12),
    ("V801", 86, 28),
    ("X651UHD", 106, 36),
    ("X651UHD", 109, 11),
]
SOURCES = {"HDMI": 17, "DisplayPort": 15, "DVI": 3}
#: By entity: the opcode, and each value with its code.
SETTINGS = {
    "picture_mode": (MODE, {"standard": 4, "cinema": 5, "high_bright": 3}),
    "aspect": (0x0270, {"normal": 1, "full": 2}),
    "backlight": (BACKLIGHT, {level: level for level in (10, 40, 70)}),
    "contrast": (CONTRAST, {level: level for level in (30, 50)}),
}


def cases():
    """Return the seeds that once failed, and ANY_SCENE_SEEDS more."""
    seeds = range(int(os.environ.get("ANY_SCENE_SEEDS", "1")))
    return [*ONCE_FAILED, *((MODELS[n % len(MODELS)], n, ROUNDS) for n in seeds)]


async def get_into_any_state(rig, dice):
    """Some states have been noticed when this returns, and some have not."""
    display = rig.display
    by_us = {
        "stopping": lambda: rig.call("turn_off"),
        "switching": lambda: rig.call("select_source", source=dice.choice([*SOURCES])),
    }
    state = dice.choice(["ready", "off", "power_save", "starting", "by_hand", *by_us])
    if state in by_us:
        await by_us[state]()
    elif state == "by_hand":
        display.change(INPUT, dice.choice([*SOURCES.values()]))
    elif state == "power_save":
        display.quirks.dead_inputs = {display.values[INPUT]}
        display.switch(POWER_SAVE)
    elif state != "ready":
        display.switch(OFF)
    if state == "starting":
        await asyncio.sleep(20)
        await rig.call("turn_on") if dice.random() < 0.5 else display.switch(ON)
    await asyncio.sleep(dice.choice([0, dice.uniform(0, 4), dice.uniform(4, 30)]))
    return state


def any_scene(dice, dead_inputs):
    """Return states by entity, and the display's values that they stand for."""
    player, values = {"state": dice.choice(["on", "on", "off"])}, {}
    if player["state"] == "on":
        if dead_inputs or dice.random() < 0.7:
            live = [name for name, code in SOURCES.items() if code not in dead_inputs]
            player["source"] = dice.choice(live)
            values[INPUT] = SOURCES[player["source"]]
        if dice.random() < 0.5:
            values[VOLUME] = dice.randrange(100)
            player["volume_level"] = values[VOLUME] / 100
        if dice.random() < 0.3:
            values[MUTE] = dice.choice([1, 2])
            player["is_volume_muted"] = values[MUTE] == 1
    states = {"media_player": player}
    if dice.random() < 0.5:
        states["remote"] = player["state"]
    for key, (opcode, codes) in SETTINGS.items():
        if dice.random() < 0.6:
            states[key] = dice.choice([*codes])
            values[opcode] = codes[states[key]]
    return dict(dice.sample([*states.items()], len(states))), values


async def call_one_by_one(rig, dice, states):
    """Make a scene's calls in any order, up to a second apart."""
    player = states["media_player"]
    services = {
        "source": "select_source",
        "volume_level": "volume_set",
        "is_volume_muted": "volume_mute",
    }
    calls = [
        (service, "media_player", {name: player[name]})
        for name, service in services.items()
        if name in player
    ]
    for key, state in states.items():
        if key not in SETTINGS:
            calls.append((f"turn_{player['state']}", key, {}))
        elif isinstance(state, str):
            calls.append(("select_option", key, {"option": state}))
        else:
            calls.append(("set_value", key, {"value": state}))
    context = Context()
    async with asyncio.TaskGroup() as group:
        for service, key, data in dice.sample(calls, len(calls)):
            group.create_task(rig.call(service, key, context=context, **data))
            await asyncio.sleep(dice.choice([0, dice.uniform(0, 0.1), dice.random()]))


@pytest.mark.parametrize(("model", "seed", "rounds"), cases())
async def test_any_scene_ends_as_asked(rig, model, seed, rounds, caplog):
    dice, display = random.Random(f"{model}{seed}"), NecDisplay(model)
    await rig.start(display)
    quirks = display.quirks
    for number in range(rounds):
        quirks.boot_time = dice.uniform(2, 30)
        quirks.boot_silence = dice.uniform(0, min(quirks.boot_time, 12))
        quirks.warm_up, quirks.input_busy = dice.choice([0, 5]), dice.uniform(0, 6)
        quirks.input_lag, quirks.power_off_busy = dice.choice([0, 5]), dice.random() * 3
        quirks.standby = dice.choice(["list", "refuse", "null", "silent"])
        before = await get_into_any_state(rig, dice)
        states, values = any_scene(dice, quirks.dead_inputs)
        case = (number, before, states, quirks)
        if dice.random() < 0.5:
            await rig.apply(**states)
        else:
            await call_one_by_one(rig, dice, states)
        await asyncio.sleep(100)
        asked = states["media_player"]["state"]
        assert (display.power, rig.state()) == (ON if asked == "on" else OFF, asked), (
            case
        )

        # What an "off" scene could not apply any more is due at the next start.
        quirks.dead_inputs = set()
        if asked == "off":
            display.switch(ON)
            await asyncio.sleep(100)
        assert {opcode: display.values[opcode] for opcode in values} == values, case
        shown = {key: rig.state(key) for key in SETTINGS if key in states}
        assert shown == {key: str(states[key]) for key in shown}, case
        assert warnings_in(caplog) == [], case
