"""Walls as Home Assistant sees them, and the groups of a chain as walls."""

from collections.abc import Callable

from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback

from ..control import GROUPS, Group, Wall
from ..runtime.devices import DisplayDevice
from ..runtime.hub import Hub
from ..runtime.names import wall_identifier


class WallView:
    """A wall, and the devices that it may draw on."""

    def __init__(
        self,
        hass: HomeAssistant,
        identifier: tuple[str, str],
        wall: Wall,
        devices: list[DisplayDevice],
        also_watched: tuple[str, ...] = (),
    ) -> None:
        self.hass = hass
        self.identifier = identifier
        self.wall = wall
        self.devices = devices
        #: The identifiers of tiles whose display is no longer set up.
        self.missing: list[str] = []
        self._also_watched = also_watched
        self._listeners: list[CALLBACK_TYPE] = []

    @property
    def members(self) -> list[DisplayDevice]:
        """The devices of the wall's tiles."""
        displays = set(self.wall.tiles)
        return [each for each in self.devices if each.display in displays]

    @callback
    def async_add_listener(
        self, listener: CALLBACK_TYPE, features: tuple[str, ...]
    ) -> CALLBACK_TYPE:
        """Follow features on every tile, also as entries come and go."""
        watched = (*features, *self._also_watched)
        stops: dict[DisplayDevice, Callable[[], None]] = {}

        def follow() -> None:
            for gone in stops.keys() - self.devices:
                stops.pop(gone)()
            for new in (each for each in self.devices if each not in stops):
                stops[new] = new.display.watch(watched, listener)
            listener()

        def remove() -> None:
            self._listeners.remove(follow)
            for stop in stops.values():
                stop()

        self._listeners.append(follow)
        follow()
        return remove


def groups_of(hub: Hub) -> list[WallView]:
    """Return the groups that a chain has entities for."""
    return [
        WallView(
            hub.hass,
            wall_identifier(hub.entry, group),
            wall,
            list(hub.devices.values()),
            () if group is Group.ALL else (GROUPS,),
        )
        for group, wall in hub.chain.walls.items()
    ]
