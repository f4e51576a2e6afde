"""One display's schedules, as they were last read."""

from collections.abc import Iterable

from homeassistant.core import callback
from homeassistant.util import dt as dt_util

from ..const import FRESH_FOR, SCHEDULES_INTERVAL
from ..control import NEVER, Job
from ..control.nec import SCHEDULE_FORM, Schedule, Timetable, timetable_changes
from ..runtime.chores import Chore
from ..runtime.devices import DisplayDevice
from .store import TimetableStore


class DisplaySchedules:
    """Listeners of the display hear of a change as one of `SCHEDULE_FORM`."""

    def __init__(self, device: DisplayDevice, store: TimetableStore) -> None:
        self.device = device
        self._display = device.display
        self._number = device.number
        self._store = store
        self._now = device.display.link.now
        #: `None` while they have to be read again.
        self._read_at: float | None = None
        self._changes = 0

    @property
    def timetable(self) -> Timetable | None:
        """The schedules, if they have been read."""
        if held := self._store.held_by(self._number, self._display):
            return timetable_changes.timetable_in(
                held, self._store.read_on(self._number)
            )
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

    async def async_read(self) -> Timetable:
        """Read them now."""
        with self._display.job("reading schedules") as job:
            return await self._async_read(job)

    async def _async_read(self, job: Job) -> Timetable:
        """A slow read that a change has overtaken is not kept."""
        changes = self._changes
        held = await timetable_changes.read(self._display, job)
        if changes == self._changes:
            self._read_at = self._now()
            self._store.remember(self._number, held)
            self._async_publish()
        return timetable_changes.timetable_in(held, dt_util.now().date())

    @callback
    def async_note_looked_at(self) -> None:
        """Catch a change that was made in the display's own menu."""
        if self._read_at is not None and self._now() - self._read_at > FRESH_FOR:
            self._read_at = None
            self._async_publish()

    @callback
    def async_note(self, slots: Iterable[Schedule] = ()) -> None:
        """Show slots that were written and read back. Without any, read all again."""
        self._changes += 1
        held = self._store.held_by(self._number, self._display)
        written = {f"schedule_{each.slot}": each for each in slots}
        if held and written:
            held.values |= written
            self._store.remember(self._number, held)
        else:
            self._read_at = None
        self._async_publish()

    @callback
    def _async_publish(self) -> None:
        self._display.announce(SCHEDULE_FORM)

    def chore(self) -> Chore:
        """Have them read when they are unknown, out of date or a day old."""

        def due_in() -> float:
            if not self._display.supports(SCHEDULE_FORM):
                return NEVER
            if self._read_at is None or not self.are_known:
                return 0
            return self._read_at + SCHEDULES_INTERVAL - self._now()

        return Chore("reading schedules", due_in, self._async_read)
