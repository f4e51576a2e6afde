"""Two walls with default names: a chain's 3×3, and a 2×2 over four addresses."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
import shutil

from devtools import DOMAIN, INTEGRATION
from devtools.instance import Instance, free_port, simulator

from ..conftest import eventually

QUICK = "--set=reply_time=0.005"


class Wall:
    def __init__(self, instance, name, side, tiles, names):
        self.instance, self.name, self.names = instance, name, names
        self.player = f"media_player.{name.lower()}"
        #: Those that answer.
        self.tiles = tiles
        self.call(
            "configure_video_wall", name=name, columns=side, rows=side, displays=tiles
        )

    def call(self, action, **data):
        return self.instance.api(f"services/{DOMAIN}/{action}", data)

    def ask(self, action, **data):
        """Ask the tiles themselves."""
        path = f"{action}?return_response"
        found = self.call(path, entity_id=self.tiles, **data)["service_response"]
        return [found[each] for each in self.tiles]

    def values(self, opcode):
        return [each["value"] for each in self.ask("get_parameter", opcode=opcode)]

    def set(self, target, **settings):
        self.call("set_settings?return_response", entity_id=target, settings=settings)

    def state(self, domain, key):
        return states_of(self.instance).get(f"{domain}.{self.name.lower()}_{key}")

    def open(self, page):
        page.goto(f"{self.instance.url}/wall-{self.name.lower()}")
        return page.locator("nec-wall-card")


def states_of(instance):
    return {each["entity_id"]: each["state"] for each in instance.api("states")}


def _lone_tile(number):
    """All have monitor ID 1, as they come from the factory."""
    serial = f"LONE{number}".encode().hex().upper()
    return simulator("UN552S", QUICK, f"--set=overrides=C216:C316{serial}")


def _players_of(instance, entry):
    return sorted(
        each["entity_id"]
        for each in instance.command("config/entity_registry/list")
        if each["config_entry_id"] == entry
        if each["entity_id"].startswith("media_player.")
    )


def _add_dashboard(instance, path, config):
    instance.command("lovelace/dashboards/create", url_path=path, title="Walls")
    instance.command("lovelace/config/save", url_path=path, config=config)


@contextmanager
def running_walls(folder):
    """The last tile of the 2×2 is dead."""
    shutil.copytree(INTEGRATION, folder / "custom_components" / DOMAIN)
    instance = Instance(folder, free_port(), "scene:\n")
    with ExitStack() as stack, ExitStack() as doomed:
        ports = [stack.enter_context(simulator("UN552S:1-9", QUICK))]
        ports += [stack.enter_context(_lone_tile(number)) for number in range(3)]
        ports += [doomed.enter_context(_lone_tile(3))]
        stack.enter_context(instance.running())
        with ThreadPoolExecutor() as pool:
            entries = list(pool.map(instance.add_displays, ports))
        eventually(lambda: sum(len(_players_of(instance, e)) for e in entries), 13)
        chained, *lone = (_players_of(instance, each) for each in entries)
        lone = [player for [player] in lone]
        instance.wait_until_on(*chained, *lone)
        walls = {
            "chain": Wall(
                instance, "Lobby", 3, chained, [f"ID {n}" for n in range(1, 10)]
            ),
            "addresses": Wall(
                instance, "Shop", 2, lone, [f"127.0.0.1:{port}" for port in ports[1:]]
            ),
        }
        doomed.close()
        dead = walls["addresses"].tiles.pop()
        for wall in walls.values():
            card = {"type": "custom:nec-wall-card", "entity": wall.player}
            path = f"wall-{wall.name.lower()}"
            _add_dashboard(instance, path, {"views": [{"cards": [card]}]})
        strategy = {"type": "custom:nec-display"}
        _add_dashboard(instance, "all-walls", {"strategy": strategy})
        eventually(lambda: states_of(instance)[dead], "unavailable")
        yield walls
