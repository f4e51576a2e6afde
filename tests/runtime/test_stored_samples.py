"""The files that outlast an entry, as releases wrote them."""

import asyncio
import json
from pathlib import Path

import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from ..backups.menus import BASS
from ..health.conftest import kinds
from ..rig import DOMAIN, chain, listed
from ..schedules.page import Calendar, at
from ..walls.conftest import Wall
from ..walls.test_one_display import COLUMNS, ENGINE, LUMINANCE, MATRIX, POSITION

STORED = Path(__file__).parents[1] / "stored"
FILES = ("event_texts", "former_displays")
SAMPLES = sorted({each.name for name in FILES for each in (STORED / name).iterdir()})


@pytest.mark.parametrize("sample", SAMPLES)
async def test_former_displays_and_their_titles_open_whole(rig, hass_ws_client, sample):
    # The displays get the events that the sample has texts for.
    await rig.start(*chain("UN552S", 2))
    await rig.becomes("calendar", "off", within=400)
    page = Calendar(rig, hass_ws_client)
    for start, end in ((8, 18), (20, 21)):
        assert await page.put(at(0, start), at(0, end), "FREQ=DAILY") is None
    await rig.remove()
    for name in FILES:
        rig.hass.data.pop(f"{DOMAIN}_{name}")
        text = (STORED / name / sample).read_text(encoding="utf-8")
        rig.storage[f"{DOMAIN}.{name}"] = json.loads(text)
    identifiers = list(rig.storage[f"{DOMAIN}.former_displays"]["data"])

    await rig.flow("network", rig.address, {})
    await rig.explored()
    await rig.refresh("calendar")
    assert [rig.identifier(slot) for slot in (1, 2)] == identifiers
    assert rig.identifier("wall_all").startswith(identifiers[0].removesuffix("_1"))
    assert rig.state(slot="wall_all") == "on"
    assert rig.attribute("source", slot=2) == "Console"
    assert {(e.summary, e.description, e.location) for e in await page.days()} == {
        ("Shop", "Keys at the desk", "正面"),
        ("Cleaning", None, None),
    }
    assert [key for key in rig.storage if ".damaged." in key] == []


@pytest.mark.parametrize(
    "sample", sorted((STORED / "walls").iterdir()), ids=lambda p: p.name
)
async def test_a_walls_places_mode_and_match_open_whole(rig, sample):
    tiles = chain("UN552S", 2)
    await rig.start(*tiles, options={"walls": ["all"]})
    players = [rig.entity_id(slot=slot) for slot in (1, 2)]
    wall = Wall(rig, tiles, players, rig.entry, "wall_all")
    text = sample.read_text(encoding="utf-8")
    [identifier] = json.loads(text)["data"]
    text = text.replace(identifier.removesuffix("_wall_all"), rig.entry.entry_id)
    rig.storage[f"{DOMAIN}.walls"] = json.loads(text)
    for tile, matrix in zip(tiles, (1, 2), strict=True):
        tile.values |= {ENGINE: 2, MATRIX: matrix}
    await wall.restart()

    # Only with separate pictures is the tile whose matrix is on the odd one.
    assert wall.attribute("out_of_place", "problem") == players[1:]
    await wall.dim(69)
    await wall.call("select.select_option", "layout", option="one_picture")
    await asyncio.sleep(5)
    found = [wall.values(each) for each in (LUMINANCE, COLUMNS, POSITION)]
    assert found == [[624, 700], [2, 2], [1, 2]]
    assert [key for key in rig.storage if ".damaged." in key] == []


@pytest.mark.parametrize(
    "sample", sorted((STORED / "health").iterdir()), ids=lambda p: p.name
)
async def test_problems_and_pins_open_whole_and_are_not_told_again(rig, sample):
    first, second = chain("UN552S", 2)
    first.quirks.faults, first.values[BASS], second.quirks.dead = [0x80], 1, True
    await rig.start(first, second, explore=False)
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    await asyncio.sleep(20)
    text = sample.read_text(encoding="utf-8")
    entry_id = next(iter(json.loads(text)[f"{DOMAIN}.health"]["data"])).partition("_")[
        0
    ]
    rig.storage.update(json.loads(text.replace(entry_id, rig.entry.entry_id)))
    for name in ("health", "backups"):
        del rig.hass.data[f"{DOMAIN}_{name}"]
    told = async_capture_events(rig.hass, f"{DOMAIN}_problem")
    await rig.hass.config_entries.async_setup(rig.entry.entry_id)
    await asyncio.sleep(200)
    assert (kinds(rig), kinds(rig, 2)) == (
        ["hardware_fault", "changed_settings"],
        ["not_answering"],
    )
    assert [each["pinned_for"] for each in await listed(rig, "manual")] == [
        [rig.entity_id()]
    ]
    assert told == []
