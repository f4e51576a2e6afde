"""Hours of every fault and every kind of work at once, on the virtual clock."""

import asyncio
from collections import Counter, defaultdict
import gc
import os
import random

from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import callback
from homeassistant.exceptions import HomeAssistantError

from ..rig import AUTOMATIC, BACKLIGHT, CONTRAST, INPUT, OFF, ON, VOLUME, chain, listed
from ..walls.test_named import PLAYER, configure

EXCHANGES = int(os.environ.get("SOAK_EXCHANGES", "30000"))
SLOTS = (1, 2, 3)
NUMBERS = {"backlight": BACKLIGHT, "contrast": CONTRAST}
SOURCES = {17: "HDMI 1", 18: "HDMI 2", 15: "DisplayPort 1"}
#: A reply is judged when it arrives; the latest take 12 s, and a retry may follow.
SLACK = 15
#: The longest that any caller may wait: the limit for readiness, behind another write.
LONGEST_CALL = 241
LONGEST_BACKUP = 3600
#: Reads asked of one display at once. It is more than may wait.
FLOOD = 130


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
        return self.rig.now() - self.seen[slot, key].get(value, -SLACK) < SLACK

    def has_had(self, slot, key, value):
        return value in self.seen[slot, key]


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
    options = {"pace": "fast", **rates, **AUTOMATIC}
    await rig.start(*chain("UN552S", 3), options=options, seed=1, explore=False)
    # The rest is explored among the faults.
    await rig.until(lambda: all(rig.state("temperature_3", n) for n in SLOTS), 60)
    await configure(rig, [rig.entity_id(slot=slot) for slot in SLOTS])
    explored_before = rig.sent_for("explore")
    truth, wrong, outcomes, callers = Truth(rig), [], Counter(), set()
    keys = ("media_player", *NUMBERS, "temperature_1", "temperature_2", "temperature_3")
    watched = {
        rig.entity_id(key, slot) or f"number.nec_un552s_id_{slot}_{key}": (slot, key)
        for slot in SLOTS
        for key in keys
    }

    def numbers(slot):
        return [key for key in NUMBERS if rig.entity_id(key, slot)]

    @callback
    def judge(event):
        if event.data["entity_id"] in watched:
            slot, key = watched[event.data["entity_id"]]
            before = shown_by(key, event.data["old_state"])
            for name, value in shown_by(key, event.data["new_state"]).items():
                if before.get(name) != value:
                    outcomes["published"] += 1
                    # Until it is read after a start, the last known volume serves.
                    is_last_known = name == "volume_level" and name not in before
                    check = truth.has_had if is_last_known else truth.allows
                    truth.sample(slot)
                    if not check(slot, name, value):
                        wrong.append(
                            (rig.now(), slot, name, value, truth.of(slot)[name])
                        )

    def sample_before_each_write(message):
        if message.kind == "E" or message.text.startswith("C203"):
            for slot in SLOTS:
                truth.sample(slot)
        return 0

    async def call(work, limit):
        try:
            async with asyncio.timeout(limit):
                await work
            outcomes["done"] += 1
        except HomeAssistantError as err:
            outcomes["failed"] += 1
            outcomes[err.translation_key] += 1
        except TimeoutError:
            outcomes["hung"] += 1

    def begin(work, limit=LONGEST_CALL):
        callers.add(task := asyncio.create_task(call(work, limit)))
        task.add_done_callback(callers.discard)
        return task

    async def back_up(slot):
        await rig.action("back_up_settings", slot, name=f"At {rig.now():.0f}")
        outcomes["backups"] += 1

    async def use_wall():
        service, data = dice.choice(
            [
                ("turn_on", {}),
                ("volume_set", {"volume_level": dice.randrange(100) / 100}),
                ("volume_up", {}),
            ]
        )
        data["entity_id"] = PLAYER
        await rig.hass.services.async_call("media_player", service, data, True)
        outcomes["wall"] += 1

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
            **{key: dice.randrange(100) for key in numbers(slot)},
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
        if roll < 0.05 and rig.entity_id("picture_mode", slot):
            return apply_scene(slot)
        if roll < 0.1:
            return use_wall()
        if roll < 0.2:
            return rig.call("send_command", "remote", slot, command="info")
        if roll < 0.3:
            return rig.call(
                "volume_set", slot=slot, volume_level=dice.randrange(100) / 100
            )
        if roll < 0.5:
            return rig.refresh(f"temperature_{dice.randint(1, 3)}", slot)
        return rig.set(dice.choice(numbers(slot)), dice.randrange(100), slot)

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
    began_at, tasks_at_first, objects_halfway = rig.now(), len(asyncio.all_tasks()), 0

    while rig.line.frames < EXCHANGES:
        assert rig.now() - began_at < EXCHANGES, "the wire has stopped"
        await asyncio.sleep(dice.expovariate(0.7))
        if rig.line.frames > EXCHANGES / 2 and not objects_halfway and not callers:
            objects_halfway = count_objects()
        slot, roll = dice.choice(SLOTS), dice.random()
        if roll < 0.004:
            rig.port.hang_up(reset=dice.random() < 0.5)
        elif roll < 0.0045:
            rig.port.unplug(quietly=dice.random() < 0.5)
            rig.hass.loop.call_later(dice.uniform(1, 40), rig.port.plug_in)
        elif roll < 0.0055:
            for _ in range(FLOOD):
                begin(rig.action("get_parameter", slot, opcode="00-12"))
        elif roll < 0.0075:
            begin(back_up(slot), LONGEST_BACKUP)
        elif roll < 0.4:
            by_remote_control(slot)
        elif rig.state(slot=slot) != "unavailable":
            task = begin(by_user(slot))
            if dice.random() < 0.1:
                await asyncio.sleep(dice.uniform(0, 0.3))
                outcomes["cancelled"] += task.cancel()

    quirks.lost = quirks.late = quirks.doubled = quirks.damaged = 0
    await asyncio.sleep(LONGEST_CALL)
    for display in rig.displays:
        display.switch(ON)
    await asyncio.sleep(120)
    await rig.at_rest()

    assert wrong == []
    assert (outcomes["hung"], callers) == (0, set())
    assert min(outcomes["done"], outcomes["published"]) > EXCHANGES / 20
    assert min(outcomes["failed"], outcomes["cancelled"], outcomes["scenes"]) > 20
    assert min(outcomes["wall"], outcomes["overloaded"]) > 20
    assert outcomes["backups"]
    assert rig.sent_for("explore") > 2 * explored_before
    assert len({each["display"] for each in await listed(rig, "automatic")}) == 3
    for entity_id, (slot, key) in watched.items():
        shown = shown_by(key, rig.hass.states.get(entity_id))
        assert shown
        assert shown.items() <= truth.of(slot).items()
    assert len(asyncio.all_tasks()) <= tasks_at_first
    assert count_objects() < objects_halfway + 100
