"""A wall's problems: those of its tiles, and places that have no tile.

Only a wall can tell that a tile is out of place or on another input. It puts that on
the tile's own list, so that a tile of two walls has the problem once.
"""

from collections import Counter

from homeassistant.core import callback

from ..const import PROBLEMS
from ..control import INPUT
from ..runtime.devices import Device, DisplayDevice
from ..walls.device import WallDevice
from ..walls.layout import Mode
from ..walls.places import TILE_KEYS
from .alerts import Running
from .problems import WALL, DeviceProblem, Problem, ProblemKind
from .site import SiteHealth

#: By identifier: whether a tile has a problem, or `None` if that cannot be told now.
type _Verdicts = dict[str, bool | None]


def _for_outsider(device: Device) -> bool | None:
    """One that does not answer yet may be a tile whose entry is still being set up."""
    return (
        False
        if isinstance(device, DisplayDevice) and device.display.available
        else None
    )


class WallHealth:
    """Those of one wall."""

    def __init__(self, device: WallDevice, site: SiteHealth) -> None:
        self.device = device
        self._site = site
        self._owner = device.identifier[1]
        self._running = site.async_add(device, self._shown)
        #: The input of most tiles.
        self._usual: int | None = None
        self._verdicts: dict[ProblemKind, _Verdicts] = {}

    @callback
    def async_start(self) -> None:
        """Follow the tiles until the wall's entry is unloaded."""
        watched = (INPUT, PROBLEMS, *TILE_KEYS)
        watcher = self.device.display.watch(watched, self._async_update)
        self.device.entry.async_on_unload(watcher)
        self._async_update()

    def _shown(self) -> list[DeviceProblem]:
        """What only another wall finds is left out."""
        tiles = (self._site.running.get(d.identifier[1]) for d in self.device.members)
        return [
            DeviceProblem(each.device, problem)
            for each in (self._running, *filter(None, tiles))
            for problem in each.problems.listed.values()
            if problem.details.get(WALL, self._owner) == self._owner
            or self._verdicts.get(problem.kind, {}).get(each.device.identifier[1])
        ]

    def _out_of_place(self) -> _Verdicts:
        places = self.device.places
        misplaced = set(places.out_of_place)

        def verdict(tile: DisplayDevice) -> bool | None:
            display = tile.display
            has_told = all(map(display.has_value, filter(display.answers, TILE_KEYS)))
            return tile in misplaced or (False if display.is_on and has_told else None)

        return {each.identifier[1]: verdict(each) for each in places.placed}

    def _on_other_input(self) -> _Verdicts:
        places = self.device.places
        # Separate pictures are mostly from different sources.
        if places.layout and places.mode is Mode.SEPARATE:
            return {}
        tiles = {each.identifier[1]: each.display for each in self.device.members}
        inputs = {
            identifier: tile.intended(INPUT) if tile.is_on else None
            for identifier, tile in tiles.items()
            if tile.is_on or not tile.available
        }
        counts = Counter[int | None](filter(None, inputs.values()))
        # Of two that are as common, the one that was changed is the odd one.
        self._usual = max(
            counts, key=lambda code: (counts[code], code == self._usual), default=None
        )
        # A group without a picture may well have an input for each display.
        if not places.layout and counts[self._usual] <= counts.total() / 2:
            return {tile: None for tile, code in inputs.items() if not code}
        return {
            tile: code != self._usual if code else None for tile, code in inputs.items()
        }

    @callback
    def _async_update(self) -> None:
        before, missing = self._verdicts, len(self.device.missing)
        self._verdicts = {
            ProblemKind.OUT_OF_PLACE: self._out_of_place(),
            ProblemKind.OTHER_INPUT: self._on_other_input(),
        }
        for kind, verdicts in self._verdicts.items():
            for identifier, each in self._site.running.items():
                self._async_put(
                    each, kind, verdicts.get(identifier, _for_outsider(each.device))
                )
        found = [Problem(ProblemKind.MISSING_TILE, details={"count": missing})]
        self._site.async_put(self._running, found[0].kind, found if missing else [])
        if self._verdicts != before:
            self.device.display.announce(PROBLEMS)

    @callback
    def _async_put(self, tile: Running, kind: ProblemKind, has_it: bool | None) -> None:
        """The wall that found a problem is the one that ends it."""
        listed = tile.problems.first(kind)
        if has_it and not listed:
            self._site.async_put(
                tile, kind, [Problem(kind, details={WALL: self._owner})]
            )
        elif has_it is False and listed and listed.details[WALL] == self._owner:
            self._site.async_put(tile, kind, [])
