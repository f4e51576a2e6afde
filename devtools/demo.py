"""Starts Home Assistant with simulated displays. Nothing is kept afterwards."""

import argparse
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path
import shutil
import signal
import socket
import tempfile
from typing import NamedTuple

from . import DOMAIN, INTEGRATION, ROOT
from .instance import HOST, Instance, simulator, write_store


class Wire(NamedTuple):
    """One simulator, and how its displays are named."""

    arguments: tuple[str, ...]
    area: str
    #: By the entity ID that its media player has at first.
    names: dict[str, str]

    @property
    def file(self) -> str:
        """What is written to this file in the demo's folder sets a switch."""
        return self.area.lower().replace(" ", "-")


def _warm(*switches: str) -> tuple[str, ...]:
    return tuple(f"--set={each}" for each in ("drift=2", "keeps_time=on", *switches))


#: Row by row. Heat rises, and the tile in the middle is too hot.
WARMTH = (9, 13, 8, 4, 28, 5, -3, 0, -2)
TILES = {f"media_player.nec_un552s_id_{n}": f"Tile {n}" for n in range(1, 10)}
WIRES = (
    Wire(
        ("UN552S:1-9", *_warm(*(f"{n}:warmth={c}" for n, c in enumerate(WARMTH, 1)))),
        "Lobby",
        TILES,
    ),
    Wire(("X651UHD", *_warm()), "Lounge", {"media_player.nec_x651uhd": "TV"}),
    Wire(
        ("M751", *_warm("warmth=3")),
        "Meeting room",
        {"media_player.nec_m751": "Screen"},
    ),
    Wire(("RS-840UD",), "Studio", {"media_player.jvc_rs_840ud": "Monitor"}),
)
SCHEDULE = {
    "entity_id": "media_player.lounge_tv",
    "slot": 1,
    "on_time": "18:00",
    "off_time": "23:00",
}
DASHBOARD = "nec-display"
#: The editors save to these files.
EDITABLE = """\
conversation:
automation: !include automations.yaml
scene: !include scenes.yaml
script: !include scripts.yaml
"""


def _install(folder: Path) -> None:
    (folder / "custom_components").mkdir()
    (folder / "custom_components" / DOMAIN).symlink_to(INTEGRATION)
    shutil.copytree(ROOT / "blueprints", folder / "blueprints")
    for name, empty in (("automations", "[]"), ("scenes", "[]"), ("scripts", "{}")):
        (folder / f"{name}.yaml").write_text(empty)
    dashboard = {"strategy": {"type": "custom:nec-display"}}
    item = {
        "id": "demo",
        "url_path": DASHBOARD,
        "title": "Displays",
        "icon": "mdi:television",
        "mode": "storage",
        "require_admin": False,
        "show_in_sidebar": True,
    }
    write_store(folder, "lovelace_dashboards", {"items": [item]}, version=1)
    write_store(folder, "lovelace.demo", {"config": dashboard}, version=1)
    write_store(
        folder,
        "frontend.system_data",
        {"core": {"default_panel": DASHBOARD}},
        version=1,
    )


def _own_host(number: int) -> str:
    """Return another loopback address, on systems that have more than one."""
    host = f"127.0.0.{number}"
    try:
        socket.create_server((host, 0)).close()
    except OSError:
        return HOST
    return host


def _add(instance: Instance, wire: Wire, host: str, port: int) -> None:
    instance.add_displays(port, host)
    instance.wait_until_on(*wire.names)
    area = instance.command("config/area_registry/create", name=wire.area)["area_id"]
    for player, name in wire.names.items():
        entity = instance.command("config/entity_registry/get", entity_id=player)
        instance.command(
            "config/device_registry/update",
            device_id=entity["device_id"],
            name_by_user=name,
            area_id=area,
        )


def _follow_names(instance: Instance) -> None:
    """Give the first entities IDs like the later ones', as the set-up dialog does."""
    entities = instance.command("config/entity_registry/list")
    ours = [each["entity_id"] for each in entities if each["platform"] == DOMAIN]
    renamed = instance.command(
        "config/entity_registry/get_automatic_entity_ids", entity_ids=ours
    )
    for old, new in renamed.items():
        if new not in {old, None}:
            instance.command(
                "config/entity_registry/update", entity_id=old, new_entity_id=new
            )


@contextmanager
def demo(port: int) -> Iterator[Instance]:
    """Run the simulators and Home Assistant, with everything added."""
    with ExitStack() as stack:
        folder = Path(
            stack.enter_context(tempfile.TemporaryDirectory(prefix="nec-demo-"))
        )
        _install(folder)
        instance = Instance(folder, port, EDITABLE)
        hosts = [_own_host(11 + index) for index in range(len(WIRES))]
        ports = [
            stack.enter_context(
                simulator(
                    "--host", host, "--follow", str(folder / wire.file), *wire.arguments
                )
            )
            for wire, host in zip(WIRES, hosts, strict=True)
        ]
        stack.enter_context(instance.running())
        with ThreadPoolExecutor() as pool:
            list(pool.map(partial(_add, instance), WIRES, hosts, ports))
        _follow_names(instance)
        tiles = [f"media_player.lobby_tile_{number}" for number in range(1, 10)]
        instance.wait_until_on(*tiles)
        wall = {"name": "Lobby wall", "columns": 3, "rows": 3, "displays": tiles}
        instance.api(f"services/{DOMAIN}/configure_video_wall", wall)
        instance.api(f"services/{DOMAIN}/set_schedule", SCHEDULE)
        yield instance


def main() -> None:
    """Run until interrupted."""
    parser = argparse.ArgumentParser(prog="scripts/demo", description=__doc__)
    parser.add_argument("--port", type=int, default=8123, help="Home Assistant's port")
    port = parser.parse_args().port
    try:
        socket.create_server((HOST, port)).close()
    except (OSError, OverflowError) as err:
        parser.error(f"port {port} cannot be used ({err}); choose another with --port")
    for each in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(each, signal.default_int_handler)
    print("Starting Home Assistant and finding the simulated displays...", flush=True)
    with suppress(KeyboardInterrupt), demo(port) as instance:
        (token := instance.folder / "token").write_text(instance.token)
        print(f"Open {instance.url}/{DASHBOARD}", f"Log: {instance.log}", sep="\n")
        print(f"API token: {token}")
        for what, switch in (
            ("Fail the TV's fan", "faults=80"),
            ("Pull its cable", "dead=on"),
        ):
            print(f"{what}: echo {switch} > {instance.folder / 'lounge'}")
        print("Ctrl-C stops everything.", flush=True)
        signal.pause()


if __name__ == "__main__":
    main()
