"""The simulator's command line, and the scripts' helpers."""

import asyncio
import json
import shutil
import socket
import subprocess
import sys

import pytest

from devtools import INTEGRATION, ROOT
from devtools.instance import simulator
from devtools.set_repository import fill_in
from simulator.__main__ import _set_switch

from .rig import chain


def test_the_simulator_serves_what_it_is_told_to(loopback):
    arguments = (
        "V801",
        "m551:4-5",
        "--standby",
        "--set",
        "reply_time=0",
        "--set",
        "null_opcodes=00-60",
    )
    with (
        simulator(*arguments) as port,
        socket.create_connection(("127.0.0.1", port), 5) as client,
    ):
        client.sendall(b"\x010E0A06\x0201D6\x03\x70\r")
        assert client.recv(64) == b"\x0100EB12\x020200D60000040004\x03\x75\r"


@pytest.mark.parametrize(
    "arguments",
    [
        "X1",
        "V801:101",
        "V801 RS-840UD",
        "--set nothing=1",
        "--set 7:warmth=1",
        "--set standby=maybe",
        "--host 0.0.0.0",
    ],
)
def test_the_simulator_explains_mistakes(arguments):
    command = [sys.executable, "-m", "simulator", *arguments.split()]
    result = subprocess.run(
        command, cwd=ROOT, capture_output=True, text=True, check=False, timeout=20
    )
    assert (result.returncode, "Traceback" in result.stderr) == (2, False)


def test_setting_the_repository(tmp_path):
    path = shutil.copy(INTEGRATION / "manifest.json", tmp_path / "manifest.json")
    fill_in(path, "OWNER/REPOSITORY")
    manifest = json.loads(path.read_text())
    assert manifest["codeowners"] == ["@OWNER"]
    assert manifest["issue_tracker"] == manifest["documentation"] + "/issues"
    assert list(manifest) == ["domain", "name", *sorted(list(manifest)[2:])]


async def test_warmth_for_one_tile_and_drift_for_all(rig):
    tiles = chain("UN552S", 2)
    rig.serve(*tiles)
    for switch in ("drift=2", "2:warmth=20"):
        _set_switch(rig.line, switch)
    await rig.start()
    cool, hot = (rig.history("temperature_1", slot=each) for each in (1, 2))
    await asyncio.sleep(450)
    for seen, middle in ((cool, 31.5), (hot, 51.5)):
        values = sorted(map(float, seen))
        assert (values[0], values[-1]) == (middle - 2, middle + 2)
