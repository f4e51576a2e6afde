"""Forms for values that are one number on the wire, whatever the protocol."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, override

from ..errors import InvalidValueError
from ..wire.command import Command
from .facts import Facts
from .feature import Access, Ask, Bounds, Code, Reading


class Register(ABC):
    """Where a raw number lives."""

    @property
    @abstractmethod
    def name(self) -> str:
        """Identifies it in stored capabilities."""

    @abstractmethod
    async def read(self, ask: Ask) -> tuple[int, int | None]:
        """Return the value, and the highest one if the display tells it."""

    @abstractmethod
    def write(self, raw: int) -> Command[Any]:
        """Return the command that sets it."""


@dataclass(frozen=True)
class CommandPair(Register):
    """A number with a read command and a write command of its own."""

    query: Command[int]
    setter: Callable[[int], Command[Any]] | None = None

    @property
    @override
    def name(self) -> str:
        return self.query.name

    @override
    async def read(self, ask: Ask) -> tuple[int, int | None]:
        return await ask(self.query), None

    @override
    def write(self, raw: int) -> Command[Any]:
        if self.setter is None:
            raise InvalidValueError("unsupported")
        return self.setter(raw)


@dataclass(frozen=True)
class Scale(Access):
    """A number: `offset + step * raw`."""

    location: Register
    lowest: int = 0
    #: Caps the display's own maximum, or stands in for it.
    highest: int | None = None
    #: Where 0 means off or automatic, the lowest of the other values.
    lowest_but_zero: int = 0
    step: int = 1
    offset: int = 0

    @property
    @override
    def name(self) -> str:
        return self.location.name

    @override
    async def read(self, ask: Ask, facts: Facts) -> Reading:
        raw, maximum = await self.location.read(ask)
        # Above the documented range a value means something else, such as "native".
        known = self.highest is None or raw <= self.highest
        return Reading(
            self.offset + self.step * raw if known else Code(raw), maximum, raw=raw
        )

    @override
    def bounds(self, maximum: int | None) -> Bounds:
        top = min(filter(None, (maximum, self.highest)), default=100)
        low, high = (self.offset + self.step * raw for raw in (self.lowest, top))
        return Bounds(low, high, self.step)

    @override
    def commands(
        self, value: Any, maximum: int | None, facts: Facts
    ) -> tuple[Command[Any], ...]:
        if isinstance(value, Code):
            return (self.location.write(value.number),)
        if 0 < value < self.lowest_but_zero:
            raise InvalidValueError(
                "zero_or_more", value=value, minimum=self.lowest_but_zero
            )
        return (self.location.write((value - self.offset) // self.step),)


@dataclass(frozen=True)
class Choice(Access):
    """Codes with names, or with `True` and `False` for a switch."""

    location: Register
    names: Mapping[int, Any]
    #: Returns other names for the displays that have them, given the highest code.
    variant: Callable[[Facts, int | None], Mapping[int, Any] | None] = field(
        default=lambda _facts, _maximum: None
    )
    #: The names that only variants have.
    other_words: tuple[str, ...] = ()

    @property
    @override
    def name(self) -> str:
        return self.location.name

    def _names(self, facts: Facts, maximum: int | None) -> Mapping[int, Any]:
        return self.variant(facts, maximum) or self.names

    def _all_names(self, facts: Facts, maximum: int | None) -> dict[int, Any]:
        """A display's own names, and the usual ones that do not contradict those."""
        own = self._names(facts, maximum)
        usual = self.names.items()
        return {
            **own,
            **{c: n for c, n in usual if not (c in own or n in own.values())},
        }

    @override
    async def read(self, ask: Ask, facts: Facts) -> Reading:
        raw, maximum = await self.location.read(ask)
        return Reading(self.meaning_of(Code(raw), maximum, facts), maximum, raw=raw)

    @override
    def meaning_of(self, code: Code, maximum: int | None, facts: Facts) -> Any:
        return self._all_names(facts, maximum).get(code.number, code)

    @override
    def words(self) -> Iterable[Any]:
        return (*self.names.values(), *self.other_words)

    @override
    def options(self, maximum: int | None, facts: Facts) -> list[str]:
        names = self._names(facts, maximum).items()
        return list(dict.fromkeys(n for code, n in names if code <= (maximum or code)))

    @override
    def commands(
        self, value: Any, maximum: int | None, facts: Facts
    ) -> tuple[Command[Any], ...]:
        if isinstance(value, Code):
            return (self.location.write(value.number),)
        for code, name in self._all_names(facts, maximum).items():
            if name == value:
                return (self.location.write(code),)
        raise InvalidValueError("unsupported")


@dataclass(frozen=True)
class Answer(Access):
    """Whatever one command returns."""

    query: Command[Any]

    @property
    @override
    def name(self) -> str:
        return self.query.name

    @override
    async def read(self, ask: Ask, facts: Facts) -> Reading:
        return Reading(await ask(self.query))
