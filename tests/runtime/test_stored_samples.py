"""The files that outlast an entry, as releases wrote them."""

import json
from pathlib import Path

import pytest

from ..rig import DOMAIN, chain
from ..schedules.page import Calendar, at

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
