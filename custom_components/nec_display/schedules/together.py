"""The schedules of a wall's tiles as one calendar."""

from collections import Counter
from collections.abc import Callable, Hashable

from homeassistant.core import callback

from ..control import NoReplyError
from ..control.nec import Timetable
from .known import DisplaySchedules
from .texts import Texts


def _outline(table: Timetable) -> Hashable:
    """Tiles agree if they switch at the same times, whichever slots hold them."""
    return frozenset(
        (at, turns_on, table.days_of(slot) or (slot.repeat, slot.days, slot.on_date))
        for slot in table.slots
        if slot.enabled and (slot.on_date or table.today) >= table.today
        for at, turns_on in ((slot.on_time, True), (slot.off_time, False))
        if at is not None
    )


class WallSchedules:
    """It shows what most tiles hold, behind the interface of a display's schedules."""

    def __init__(self, tiles: Callable[[], list[DisplaySchedules]]) -> None:
        self._tiles = tiles

    def _outlines(self) -> dict[DisplaySchedules, Hashable]:
        return {t: _outline(table) for t in self._tiles() if (table := t.timetable)}

    @property
    def shown(self) -> DisplaySchedules | None:
        """The tile whose schedules stand for all. One that answers has more say."""
        outlines = self._outlines()
        there = {t: each for t, each in outlines.items() if t.device.display.available}
        counts = Counter((there or outlines).values())
        return max(there or outlines, key=lambda t: counts[outlines[t]], default=None)

    @property
    def differing(self) -> list[DisplaySchedules]:
        """The tiles that switch at other times."""
        outlines, shown = self._outlines(), self.shown
        return [t for t, each in outlines.items() if shown and each != outlines[shown]]

    @property
    def editable(self) -> list[DisplaySchedules]:
        """The tiles that a change goes to, the one that is shown first."""
        shown, tiles = self.shown, self._tiles()
        there = [each for each in tiles if each.device.display.available]
        if not there:
            raise NoReplyError
        return sorted(there, key=lambda each: each is not shown)

    @property
    def timetable(self) -> Timetable | None:
        """The schedules that most tiles have."""
        return shown.timetable if (shown := self.shown) else None

    @property
    def are_known(self) -> bool:
        """Whether any tile's have been read."""
        return any(each.are_known for each in self._tiles())

    @property
    def are_active(self) -> bool:
        """Whether one will switch a tile."""
        return any(each.are_active for each in self._tiles())

    def texts_by_slot(self) -> dict[int, Texts]:
        """Return the texts to show for each event."""
        return shown.texts_by_slot() if (shown := self.shown) else {}

    @callback
    def async_note_looked_at(self) -> None:
        """Catch a change that was made in a tile's own menu."""
        for each in self._tiles():
            each.async_note_looked_at()

    async def async_refresh(self) -> None:
        """Have all read again. That is too long to wait for."""
        for each in self._tiles():
            each.async_note()
