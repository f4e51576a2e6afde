"""One display's schedules, as they were last read."""

import asyncio
from collections.abc import Iterable

from homeassistant.core import callback
from homeassistant.util import dt as dt_util

from ..control import Display
from ..control.nec import SCHEDULE_FORM, Schedule, Timetable, Turn, at_once, timetables
from .store import TimetableStore


class DisplaySchedules:
    """Listeners of the display hear of a change as one of `SCHEDULE_FORM`."""

    def __init__(self, display: Display, slot: int, store: TimetableStore) -> None:
        self._display, self._slot, self._store = display, slot, store
        #: By the event loop's clock. Unset to have them read again.
        self.read_at: float | None = None
        self._changes = 0

    @property
    def timetable(self) -> Timetable | None:
        """The schedules, if they have been read."""
        if held := self._store.held_by(self._slot, self._display):
            return timetables.timetable_in(held, self._store.read_on(self._slot))
        return None

    @property
    def are_known(self) -> bool:
        """Whether they have been read."""
        return self._store.settings_of(self._slot, self._display) is not None

    @property
    def are_active(self) -> bool:
        """Whether one will switch the display."""
        settings = self._store.settings_of(self._slot, self._display)
        table = self.timetable if settings and settings["schedules"] else None
        return table is not None and table.is_active

    def title(self, schedule: Schedule) -> str | None:
        """Return the title that an event was given here."""
        return self._store.title(self._slot, schedule)

    def set_title(self, schedule: Schedule, title: str) -> None:
        """Keep an event's title."""
        self._store.set_title(self._slot, schedule, title)

    async def async_read(self, turn: Turn = at_once) -> Timetable:
        """Read them. A slow read that a change has overtaken is not kept."""
        changes = self._changes
        held = await timetables.read(self._display, turn)
        if changes == self._changes:
            self.read_at = asyncio.get_running_loop().time()
            self._store.remember(self._slot, held)
            self._async_publish()
        return timetables.timetable_in(held, dt_util.now().date())

    @callback
    def async_note(self, slots: Iterable[Schedule] = ()) -> None:
        """Show slots that were written and read back. Without any, read all again."""
        self._changes += 1
        held = self._store.held_by(self._slot, self._display)
        written = {f"schedule_{each.slot}": each for each in slots}
        if held and written:
            held.values |= written
            self._store.remember(self._slot, held)
            self._async_publish()
        else:
            self.read_at = None

    @callback
    def _async_publish(self) -> None:
        for listener in self._display.listeners:
            listener(SCHEDULE_FORM)
