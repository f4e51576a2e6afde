"""What people do with a display, for the stories that share it."""

import asyncio

import pytest

CINEMA = 5
#: One model whose manual sets pauses, and one that is asked.
BOTH = pytest.mark.parametrize("model", ["UN552S", "V801"])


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


async def hold(rig, seconds, call):
    calls = []
    for _ in range(5 * seconds):
        calls.append(asyncio.create_task(call()))
        await asyncio.sleep(0.2)
    outcomes = await asyncio.gather(*calls, return_exceptions=True)
    return [each and each.translation_key for each in outcomes]
