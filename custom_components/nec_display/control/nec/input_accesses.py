"""Inputs and their names, which each generation handles differently."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, override

from ..errors import NullReplyError, RefusedError
from ..features.facts import INPUT, INPUT_NAMES, TERMINALS, Facts
from ..features.feature import Access, Ask, Code, Input, Reading
from ..wire.command import Command
from . import opcodes
from .commands.inputs import read_current_input_name, read_input_name
from .commands.parameters import get_parameter, set_parameter
from .families import family_of
from .input_codes import INPUTS, codes_to_write, label_inputs, reported_input

#: The X651UHD takes codes from here up only through the extended parameter.
_FIRST_EXTENDED = 0x80
_NONE = "none"


def listed_inputs(facts: Facts) -> Sequence[int]:
    """Return the terminal list, or else the family's inputs."""
    return facts.current.get(TERMINALS) or bytes.fromhex(family_of(facts.model).inputs)


def inputs_of(facts: Facts) -> Mapping[int, Input]:
    """Return the listed inputs, and any other seen in use."""
    codes = (*listed_inputs(facts), *facts.capabilities.inputs_seen)
    return label_inputs(tuple(dict.fromkeys(codes)))


def _input_keys(facts: Facts) -> list[str]:
    return [INPUTS[code].key for code in inputs_of(facts) if code in INPUTS]


@dataclass(frozen=True)
class _InputParameter(Access):
    opcode: int

    @property
    @override
    def name(self) -> str:
        return opcodes.format_opcode(self.opcode)


class MainInput(_InputParameter):
    """The input being shown, as a code."""

    @override
    async def read(self, ask: Ask, facts: Facts) -> Reading:
        code = (await ask(get_parameter(self.opcode))).value
        if not code and self.opcode == opcodes.INPUT:
            code = (await ask(get_parameter(opcodes.INPUT_EXTENDED))).value
        if not code:
            raise RefusedError
        return Reading(reported_input(code, facts.model))

    @override
    def commands(
        self, value: Any, maximum: int | None, facts: Facts
    ) -> tuple[Command[Any], ...]:
        codes = codes_to_write(value, facts.model)
        usual = tuple(set_parameter(opcodes.INPUT, code) for code in codes)
        extended = set_parameter(opcodes.INPUT_EXTENDED, value)
        high = value >= _FIRST_EXTENDED and facts.access_name("extended_input")
        if high or self.opcode == opcodes.INPUT_EXTENDED:
            return (extended, *usual)
        return (*usual, extended)

    @override
    def options(self, maximum: int | None, facts: Facts) -> list[str]:
        return _input_keys(facts)

    @override
    def words(self) -> list[str]:
        return [each.key for each in INPUTS.values()]


@dataclass(frozen=True)
class NamedInput(_InputParameter):
    """Any other choice of an input, as a word."""

    #: Whether it can be set to no input.
    or_none: bool = False

    @override
    async def read(self, ask: Ask, facts: Facts) -> Reading:
        code = (await ask(get_parameter(self.opcode))).value
        return Reading(self.meaning_of(Code(code), None, facts), raw=code)

    @override
    def meaning_of(self, code: Code, maximum: int | None, facts: Facts) -> Any:
        if source := INPUTS.get(reported_input(code.number, facts.model)):
            return source.key
        return _NONE if self.or_none and not code.number else code

    @override
    def options(self, maximum: int | None, facts: Facts) -> list[str]:
        return [_NONE] * self.or_none + _input_keys(facts)

    @override
    def words(self) -> list[str]:
        return [_NONE] * self.or_none + [each.key for each in INPUTS.values()]

    @override
    def commands(
        self, value: Any, maximum: int | None, facts: Facts
    ) -> tuple[Command[Any], ...]:
        if isinstance(value, Code) or value == _NONE:
            return (set_parameter(self.opcode, 0 if value == _NONE else value.number),)
        code = next(code for code, each in INPUTS.items() if each.key == value)
        codes = codes_to_write(code, facts.model)
        return tuple(set_parameter(self.opcode, each) for each in codes)


class AnyInputNames(Access):
    """Names by hex code. All are read together, since two may have been swapped."""

    name = "any"

    @override
    async def read(self, ask: Ask, facts: Facts) -> Reading:
        names: dict[str, str] = {}
        for code in inputs_of(facts):
            key = f"{code:02X}"
            try:
                names[key] = await ask(read_input_name(code))
            except NullReplyError:
                raise
            except RefusedError:
                # A family's list may hold an input that this model lacks.
                names[key] = ""
        if not any(names.values()):
            raise RefusedError
        return Reading(names)


class CurrentInputName(Access):
    """Names by hex code, learned as each input is shown."""

    name = "current"
    is_for_present_input = True

    @override
    async def read(self, ask: Ask, facts: Facts) -> Reading:
        names: dict[str, str] = dict(facts.current.get(INPUT_NAMES, {}))
        source = MainInput(opcodes.parse_opcode(facts.access_name(INPUT) or "00-60"))
        before = (await source.read(ask, facts)).value
        name = await ask(read_current_input_name())
        with suppress(RefusedError):
            if before == (await source.read(ask, facts)).value:
                names[f"{before:02X}"] = name
        return Reading(names)
