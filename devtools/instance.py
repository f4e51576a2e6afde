"""A real Home Assistant on 127.0.0.1 that needs no onboarding and no login."""

import asyncio
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from datetime import timedelta
import json
from pathlib import Path
import random
import socket
import subprocess
import sys
import time
from typing import Any
import urllib.request

import aiohttp

from homeassistant import auth, core
from homeassistant.auth.const import GROUP_ID_ADMIN
from homeassistant.auth.models import TOKEN_TYPE_LONG_LIVED_ACCESS_TOKEN
from homeassistant.components.http import config as http_config
from homeassistant.helpers import device_registry as dr

from . import DOMAIN, ROOT

HOST = "127.0.0.1"
START_TIMEOUT = 180
#: The system hands out none of these, so no simulator takes one before it is bound.
_FIXED_PORTS = range(20_000, 32_000)
# Without default_config, nothing probes the LAN.
CONFIGURATION = """\
homeassistant:
  name: NEC Display
  unit_system: metric
  country: GB
  auth_providers:
    - type: trusted_networks
      trusted_networks: [127.0.0.1]
      allow_bypass_login: true
frontend:
config:
history:
logbook:
# Home Assistant looks for ffmpeg and a JPEG library, which nothing here needs.
logger:
  default: warning
  logs:
    haffmpeg: critical
    homeassistant.components.camera.img_util: critical
"""


def free_port() -> int:
    """Return a loopback port that nothing uses."""
    while True:
        port = random.choice(_FIXED_PORTS)
        with suppress(OSError), socket.create_server((HOST, port)):
            return port


def write_store(
    folder: Path, key: str, data: object, version: int, minor: int = 1
) -> None:
    """Write one of Home Assistant's storage files."""
    path = folder / ".storage" / key
    path.parent.mkdir(parents=True, exist_ok=True)
    content = {"version": version, "minor_version": minor, "key": key, "data": data}
    path.write_text(json.dumps(content))


def listen_on_loopback(folder: Path, port: int) -> None:
    """Store the web server's settings. From YAML they would be reverted unconfirmed."""
    stable = http_config.HTTP_STORAGE_SCHEMA(
        {"server_host": [HOST], "server_port": port}
    )
    stable |= {
        "created_at": "2026-01-01T00:00:00+00:00",
        "error": None,
        "error_message": None,
    }
    data = {"stable": stable, "pending": None, "yaml_migration_done": True}
    version, minor = http_config.STORAGE_VERSION, http_config.STORAGE_MINOR_VERSION
    write_store(folder, "http", data, version, minor)
    # Keeps multicast off the LAN, and makes loopback the subnet that a scan suggests.
    adapters = {"configured_adapters": [socket.if_indextoname(1)]}
    write_store(folder, "core.network", adapters, version=1)


async def _create_owner(folder: Path) -> str:
    hass = core.HomeAssistant(str(folder))
    dr.async_setup(hass)
    hass.auth = await auth.auth_manager_from_config(hass, [], [])
    owner = await hass.auth.async_create_user("Demo", group_ids=[GROUP_ID_ADMIN])
    refresh_token = await hass.auth.async_create_refresh_token(
        owner,
        client_name="scripts",
        token_type=TOKEN_TYPE_LONG_LIVED_ACCESS_TOKEN,
        access_token_expiration=timedelta(days=30),
    )
    token = hass.auth.async_create_access_token(refresh_token)
    await hass.async_stop(force=True)
    return token


@contextmanager
def child(*arguments: str, **options: Any) -> Iterator[subprocess.Popen[str]]:
    """Run a Python module, and end it on the way out."""
    command = [sys.executable, "-m", *arguments]
    # In a session of its own, so that Ctrl-C stops the children in order.
    with subprocess.Popen(
        command, text=True, start_new_session=True, **options
    ) as process:
        try:
            yield process
        finally:
            process.terminate()
            try:
                process.wait(60)
            except subprocess.TimeoutExpired:
                process.kill()


@contextmanager
def simulator(*arguments: str) -> Iterator[int]:
    """Serve simulated displays, and yield their port."""
    with child(
        "simulator", "--port", "0", *arguments, cwd=ROOT, stdout=subprocess.PIPE
    ) as process:
        assert process.stdout
        yield int(process.stdout.readline().rpartition(":")[2])


def call_api(url: str, token: str, path: str, body: object = None) -> Any:
    """Get from the REST API, or post to it, never through a proxy."""
    request = urllib.request.Request(
        f"{url}/api/{path}",
        data=None if body is None else json.dumps(body).encode(),
        headers={"Authorization": f"Bearer {token}"},
    )
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with direct.open(request, timeout=150) as response:
        return json.load(response)


async def _send_command(url: str, token: str, message: object) -> Any:
    async with (
        aiohttp.ClientSession() as session,
        session.ws_connect(f"{url}/api/websocket") as connection,
    ):
        await connection.receive_json()
        for each in ({"type": "auth", "access_token": token}, message):
            await connection.send_json(each)
            answer = await connection.receive_json()
    if not answer["success"]:
        raise RuntimeError(f"{message} failed: {answer['error']}")
    return answer["result"]


def send_command(url: str, token: str, kind: str, **fields: object) -> Any:
    """Send one websocket command, in a thread: Playwright runs a loop in this one."""
    sending = _send_command(url, token, {"id": 1, "type": kind, **fields})
    with ThreadPoolExecutor() as pool:
        return pool.submit(asyncio.run, sending).result()


class Instance:
    """An empty configuration in a folder, and Home Assistant's API for it."""

    def __init__(self, folder: Path, port: int, more_configuration: str = "") -> None:
        self.folder = folder
        self.url = f"http://{HOST}:{port}"
        self.log = folder / "console.log"
        (folder / "configuration.yaml").write_text(CONFIGURATION + more_configuration)
        steps = ["user", "core_config", "analytics", "integration"]
        write_store(folder, "onboarding", {"done": steps}, version=4)
        listen_on_loopback(folder, port)
        self.token = asyncio.run(_create_owner(folder))

    @contextmanager
    def running(self) -> Iterator[subprocess.Popen[str]]:
        """Start Home Assistant, and stop it cleanly afterwards."""
        arguments = ("homeassistant", "--config", str(self.folder), "--skip-pip")
        with (
            self.log.open("a") as log,
            child(*arguments, cwd=self.folder, stdout=log, stderr=log) as process,
        ):
            deadline = time.monotonic() + START_TIMEOUT
            while not self._is_running():
                if process.poll() is not None or time.monotonic() > deadline:
                    raise RuntimeError(
                        f"Home Assistant did not start:\n{self.log.read_text()}"
                    )
                time.sleep(0.5)
            yield process

    def _is_running(self) -> bool:
        try:
            return bool(self.api("config")["state"] == "RUNNING")
        except OSError:
            return False

    def api(self, path: str, body: object = None) -> Any:
        """Call this instance's REST API."""
        return call_api(self.url, self.token, path, body)

    def command(self, kind: str, **fields: object) -> Any:
        """Use this instance's websocket API."""
        return send_command(self.url, self.token, kind, **fields)

    def wait_until_on(self, *players: str) -> None:
        """Wait for displays that have just been added."""
        deadline = time.monotonic() + START_TIMEOUT
        while set(players) - {
            each["entity_id"] for each in self.api("states") if each["state"] == "on"
        }:
            if time.monotonic() > deadline:
                raise RuntimeError(f"These did not all come on: {players}")
            time.sleep(0.5)

    def answer_flow(self, kind: str, handler: str, *answers: object) -> Any:
        """Go through a config flow (`flow`) or an options flow (`options/flow`)."""
        step = self.api(f"config/config_entries/{kind}", {"handler": handler})
        path = f"config/config_entries/{kind}/{step['flow_id']}"
        for answer in answers:
            step = self.api(path, answer)
            while step["type"] == "progress":
                time.sleep(0.5)
                step = self.api(path)
        if step["type"] != "create_entry":
            raise RuntimeError(f"The flow did not finish: {step}")
        return step

    def add_displays(self, port: int, host: str = HOST) -> str:
        """Add the displays on a loopback port, and return the entry's ID."""
        answers: tuple[object, ...] = (
            {"next_step_id": "network"},
            {"host": host, "port": port},
            {},
        )
        return str(self.answer_flow("flow", DOMAIN, *answers)["result"]["entry_id"])
