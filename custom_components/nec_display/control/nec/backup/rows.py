"""Features that are never explored or polled. Only backups and calendars use them."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any, override

from ...errors import InvalidValueError, RefusedError
from ...features.facts import INPUT, INPUT_NAMES, Facts
from ...features.feature import Access, Ask, Feature, Reading
from ...features.scalars import Scale
from ...wire.command import Command
from ..accesses import Opcode
from ..commands import clock, identity, inputs, schedules
from ..input_accesses import AnyInputNames
from ..input_codes import INPUTS
from ..opcodes import DANGERS
from ..schedule_forms import FORMS, SCHEDULE_FORM, fitted
from .parameters import CODES, OLDER_OPCODES, RANGES

SCHEDULES = [f"schedule_{slot}" for slot in range(1, schedules.EVENT_SLOTS + 1)]
HOLIDAYS = [f"holiday_{slot}" for slot in range(1, schedules.HOLIDAY_SLOTS + 1)]
NAME_KEYS = {code: f"name_of_{each.key}" for code, each in INPUTS.items()}
ASSET_DATA = ("asset_data_1", "asset_data_2")
WEEKEND, SUMMER_TIME, SUMMER_TIME_RULE = (
    "weekend",
    "daylight_saving",
    "daylight_saving_rule",
)
GROUP_MASK = "group_mask"


@dataclass(frozen=True)
class _Pair(Access):
    """A value with one command to read it and one to write it."""

    query: Command[Any]
    setter: Callable[[Any], Command[Any]]
    name = "command"

    @override
    async def read(self, ask: Ask, facts: Facts) -> Reading:
        return Reading(await ask(self.query))

    @override
    def commands(
        self, value: Any, maximum: int | None, facts: Facts
    ) -> tuple[Command[Any], ...]:
        return (self.setter(value),)


@dataclass(frozen=True)
class _Slot(Access):
    """A schedule, in the form that the display has."""

    slot: int
    name = "slot"

    @override
    async def read(self, ask: Ask, facts: Facts) -> Reading:
        form = FORMS.get(facts.access_name(SCHEDULE_FORM) or "")
        if form is None or self.slot > form.slots:
            raise RefusedError
        held = await ask(form.read(self.slot))
        # Without its times a slot is empty, whatever else remains in it.
        return Reading(held if held.times else schedules.Schedule(self.slot))

    @override
    def commands(
        self, value: Any, maximum: int | None, facts: Facts
    ) -> tuple[Command[Any], ...]:
        if (form := FORMS.get(facts.access_name(SCHEDULE_FORM) or "")) is None:
            raise InvalidValueError("unsupported")
        # Only as a check: a daily slot is written back as it was read.
        fitted(value, form, facts.model)
        return tuple(write(value) for write in form.writes)


@dataclass(frozen=True)
class _InputName(Access):
    """Some models tell and take only the name of the input that they show."""

    code: int
    name = "name"

    @override
    async def read(self, ask: Ask, facts: Facts) -> Reading:
        if facts.access_name(INPUT_NAMES) == AnyInputNames.name:
            return Reading(await ask(inputs.read_input_name(self.code)))
        if facts.current.get(INPUT) != self.code:
            raise RefusedError
        return Reading(await ask(inputs.read_current_input_name()))

    @override
    def commands(
        self, value: Any, maximum: int | None, facts: Facts
    ) -> tuple[Command[Any], ...]:
        if facts.access_name(INPUT_NAMES) == AnyInputNames.name:
            return (inputs.set_input_name(self.code, value),)
        return (inputs.set_current_input_name(value),)


def _accesses() -> Iterator[tuple[str, tuple[Access, ...]]]:
    for key, opcode in (RANGES | CODES | {GROUP_MASK: 0x107F}).items():
        opcodes = filter(None, (opcode, OLDER_OPCODES.get(opcode)))
        yield key, tuple(Scale(Opcode(each)) for each in opcodes)
    for slot, key in enumerate(SCHEDULES, start=1):
        yield key, (_Slot(slot),)
    for slot, key in enumerate(HOLIDAYS, start=1):
        yield key, (_Pair(schedules.read_holiday(slot), schedules.write_holiday),)
    for code, key in NAME_KEYS.items():
        yield key, (_InputName(code),)
    for key, offset in zip(ASSET_DATA, (0, identity.ASSET_PIECE), strict=True):
        write = partial(identity.write_asset_data, offset)
        yield key, (_Pair(identity.read_asset_data(offset), write),)
    yield WEEKEND, (_Pair(schedules.read_weekend(), schedules.set_weekend),)
    yield (
        SUMMER_TIME_RULE,
        (_Pair(clock.read_daylight_saving_rule(), clock.set_daylight_saving_rule),),
    )
    yield (
        SUMMER_TIME,
        (
            _Pair(
                clock.read_daylight_saving_switch(),
                lambda enabled: clock.set_daylight_saving_switch(enabled=enabled),
            ),
        ),
    )


ROWS = tuple(
    Feature(
        key,
        accesses,
        rate=None,
        guarded=(RANGES | CODES).get(key) in DANGERS or key == GROUP_MASK,
        on_demand=True,
    )
    for key, accesses in _accesses()
)
