import asyncio

import pytest

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
from simulator.nec import NecDisplay

from ..rig import BACKLIGHT, DOMAIN, chain, fails_with

pytestmark = pytest.mark.usefixtures("few_polls")


async def start_shuffled(rig):
    displays = [NecDisplay("UN552S", number) for number in (2, 9, 1)]
    for display in displays:
        display.values[BACKLIGHT] = 10 * display.monitor_id
    await rig.start(*displays)


@pytest.mark.parametrize("completion", ["manual", "sdk", "none"])
async def test_entities_follow_their_displays_through_auto_id(rig, completion):
    await start_shuffled(rig)
    rig.display.quirks.auto_id_completion = completion
    levels = [rig.history("backlight", slot=slot) for slot in (2, 9, 1)]
    response = await rig.action("run_auto_id", on=2, confirm=True)
    await rig.explored()
    assert response == {"monitor_ids": [1, 2, 3]}
    assert [set(each) - {"unavailable", "unknown"} for each in levels] == [
        {"20"},
        {"90"},
        {"10"},
    ]
    assert rig.sent(kinds="B") == (["CB0A0200"] if completion == "manual" else [])
    await rig.set("backlight", 55, slot=9)
    assert [each.values[BACKLIGHT] for each in rig.displays] == [20, 55, 10]


async def test_a_failed_auto_id_is_an_error_and_loses_nothing(rig):
    await start_shuffled(rig)
    rig.display.quirks.auto_id_completion = "failure"
    with fails_with("refused"):
        await rig.action("run_auto_id", on=2, confirm=True)
    await rig.becomes("backlight", "90", within=15, slot=9)


async def test_auto_id_is_followed_even_if_the_caller_leaves(rig):
    await start_shuffled(rig)
    call = asyncio.create_task(rig.action("run_auto_id", on=2, confirm=True))
    await asyncio.sleep(2)
    call.cancel()
    await rig.becomes("backlight", "90", within=40, slot=9)


async def test_devices_survive_a_reset_and_return_with_the_next_auto_id(rig):
    await start_shuffled(rig)
    assert await rig.action("reset_auto_id", on=2, confirm=True) == {"monitor_ids": [1]}
    await rig.becomes("media_player", "on", within=15, slot=2)
    assert [rig.state(slot=slot) for slot in (9, 1)] == ["unavailable"] * 2
    await rig.action("run_auto_id", on=2, confirm=True)
    await rig.explored()
    assert [rig.state("backlight", slot) for slot in (2, 9, 1)] == ["20", "90", "10"]


async def test_copy_settings(rig):
    await rig.start(*chain("X651UHD", 2))
    write = {"operation": "write", "confirm": True}
    await rig.action("copy_settings", groups=["adjust", "audio"], **write)
    expected = {"groups": ["adjust", "audio"], "mask": "0C000000"}
    assert await rig.action("copy_settings", operation="read") == expected
    for key, data in (
        ("invalid_choice", {"groups": ["slot"]}),
        ("invalid_mask", {"mask": "0C"}),
        ("missing_field", {}),
    ):
        with fails_with(key):
            await rig.action("copy_settings", **write, **data)
    await rig.set("backlight", 12)
    await rig.action("copy_settings", operation="start", groups="picture", confirm=True)
    await rig.becomes("backlight", "12", within=10, slot=2)


@pytest.mark.parametrize(("model", "mask"), [("M751", "01000802"), ("X464UN", None)])
async def test_copy_layouts_are_not_guessed(rig, model, mask):
    display = NecDisplay("UN552S")
    display.model = model
    await rig.start(display)
    data = {
        "operation": "write",
        "groups": ["picture", "protection", "http"],
        "confirm": True,
    }
    if mask:
        assert (await rig.action("copy_settings", **data))["mask"] == mask
    else:
        with fails_with("copy_layout_unknown"):
            await rig.action("copy_settings", **data)
        assert (await rig.action("copy_settings", operation="read"))["groups"] is None


@pytest.mark.parametrize(
    ("model", "payload"),
    [("UN552S", "CA03010201010F00"), ("M751", "CA03010201010F0002")],
)
async def test_auto_tile_matrix(rig, model, payload):
    displays = [NecDisplay("UN552S", number) for number in (1, 7)]
    displays[0].model, displays[0].values[0x60] = model, 15
    await rig.start(*displays)
    size = {"columns": 2, "rows": 1}
    await rig.action("auto_tile_matrix", operation="write", confirm=True, **size)
    assert await rig.action("auto_tile_matrix", operation="read") == size
    response = await rig.action(
        "auto_tile_matrix",
        operation="start",
        displayport_version=1.2,
        confirm=True,
        **size,
    )
    assert (response["monitor_ids"], payload in rig.sent()) == ([1, 2], True)
    await rig.becomes("media_player", "on", within=10)
    rig.display.quirks.overrides = {"CA0303": "CB030300"}
    await rig.action("auto_tile_matrix", operation="reset", confirm=True)
    assert ("CA0303" if model == "M751" else "CA0306") in rig.sent()


async def configure(rig, slots, context=None, **data):
    data = {
        "columns": 2,
        "rows": 2,
        "displays": [rig.entity_id(slot=s) for s in slots],
    } | data
    await rig.hass.services.async_call(
        DOMAIN, "configure_video_wall", data, True, context
    )


async def test_configure_video_wall(rig):
    await rig.start(*chain("UN552S", 4))
    await configure(rig, (4, 3, 1, 2), compensation=True)
    tiles = [[d.values[0x02D0 + n] for n in (0, 1, 2, 3, 5)] for d in rig.displays]
    assert tiles == [[2, 2, position, 2, 2] for position in (3, 4, 2, 1)]

    rig.displays[0].quirks.refused_writes = {0x02D2}
    with fails_with("refused"):
        await configure(rig, (1, 2, 3, 4))
    assert [display.values[0x02D2] for display in rig.displays] == [3, 2, 3, 4]


async def test_a_wall_is_checked_before_any_tile_is_touched(rig, hass_read_only_user):
    displays = chain("UN552S", 4)
    del displays[2].values[0x02D3]
    displays[1].maxima[0x02D1] = 1
    for number, display in enumerate(displays):
        display.firmware = f"R1.{number}"
    await rig.start(*displays, options={"walls": ["all"]})
    await rig.call("turn_off", slot=4)
    for key, slots, data in (
        ("wall_size", (1, 2, 3), {}),
        ("wall_size", (1, 2, 3, 3), {}),
        ("out_of_range", (1,), {"rows": 11}),
        ("not_a_nec_display", (1, "wall_all"), {"rows": 1}),
        ("unsupported", (1, 3), {"rows": 1}),
        ("out_of_range", (1, 2), {"columns": 1}),
        ("standby", (1, 4), {"rows": 1}),
    ):
        with fails_with(key):
            await configure(rig, slots, **data)
    with pytest.raises(Unauthorized):
        await configure(rig, (1, 2), Context(user_id=hass_read_only_user.id), rows=1)
    assert rig.writes() == ["C203D60004"]


async def test_targets_that_cover_a_wall(rig):
    await rig.start(*chain("UN552S", 2), options={"walls": ["all"]})
    players = [rig.entity_id(slot=slot) for slot in (1, 2, "wall_all")]

    def call(action, **data):
        data["entity_id"] = players
        return rig.hass.services.async_call(
            DOMAIN, action, data, True, None, None, action == "get_clock"
        )

    assert sorted(await call("get_clock")) == players[:2]
    since = rig.now()
    for action, data in (
        ("run_auto_id", {}),
        ("copy_settings", {"operation": "start"}),
        ("set_parameter", {"opcode": "02-3E", "value": 7}),
    ):
        with fails_with("one_per_chain"):
            await call(action, confirm=True, **data)
    assert rig.now() == since
