"""Keeps the tiles of a wall in proportion as it is dimmed. Does no I/O.

A match is each tile's backlight at a moment when all looked alike. The wall's level is
that of its brightest tile. Under SpectraView a percent is about ten steps of luminance,
which would lose the match, so there the luminance itself is kept in proportion.
"""

from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple

from ..display.display import Display
from ..features.facts import BACKLIGHT


class Trim(NamedTuple):
    """One tile's part of a match."""

    backlight: int
    #: That of the setting from which the backlight is worked out, if there is one.
    exact: int | None = None


class Match:
    """A tile without a trim, such as a replacement, counts as one of the brightest."""

    def __init__(self, trims: Mapping[Display, Trim], saved: Collection[Trim]) -> None:
        """`saved` also has the trims of tiles that are not there now."""
        self.trims = trims
        self._top = max(each.backlight for each in saved)
        self._top_exact = max(each.exact or 0 for each in saved)

    def _share(self, tile: Display) -> float:
        trim = self.trims.get(tile)
        return trim.backlight / self._top if trim and self._top else 1

    def backlight_at(self, tile: Display, level: int) -> int:
        """Return a tile's share of a level, in whole percent."""
        return round(level * self._share(tile))

    def setting_at(self, tile: Display, level: int) -> tuple[str, int]:
        """Return what a tile is to be set to, for the wall to be at a level."""
        trim, exact = self.trims.get(tile), tile.exact_setting(BACKLIGHT, level)
        if not (exact and trim and trim.exact):
            return BACKLIGHT, self.backlight_at(tile, level)
        if level == self._top:
            return exact.key, trim.exact
        return exact.key, exact.bounds.nearest(
            exact.value * trim.exact / self._top_exact
        )

    def level_of(self, lit: Iterable[Display], last_set: int | None) -> int | None:
        """Return the wall's level, also while its brightest tile is dark."""
        values = {t: v for t in lit if (v := t.last_known(BACKLIGHT)) is not None}
        if not values:
            return None
        reference = max(values, key=self._share)
        if self._share(reference) in {0, 1}:
            return int(max(values.values()))
        # Several levels may round to the same value.
        if (
            last_set is not None
            and self.backlight_at(reference, last_set) == values[reference]
        ):
            return last_set
        return min(round(values[reference] / self._share(reference)), 100)
