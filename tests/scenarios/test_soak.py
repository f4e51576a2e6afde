"""Hours of every fault at once, on the virtual clock."""

import asyncio
from collections import Counter, defaultdict
import gc
import random

from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import callback
from homeassistant.exceptions import HomeAssistantError

from ..rig import BACKLIGHT, CONTRAST, INPUT, OFF, ON, VOLUME, chain

EXCHANGES = 100_000
SLOTS = (1, 2, 3)
NUMBERS = {"backlight": BACKLIGHT, "contrast": CONTRAST}
SOURCES = {17: "HDMI 1", 18: "HDMI 2", 15: "DisplayPort 1"}
#: A reply is judged when it arrives; the latest take 12 s, and a retry may follow.
SLACK = 15
#: The longest that any caller may wait: the limit for readiness, behind another write.
LONGEST_CALL = 241


class Truth:
    """When each display last held each value."""

    def __init__(self, rig):
        self.rig = rig
        self.seen = defaultdict(dict)

    def of(self, slot):
        display = self.rig.displays[slot - 1]
        return {
            "media_player": "on" if display.power == ON else "off",
            "source": SOURCES[display.values[INPUT]],
            "volume_level": display.values[VOLUME] / 100,
            **{key: str(display.values[opcode]) for key, opcode in NUMBERS.items()},
            **{
                f"temperature_{n}": str(t)
                for n, t in enumerate(display.temperatures, 1)
            },
        }

    def sample(self, slot):
        for key, value in self.of(slot).items():
            self.seen[slot, key][value] = self.rig.now()

    def allows(self, slot, key, value):
        self.sample(slot)
        return self.rig.now() - self.seen[slot, key].get(value, -SLACK) < SLACK


def shown_by(key, state):
    if state is None or state.state in {"unknown", "unavailable"}:
        return {}
    if state.attributes.get("pending"):
        return {}
    extra = ("source", "volume_level") if key == "media_player" else ()
    return {key: state.state} | {
        a: state.attributes[a] for a in extra if a in state.attributes
    }


def count_objects():
    gc.collect()
    ours = (type(each) for each in gc.get_objects())
    return sum(
        "nec_display" in str(kind.__module__) or kind is asyncio.Task for kind in ours
    )


async def test_soak(rig, caplog):
    dice = random.Random(2026)
    rates = {
        "power_interval": 1,
        "player_interval": 2,
        "health_interval": 2,
        "settings_interval": 5,
    }
    await rig.start(*chain("UN552S", 3), options={"pace": "fast", **rates}, seed=1)
    truth, wrong, outcomes, callers = Truth(rig), [], Counter(), set()
    keys = ("media_player", *NUMBERS, "temperature_1", "temperature_2", "temperature_3")
    watched = {rig.entity_id(key, slot): (slot, key) for slot in SLOTS for key in keys}

    @callback
    def judge(event):
        if event.data["entity_id"] in watched:
            slot, key = watched[event.data["entity_id"]]
            before = shown_by(key, event.data["old_state"])
            for name, value in shown_by(key, event.data["new_state"]).items():
                if before.get(name) != value:
                    outcomes["published"] += 1
                    if not truth.allows(slot, name, value):
                        wrong.append(
                            (rig.now(), slot, name, value, truth.of(slot)[name])
                        )

    def sample_before_each_write(message):
        if message.kind == "E" or message.text.startswith("C203"):
            truth.sample(message.address - 0x40)
        return 0

    async def call(work):
        try:
            async with asyncio.timeout(LONGEST_CALL):
                await work
            outcomes["done"] += 1
        except HomeAssistantError:
            outcomes["failed"] += 1
        except TimeoutError:
            outcomes["hung"] += 1

    async def apply_scene(slot):
        player = {
            "state": "off" if dice.random() < 0.1 else "on",
            "source": dice.choice([*SOURCES.values()]),
            "volume_level": dice.randrange(100) / 100,
        }
        await rig.apply(
            slot=slot,
            media_player=player,
            picture_mode=dice.choice(["standard", "cinema"]),
            **{key: dice.randrange(100) for key in NUMBERS},
        )
        outcomes["scenes"] += 1

    def by_user(slot):
        roll = dice.random()
        if roll < 0.01 or rig.state(slot=slot) == "off":
            return rig.call("turn_off" if roll < 0.01 else "turn_on", slot=slot)
        if roll < 0.03:
            return rig.call(
                "select_source", slot=slot, source=dice.choice([*SOURCES.values()])
            )
        if roll < 0.05:
            return apply_scene(slot)
        if roll < 0.15:
            return rig.call("send_command", "remote", slot, command="info")
        if roll < 0.3:
            return rig.call(
                "volume_set", slot=slot, volume_level=dice.randrange(100) / 100
            )
        if roll < 0.5:
            return rig.refresh(f"temperature_{dice.randint(1, 3)}", slot)
        return rig.set(dice.choice([*NUMBERS]), dice.randrange(100), slot)

    def by_remote_control(slot):
        display, roll = rig.displays[slot - 1], dice.random()
        truth.sample(slot)
        if roll < 0.01:
            display.switch(OFF if display.power == ON else ON)
        elif roll < 0.6:
            # Each sensor has a band of its own, so that a misfiled value shows.
            sensor = dice.randrange(3)
            display.temperatures[sensor] = (
                (3 * slot + sensor) * 10 - 40 + dice.randrange(20) / 2
            )
        else:
            display.values[dice.choice([VOLUME, BACKLIGHT, CONTRAST])] = dice.randrange(
                100
            )
        truth.sample(slot)

    rig.hass.bus.async_listen(EVENT_STATE_CHANGED, judge)
    rig.line.extra_delay = sample_before_each_write
    quirks = rig.line.quirks
    quirks.lost = quirks.late = quirks.doubled = quirks.damaged = 0.01
    objects_at_rest, tasks_at_rest = count_objects(), len(asyncio.all_tasks())

    while rig.line.frames < EXCHANGES:
        await asyncio.sleep(dice.expovariate(0.7))
        slot, roll = dice.choice(SLOTS), dice.random()
        if roll < 0.004:
            rig.port.hang_up(reset=dice.random() < 0.5)
        elif roll < 0.0045:
            rig.port.unplug(quietly=dice.random() < 0.5)
            rig.hass.loop.call_later(dice.uniform(1, 40), rig.port.plug_in)
        elif roll < 0.4:
            by_remote_control(slot)
        elif rig.state(slot=slot) != "unavailable":
            callers.add(task := asyncio.create_task(call(by_user(slot))))
            task.add_done_callback(callers.discard)
            if dice.random() < 0.1:
                await asyncio.sleep(dice.uniform(0, 0.3))
                outcomes["cancelled"] += task.cancel()

    quirks.lost = quirks.late = quirks.doubled = quirks.damaged = 0
    await asyncio.sleep(LONGEST_CALL)
    for display in rig.displays:
        display.switch(ON)
    await asyncio.sleep(120)

    assert wrong == []
    assert (outcomes["hung"], callers) == (0, set())
    assert min(outcomes["done"], outcomes["published"]) > 5000
    assert min(outcomes["failed"], outcomes["cancelled"], outcomes["scenes"]) > 20
    for entity_id, (slot, key) in watched.items():
        shown = shown_by(key, rig.hass.states.get(entity_id))
        assert shown
        assert shown.items() <= truth.of(slot).items()
    assert len(asyncio.all_tasks()) <= tasks_at_rest + 1
    assert count_objects() < objects_at_rest + 100
