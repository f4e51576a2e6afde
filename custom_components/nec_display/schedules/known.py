"""One display's schedules, as they were last read."""

from collections.abc import Iterable

from homeassistant.core import callback
from homeassistant.util import dt as dt_util

from ..const import FRESH_FOR, SCHEDULES_INTERVAL
from ..control import NEVER, Job
from ..control.nec import SCHEDULE_FORM, Backup, Schedule, Timetable, timetable_changes
from ..runtime.chores import Chore, due_again_in
from ..runtime.devices import DisplayDevice
from ..runtime.translations import own_texts
from .store import TimetableStore
from .texts import DESCRIPTION, SUMMARY, EventTexts, Texts


class DisplaySchedules:
    """Listeners of the display hear of a change as one of `SCHEDULE_FORM`."""

    def __init__(
        self, device: DisplayDevice, store: TimetableStore, texts: EventTexts
    ) -> None:
        self.device = device
        self._display = device.display
        self._number = device.number
        self._owner = device.identifier[1]
        self._store = store
        self._texts = texts
        texts.async_take_over(self._owner, store.old_titles(device.number))
        self._now = device.display.link.now
        #: `None` while they have to be read again.
        self._read_at: float | None = None
        self._changes = 0
        #: `None` while the clock that they go by has to be checked again.
        self.clock_checked_at: float | None = None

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

    @property
    def recent_timetable(self) -> Timetable | None:
        """The schedules, if they were read so lately that a change can go by them."""
        read_at, table = self._read_at, self.timetable
        is_recent = due_again_in(self._display, read_at, FRESH_FOR) > 0
        return (
            table
            if is_recent and table and table.today == dt_util.now().date()
            else None
        )

    @property
    def editable(self) -> list[DisplaySchedules]:
        """Those that a change in its calendar goes to."""
        return [self]

    def texts_by_slot(self) -> dict[int, Texts]:
        """Return the texts to show for each event."""
        slots = table.slots if (table := self.timetable) else ()
        return {
            each.slot: self.default_texts(each) | self._texts.of(self._owner, each)
            for each in slots
            if each.on_time
        }

    def default_texts(self, schedule: Schedule) -> Texts:
        """Return those of an event that was given none: "On", and its input."""
        title = own_texts(self.device.hass).get("entity.calendar.schedule.state.on")
        texts = {SUMMARY: title or ""}
        if schedule.input:
            texts[DESCRIPTION] = self.device.sources.name_of(schedule.input)
        return texts

    async def async_set_texts(self, schedule: Schedule, texts: Texts) -> None:
        """Keep an event's texts."""
        try:
            await self._texts.async_set(self._owner, schedule, texts)
        finally:
            self._async_publish()

    @callback
    def async_forget_texts(self, schedule: Schedule, after: Timetable) -> None:
        """Forget the texts of an event that the user has deleted or moved."""
        self._texts.async_forget(self._owner, schedule, but=after.slots)

    @callback
    def _async_remember(self, held: Backup) -> None:
        self._store.remember(self._number, held)
        slots = (each for each in held.values.values() if isinstance(each, Schedule))
        self._texts.async_note_held(self._owner, slots)

    async def async_read(self) -> Timetable:
        """Read them now."""
        with self._display.job("reading schedules") as job:
            return await self._async_read(job)

    async def _async_read(self, job: Job) -> Timetable:
        """A slow read that a change has overtaken is not kept."""
        changes = self._changes
        async with self._display.identity.confirmed(job):
            held = await timetable_changes.read(self._display, job)
        if changes == self._changes:
            self._read_at = self._now()
            self._async_remember(held)
            self._async_publish()
        return timetable_changes.timetable_in(held, dt_util.now().date())

    @callback
    def async_note_looked_at(self) -> None:
        """Catch a change that was made in the display's own menu."""
        if self._read_at is not None and self._now() - self._read_at > FRESH_FOR:
            self._read_at = None
            self._async_publish()

    async def async_refresh(self) -> None:
        """Read them now, and have the clock checked."""
        await self.async_read()
        self.clock_checked_at = None
        self._async_publish()

    @callback
    def async_note(self, slots: Iterable[Schedule] = ()) -> None:
        """Show slots that were written and read back. Without any, read all again."""
        self._changes += 1
        held = self._store.held_by(self._number, self._display)
        written = {f"schedule_{each.slot}": each for each in slots}
        if held and written:
            held.values |= written
            self._async_remember(held)
        else:
            self._read_at = None
        self._async_publish()

    @callback
    def _async_publish(self) -> None:
        self._display.announce(SCHEDULE_FORM)

    def chore(self) -> Chore:
        """Have them read when they are unknown, or may have changed."""

        def due_in() -> float:
            if not self._display.supports(SCHEDULE_FORM):
                return NEVER
            read_at = self._read_at if self.are_known else None
            return due_again_in(self._display, read_at, SCHEDULES_INTERVAL)

        return Chore("reading schedules", due_in, self._async_read)
