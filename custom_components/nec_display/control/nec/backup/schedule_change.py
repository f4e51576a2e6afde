"""A change of settings that treats the schedules as one: all slots, or none.

An on time is mostly in another slot than its off time. Half of a list could leave a
display on for ever.
"""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any, override

from ...errors import ControlError, InvalidValueError
from ...settings import limits
from ...settings.change import Change
from ...settings.reading import read_some
from ..commands.schedules import Schedule
from ..settings.stored import SCHEDULES
from .document import is_empty_slot

OTHER_SCHEDULES = "other_schedules"


class ChangeWithSchedules(Change):
    """The change for an NEC display."""

    @override
    def _is_so(self, key: str) -> bool:
        # A slot that a display does not have is as good as empty.
        is_missing = self.report.skipped.get(key) == limits.UNSUPPORTED
        return super()._is_so(key) or (is_missing and is_empty_slot(self.wanted[key]))

    @override
    async def check(self) -> dict[str, InvalidValueError]:
        errors = await super().check()
        skipped = self.report.skipped.keys() & self.wanted.keys()
        for key in list(filter(self._is_so, skipped)):
            del self.report.skipped[key]
            del self.wanted[key]
        return errors

    @override
    async def _change(self, keys: Sequence[str]) -> None:
        await self._write_all(self._to_write([k for k in keys if k not in SCHEDULES]))
        if slots := [key for key in keys if key in SCHEDULES]:
            await self._change_slots(slots)

    async def _change_slots(self, keys: Sequence[str]) -> None:
        if not self.display.is_on:
            # Kept one by one, they could not be taken back together.
            self.report.skipped |= dict.fromkeys(keys, "standby")
            return
        unread = [key for key in keys if key not in self._held]
        self._held |= (await read_some(self.display, unread, self._job)).values
        before = dict(self._held)
        slots = self._to_write(keys)
        if not self.report.skipped.keys().isdisjoint(SCHEDULES):
            self.report.skipped |= dict.fromkeys(slots, OTHER_SCHEDULES)
            return
        slots.sort(key=lambda key: _turn(before.get(key), self.wanted[key]))
        for index, key in enumerate(slots):
            await self._write_all([key])
            if key in self.report.failed:
                await self._take_back({k: before.get(k) for k in slots[: index + 1]})
                others = (each for each in slots if each != key)
                self.report.skipped |= dict.fromkeys(others, OTHER_SCHEDULES)
                return

    async def _take_back(self, before: dict[str, Any]) -> None:
        self.report.changed = [k for k in self.report.changed if k not in before]
        for key, slot in reversed(before.items()):
            if slot:
                with suppress(ControlError):
                    await self.display.write(key, slot)


def _turn(before: Schedule | None, after: Schedule) -> int:
    """Wherever this order is cut off, the old off times or the new ones are there."""
    if after.times:
        return 2 if after.on_time else 0
    return 1 if before and before.on_time else 3
