"""What a display holds behind commands of their own: its clock, schedules and texts."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial
from typing import Any, override

from ...errors import InvalidValueError, RefusedError
from ...features.facts import INPUT, INPUT_NAMES, Facts
from ...features.feature import Access, Ask, Feature, Owner, Reading, Topic, about
from ...features.scalars import Choice, CommandPair
from ...wire.command import Command
from .. import choices, records
from ..commands import clock, identity, inputs, schedules
from ..commands.schedules import Holiday, Schedule
from ..input_accesses import AnyInputNames, inputs_of
from ..input_codes import INPUTS
from ..schedule_forms import FORMS, SCHEDULE_FORM, fitted
from ..slot_forms import DAYS_FORM, RULE_FORM, slot_form
from .rows import beside, choice, on_demand, switch, text

SCHEDULES = [f"schedule_{slot}" for slot in range(1, schedules.EVENT_SLOTS + 1)]
HOLIDAYS = [f"holiday_{slot}" for slot in range(1, schedules.HOLIDAY_SLOTS + 1)]
WEEKEND, SUMMER_TIME_RULE = "weekend", "daylight_saving_rule"

#: Most slots of most displays are empty, so all share one value.
_empty_slot = cache(Schedule)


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
    def needs(self, facts: Facts) -> tuple[str, ...]:
        return (SCHEDULE_FORM,)

    @override
    async def read(self, ask: Ask, facts: Facts) -> Reading:
        form = FORMS.get(facts.access_name(SCHEDULE_FORM) or "")
        if form is None or self.slot > form.slots:
            raise RefusedError
        held = await ask(form.read(self.slot))
        # Without its times a slot is empty, whatever else remains in it.
        return Reading(held if held.times else _empty_slot(self.slot))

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
    is_for_present_input = True

    @override
    def needs(self, facts: Facts) -> tuple[str, ...]:
        return (INPUT_NAMES,)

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
        if facts.current.get(INPUT) != self.code:
            raise InvalidValueError("input_not_current")
        return (inputs.set_current_input_name(value),)


def _tells_name_of(code: int, facts: Facts) -> bool:
    if facts.access_name(INPUT_NAMES) == AnyInputNames.name:
        return code in inputs_of(facts)
    is_present = facts.current.get(INPUT, code) == code
    return is_present and INPUT_NAMES not in facts.capabilities.absent


def _set_summer_time(enabled: bool) -> Command[None]:
    return clock.set_daylight_saving_switch(enabled=enabled)


_TIME_ZONE = CommandPair(clock.read_time_zone(), clock.set_time_zone)
_RULE = _Pair(clock.read_daylight_saving_rule(), clock.set_daylight_saving_rule)

_CLOCK = about(
    Topic.CLOCK,
    choice("time_zone", Choice(_TIME_ZONE, choices.TIME_ZONES)),
    switch("time_server", records.time_server_field("enabled")),
    text(
        "time_server_name",
        records.time_server_field("name"),
        applies=beside("time_server"),
    ),
    *on_demand(
        Feature(SUMMER_TIME_RULE, (_RULE,), form=RULE_FORM),
        switch(
            "daylight_saving",
            _Pair(clock.read_daylight_saving_switch(), _set_summer_time),
            after=(SUMMER_TIME_RULE,),
        ),
        series="daylight_saving",
    ),
    *on_demand(
        Feature(
            WEEKEND,
            (_Pair(schedules.read_weekend(), schedules.set_weekend),),
            form=DAYS_FORM,
        )
    ),
    *on_demand(
        *(
            Feature(key, (_Slot(slot),), form=slot_form(Schedule, key, slot))
            for slot, key in enumerate(SCHEDULES, start=1)
        ),
        series="schedules",
    ),
    *on_demand(
        *(
            Feature(
                key,
                (_Pair(schedules.read_holiday(slot), schedules.write_holiday),),
                form=slot_form(Holiday, key, slot),
            )
            for slot, key in enumerate(HOLIDAYS, start=1)
        ),
        series="holidays",
    ),
)
_NAMES = about(
    Topic.NAMES,
    *on_demand(
        *(
            text(
                f"name_of_{each.key}",
                _InputName(code),
                after=(INPUT,),
                affects=(INPUT_NAMES,),
                applies=partial(_tells_name_of, code),
            )
            for code, each in INPUTS.items()
        )
    ),
    *on_demand(
        *(
            text(
                f"asset_data_{number}",
                _Pair(
                    identity.read_asset_data(offset),
                    partial(identity.write_asset_data, offset),
                ),
            )
            for number, offset in ((1, 0), (2, identity.ASSET_PIECE))
        ),
        owner=Owner.PLACE,
        series="asset_data",
    ),
)

ROWS = (*_CLOCK, *_NAMES)
