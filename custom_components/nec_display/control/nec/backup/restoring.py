"""Writes a backup to a display: only what differs, in order, and read back."""

from collections.abc import Awaitable, Callable, Collection
from dataclasses import dataclass, field, replace
from typing import Any

from ...display.display import Display
from ...display.jobs import Job
from ...errors import InvalidValueError, RefusedError, StandbyError
from ...features.facts import GROUPS, INPUT, INPUT_NAMES, SERIAL, VOLUME
from ...features.feature import Control
from .catalog import CATEGORIES, CONDITIONS, NAMED, NEEDS_PRESET, OWN, STEPS, Category
from .document import Backup, is_empty_slot, plain
from .parameters import CODES, RANGES
from .reading import read_all, read_some, require_on
from .rows import GROUP_MASK, HOLIDAYS, NAME_KEYS, SCHEDULES, SUMMER_TIME_RULE

type Save = Callable[[Backup], Awaitable[None]]

#: The share of a restore that is done after its first reading, and after its second.
_READ, _READ_AGAIN = 0.6, 0.85


@dataclass
class Report:
    """What became of the settings that differed."""

    changed: list[str] = field(default_factory=list)
    #: With the value that was wanted and the one that the display has.
    failed: dict[str, dict[str, Any]] = field(default_factory=dict)
    #: With a category, `other_model`, `other_preset` or `unsupported`.
    skipped: dict[str, str] = field(default_factory=dict)


def _is_number(key: str) -> bool:
    return key in {VOLUME, *RANGES} or (
        key in NAMED and NAMED[key].control is Control.NUMBER
    )


class Restore:
    """One restore onto one display."""

    def __init__(
        self, display: Display, backup: Backup, include: Collection[Category], job: Job
    ) -> None:
        self._display = display
        self._job = job
        self._backup = backup
        self._wanted = backup.values
        is_own = backup.serial is None or (backup.serial, backup.model) == (
            display.value(SERIAL),
            display.model,
        )
        self._allowed = {None, *include, *(OWN if is_own else ())}
        self._is_other_model = backup.model not in {None, display.model}
        self._held, self._report = Backup(), Report()

    def _can_take(self, key: str) -> bool:
        display, value = self._display, self._wanted[key]
        if key in NAMED and NAMED[key].control is Control.NUMBER:
            bounds = (
                display.features[key].accesses[0].bounds(self._held.maxima.get(key))
            )
            if value != bounds.nearest(value):
                return False
        elif _is_number(key) and value > self._held.maxima.get(key, value):
            return False
        return display.can_write(key, value)

    def _check(self) -> None:
        """Refuse a value that this model could never have held."""
        for key in self._differing(self._wanted):
            if self._obstacle(key) is None and not self._can_take(key):
                raise InvalidValueError("invalid_setting", field=key)

    def _means_the_same(self, key: str) -> bool:
        value = self._wanted[key]
        if key in {*CODES, SUMMER_TIME_RULE}:
            return False
        if _is_number(key) and self._backup.maxima.get(key) != self._held.maxima.get(
            key
        ):
            return False
        if key == INPUT:
            return value in self._display.inputs
        is_choice = key in NAMED and NAMED[key].control is Control.CHOICE
        return self._can_take(key) and (
            not is_choice or value in self._display.options(key)
        )

    def _obstacle(self, key: str) -> str | None:
        preset = self._wanted.get("color_preset")
        if (category := CATEGORIES.get(key)) not in self._allowed:
            return category and category.value
        if key not in self._held.values:
            return "unsupported"
        if self._is_other_model and not self._means_the_same(key):
            return "other_model"
        return (
            "other_preset"
            if preset and NEEDS_PRESET.get(key, preset) != preset
            else None
        )

    def _differing(self, keys: Collection[str]) -> list[str]:
        held = self._held.values
        return [
            key
            for key in keys
            if key in self._wanted
            and self._wanted[key] != held.get(key)
            and (key in held or not is_empty_slot(self._wanted[key]))
        ]

    def _to_write(self, keys: Collection[str]) -> list[str]:
        return [key for key in self._differing(keys) if self._obstacle(key) is None]

    async def _read_again(
        self, keys: Collection[str], progress: tuple[float, float] = (0, 0)
    ) -> None:
        with self._job.part(*progress):
            found = await read_some(self._display, keys, self._job)
        for key in keys:
            self._held.values.pop(key, None)
        self._held.values |= found.values
        self._held.maxima |= found.maxima

    async def _write(self, key: str) -> None:
        display = self._display
        self._job.raise_if_cancelled()
        if not display.is_on:
            raise StandbyError
        try:
            await display.write(key, self._wanted[key])
        except RefusedError, InvalidValueError:
            # The read-back tells.
            return
        if display.is_kept(key):
            display.withdraw(key)
            raise StandbyError

    async def _apply(self, keys: Collection[str]) -> bool:
        """Write what differs, trying twice. Tell whether anything did."""
        written = pending = self._to_write(keys)
        for _ in range(2):
            for key in pending:
                await self._write(key)
            await self._read_again(pending)
            pending = self._differing(pending)
        for key in self._differing(keys):
            if key in pending:
                wanted, held = self._wanted[key], self._held.values.get(key)
                self._report.failed[key] = {
                    "wanted": plain(key, wanted),
                    "found": plain(key, held),
                }
            elif obstacle := self._obstacle(key):
                self._report.skipped[key] = obstacle
        self._report.changed += [key for key in written if key not in pending]
        return bool(written)

    async def _save_part(
        self, save: Save, in_effect: list[str], keys: list[str]
    ) -> None:
        """Another input or mode has values of its own, which the first copy lacks."""
        held, overwritten = self._held, self._to_write(keys)
        # A list of slots can only be saved whole, and the first copy has those.
        overwritten = [key for key in overwritten if key not in {*SCHEDULES, *HOLIDAYS}]
        if overwritten:
            kept = (key for key in (*in_effect, *overwritten) if key in held.values)
            await save(replace(held, values={key: held.values[key] for key in kept}))

    async def run(self, save: Save) -> Report:
        """Restore, after handing `save` what is about to be overwritten."""
        with self._job.part(0, _READ):
            self._held = await read_all(self._display, self._job)
        if self._backup.is_pasted:
            self._check()
        if self._to_write(self._wanted):
            await save(self._held)
        conditions, rest = STEPS[: len(CONDITIONS)], STEPS[len(CONDITIONS) :]
        has_switched, in_effect = False, list[str]()
        for step in conditions:
            if has_switched:
                await self._read_again(
                    [
                        key
                        for key in step
                        if key in self._held.values or key in self._wanted
                    ]
                )
                await self._save_part(save, in_effect, step)
            has_switched |= await self._apply(step)
            in_effect += step
        if has_switched:
            others = [key for step in rest for key in step if key in self._wanted]
            await self._read_again(others, (_READ, _READ_AGAIN))
            await self._save_part(save, in_effect, others)
        for done, step in enumerate(rest):
            self._job.report(_READ_AGAIN + (1 - _READ_AGAIN) * done / len(rest))
            await self._apply(step)
        if self._report.failed:
            await require_on(self._display, self._job)
        names = {
            f"{code:02X}": self._wanted[key]
            for code, key in NAME_KEYS.items()
            if key in self._report.changed
        }
        if names:
            known = self._display.value(INPUT_NAMES) or {}
            self._display.note_value(INPUT_NAMES, known | names)
            self._display.read_when_free(INPUT_NAMES)
        if GROUP_MASK in self._report.changed:
            self._display.recheck(GROUPS)
        return self._report
