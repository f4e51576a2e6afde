"""One owner's diagnostics download becomes a simulated display."""

import json
import subprocess
import sys

import pytest
from pytest_homeassistant_custom_component.components.diagnostics import (
    get_diagnostics_for_config_entry,
    get_diagnostics_for_device,
)

from devtools import ROOT
from devtools.instance import simulator
from simulator import diagnostics
from simulator.jvc import JvcDisplay
from simulator.nec import NecDisplay
from simulator.profiles import PROFILES

from ..rig import BACKLIGHT, chain

pytestmark = pytest.mark.usefixtures("few_polls")

#: A download has what the display can do and its settings, but not these.
NOT_REPLAYED = ("_time", "carbon_")


def shown(rig):
    states = {
        e.unique_id.split("_", 2)[2]: rig.hass.states.get(e.entity_id)
        for e in rig.entities()
    }
    return {
        key: (
            None if any(part in key for part in NOT_REPLAYED) else state.state,
            *(
                state.attributes.get(name)
                for name in ("max", "options", "source_list", "faults")
            ),
        )
        for key, state in states.items()
    }


@pytest.mark.parametrize("model", [*PROFILES, "JVC"])
async def test_a_download_plays_as_its_display(
    rig, all_entities, hass_client, tmp_path, model
):
    display = JvcDisplay() if model == "JVC" else NecDisplay(model)
    if model == "JVC":
        display.values[0x62] = 3
    else:
        display.values |= {BACKLIGHT: 33, 0x0270: 1, 0x0054: 10}
        display.quirks.faults, display.temperatures[0] = [0x80], 0
    await rig.start(display, fresh=True)
    before = shown(rig)
    report = await get_diagnostics_for_device(
        rig.hass, hass_client, rig.entry, rig.device()
    )
    (path := tmp_path / "download.json").write_text(json.dumps({"data": report}))
    await rig.hass.config_entries.async_remove(rig.entry.entry_id)
    await rig.start(*diagnostics.load(path), fresh=True)
    assert shown(rig) == before


async def test_a_device_has_its_own_diagnostics(rig, hass_client, tmp_path):
    await rig.start(*chain("UN552S", 3), options={"walls": ["all"]})
    for slot, monitor_ids in ((2, [2]), ("wall_all", [1, 2, 3])):
        report = await get_diagnostics_for_device(
            rig.hass, hass_client, rig.entry, rig.device(slot)
        )
        assert [each["monitor_id"] for each in report["displays"]] == monitor_ids
    report = await get_diagnostics_for_config_entry(rig.hass, hass_client, rig.entry)
    (path := tmp_path / "download.json").write_text(json.dumps(report), "utf-16")
    with simulator("--from", str(path)) as port:
        assert port


@pytest.mark.parametrize(
    "content",
    [
        None,
        "",
        "[1]",
        '{"data": {"entry": {}}}',
        '{"data": {"protocol": "nec"}, "displays": []}',
        '{"data": {"protocol": "nec"}, "displays": [{"monitor_id": 1}]}',
    ],
)
def test_what_is_no_download_gets_a_clear_error(tmp_path, content):
    path = tmp_path / "report.json"
    if content is not None:
        path.write_text(content)
    command = [sys.executable, "-m", "simulator", "--from", path]
    result = subprocess.run(
        command, cwd=ROOT, capture_output=True, text=True, check=False, timeout=20
    )
    assert (result.returncode, "Traceback" in result.stderr) == (2, False)
    assert "report.json" in result.stderr
