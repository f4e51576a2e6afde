"""Problems while displays change their IDs, or hang on a smart plug."""

import asyncio

import pytest

from ..rig import OFF
from ..runtime.moves import numbered
from ..runtime.test_strangers import auto_id
from ..scenarios.test_other_controllers import start_on_a_plug
from .conftest import kinds, problems, said

pytestmark = pytest.mark.usefixtures("health_polls", "few_entities")


async def test_a_problem_stays_with_its_display_through_auto_id(rig, listen):
    # Two are cabled against the order of their IDs, so Auto ID swaps them.
    await rig.start(numbered(1, 1), faulty := numbered(2, 3), numbered(3, 2))
    started, ended = await listen(), await listen("problem_ended")
    faulty.quirks.faults = [0x80]
    await rig.until(lambda: started, within=120, every=1)
    [problem] = problems(rig, slot=3)
    await auto_id(rig)
    await asyncio.sleep(200)
    assert faulty.monitor_id == 2
    # The display's default name follows its ID.
    problem = problem | {"message": problem["message"].replace("ID 3", "ID 2")}
    assert (problems(rig, slot=3), problems(rig, slot=2)) == ([problem], [])
    assert (len(started), said(ended)) == (1, [])


async def test_a_display_whose_plug_is_off_is_no_problem(rig, listen):
    await start_on_a_plug(rig, "UN552S", comes_up=OFF)
    started = await listen()
    rig.port.unplug(quietly=True)
    await asyncio.sleep(300)
    assert (rig.state(), kinds(rig)) == ("off", [])
    await rig.call("turn_on")
    await asyncio.sleep(120)
    assert (rig.state(), said(started)) == ("on", [])
