"""One display's schedules, as they were last read."""

import asyncio
from collections.abc import Iterable

from homeassistant.core import callback
from homeassistant.util import dt as dt_util

from ..control.nec import SCHEDULE_FORM, Schedule, Timetable, Turn, at_once, timetables
from ..runtime.devices import DisplayDevice
from ..runtime.upkeep import Chore
from .store import TimetableStore

DAY = 86_400


class DisplaySchedules:
    """Listeners of the display hear of a change as one of `SCHEDULE_FORM`."""

    def __init__(self, device: DisplayDevice, store: TimetableStore) -> None:
        self.device = device
        self._display = device.display
        self._number = device.number
        self._store = store
        #: By the event loop's clock. Unset to have them read again.
        self.read_at: float | None = None
        self._changes = 0

    @property
    def timetable(self) -> Timetable | None:
        """The schedules, if they have been read."""
        if held := self._store.held_by(self._number, self._display):
            return timetables.timetable_in(held, self._store.read_on(self._number))
        return None

    @property
    def are_known(self) -> bool:
        """Whether they have been read."""
        return self._store.settings_of(self._number, self._display) is not None

    @property
    def are_active(self) -> bool:
        """Whether one will switch the display."""
        settings = self._store.settings_of(self._number, self._display)
        table = self.timetable if settings and settings["schedules"] else None
        return table is not None and table.is_active

    def title(self, schedule: Schedule) -> str | None:
        """Return the title that an event was given here."""
        return self._store.title(self._number, schedule)

    def set_title(self, schedule: Schedule, title: str) -> None:
        """Keep an event's title."""
        self._store.set_title(self._number, schedule, title)

    async def async_read(self, turn: Turn = at_once) -> Timetable:
        """Read them. A slow read that a change has overtaken is not kept."""
        changes = self._changes
        held = await timetables.read(self._display, turn)
        if changes == self._changes:
            self.read_at = asyncio.get_running_loop().time()
            self._store.remember(self._number, held)
            self._async_publish()
        return timetables.timetable_in(held, dt_util.now().date())

    @callback
    def async_note(self, slots: Iterable[Schedule] = ()) -> None:
        """Show slots that were written and read back. Without any, read all again."""
        self._changes += 1
        held = self._store.held_by(self._number, self._display)
        written = {f"schedule_{each.slot}": each for each in slots}
        if held and written:
            held.values |= written
            self._store.remember(self._number, held)
            self._async_publish()
        else:
            self.read_at = None

    @callback
    def _async_publish(self) -> None:
        self._display.announce(SCHEDULE_FORM)

    def chore(self) -> Chore:
        """Have them read when they are unknown or a day old."""

        def is_due() -> bool:
            read_at = self.read_at if self.are_known else None
            is_old = read_at is None or self.device.hass.loop.time() - read_at > DAY
            return is_old and self._display.supports(SCHEDULE_FORM)

        async def read() -> None:
            await self.async_read(self.device.chain.in_spare_time)

        return Chore(self.device, is_due, read)
