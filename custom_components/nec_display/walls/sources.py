"""The inputs of a wall: those that all its tiles have, as the first one names them."""

from collections.abc import Callable, Mapping

from ..control import InvalidValueError
from ..runtime.devices import DisplayDevice
from ..runtime.sources import Sources


class WallSources:
    """It has the interface of a display's `Sources`."""

    def __init__(self, members: Callable[[], list[DisplayDevice]]) -> None:
        self._members = members

    @property
    def _all(self) -> list[Sources]:
        members = self._members()
        available = [each for each in members if each.display.available]
        return [each.sources for each in available or members]

    def _shared(self, names: Mapping[int, str]) -> dict[int, str]:
        tiles = [each.inputs for each in self._all]
        return {c: name for c, name in names.items() if all(c in t for t in tiles)}

    @property
    def shown(self) -> Mapping[int, str]:
        """The inputs to offer."""
        return self._shared(tiles[0].shown) if (tiles := self._all) else {}

    def name_of(self, code: int) -> str:
        """Name an input."""
        return self._all[0].name_of(code)

    def code_for(self, name: str) -> int:
        """Find an input by any of its names."""
        tiles = self._all
        shared, code = self._shared(tiles[0].names), tiles[0].code_for(name)
        # Tiles that differ in their inputs would end up on different ones.
        if code not in shared and any(code in each.inputs for each in tiles):
            choices = ", ".join(shared.values())
            raise InvalidValueError("invalid_choice", value=name, choices=choices)
        return code
