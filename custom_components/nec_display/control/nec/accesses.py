"""The ways in which NEC displays hold their values."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
import re
from typing import Any, override

from ..errors import RefusedError
from ..features.facts import Facts
from ..features.feature import Access, Ask, Code, Reading
from ..features.scalars import Answer, Choice, Register
from ..wire.command import Command
from . import opcodes
from .address import LETTER_GROUPS
from .commands import health, identity, power, proof_of_play
from .commands.parameters import get_parameter, select, set_parameter
from .families import family_of

FAN_STATES = {0: "stopped", 1: "running", 2: "fault"}
#: What the sensors can measure, in °C.
_COLDEST, _HOTTEST = -55, 125
_MAX_CAPABILITIES = 2048


@dataclass(frozen=True)
class Opcode(Register):
    """A parameter."""

    opcode: int

    @property
    @override
    def name(self) -> str:
        return opcodes.format_opcode(self.opcode)

    @override
    async def read(self, ask: Ask) -> tuple[int, int | None]:
        reply = await ask(get_parameter(self.opcode))
        return reply.value, reply.maximum

    @override
    def write(self, raw: int) -> Command[Any]:
        return set_parameter(self.opcode, raw)


@dataclass(frozen=True)
class SensorOpcode(Opcode):
    """The fan mode. Where it has offsets, each temperature sensor has its own."""

    number: int = 1

    @override
    async def read(self, ask: Ask) -> tuple[int, int | None]:
        await ask(select(opcodes.TEMPERATURE_SELECTOR, self.number))
        return await super().read(ask)

    @override
    def write(self, raw: int) -> Command[Any]:
        selector = select(opcodes.TEMPERATURE_SELECTOR, self.number)
        return replace(super().write(raw), selector=selector)


class FanMode(Choice):
    """Read and written through the sensor selector."""


class TileMatrix(Choice):
    """On older models, 1 leaves a frame on the screen, and 3 erases it."""

    @override
    def commands(
        self, value: Any, maximum: int | None, facts: Facts
    ) -> tuple[Command[Any], ...]:
        if isinstance(value, Code):
            return super().commands(value, maximum, facts)
        codes = (2,) if value else (3, 1) if (maximum or 3) >= 3 else (1,)
        return tuple(map(self.location.write, codes))


class Diagnosis(Answer):
    """The self-diagnosis, with the names that the model's manual gives its codes."""

    @override
    async def read(self, ask: Ask, facts: Facts) -> Reading:
        names = family_of(facts.model).faults
        return Reading(health.findings(await ask(self.query), names))


class PowerAccess(Answer):
    """The power state."""

    @override
    def commands(
        self, value: Any, maximum: int | None, facts: Facts
    ) -> tuple[Command[Any], ...]:
        return (power.set_power(value),)


@dataclass(frozen=True)
class _Selected(Access):
    """One of several sensors behind a selector, whose maximum is their number."""

    number: int
    name = "selector"

    async def _read_selected(
        self, ask: Ask, selector: int, opcode: int
    ) -> tuple[int, int]:
        count = (await ask(select(selector, self.number))).maximum
        if self.number > count:
            raise RefusedError
        return (await ask(get_parameter(opcode))).value, count


class Temperature(_Selected):
    """Signed half degrees."""

    @override
    async def read(self, ask: Ask, facts: Facts) -> Reading:
        raw, count = await self._read_selected(
            ask, opcodes.TEMPERATURE_SELECTOR, opcodes.TEMPERATURE
        )
        celsius = int.from_bytes(raw.to_bytes(2), signed=True) / 2
        return Reading(celsius if _COLDEST <= celsius <= _HOTTEST else None, count)


class Fan(_Selected):
    """A fan's state."""

    @override
    async def read(self, ask: Ask, facts: Facts) -> Reading:
        raw, count = await self._read_selected(
            ask, opcodes.FAN_SELECTOR, opcodes.FAN_STATE
        )
        return Reading(FAN_STATES.get(raw), count)


@dataclass(frozen=True)
class Total(Access):
    """A running total, in one parameter or split over two."""

    low: int
    #: Raw counts per unit.
    divisor: int
    high: int | None = None
    #: Raw counts per count of the high part.
    carry: int = 0x10000

    @property
    @override
    def name(self) -> str:
        return opcodes.format_opcode(self.low)

    @override
    async def read(self, ask: Ask, facts: Facts) -> Reading:
        async def part(opcode: int | None) -> int:
            return 0 if opcode is None else (await ask(get_parameter(opcode))).value

        low, high = await part(self.low), await part(self.high)
        # Only a low part that is near its end can have carried over meanwhile.
        may_have_carried = self.high is not None and low >= 0.9 * self.carry
        if may_have_carried and (newer := await part(self.low)) < low:
            low, high = newer, await part(self.high)
        return Reading(round((high * self.carry + low) / self.divisor, 3))


class Membership(Access):
    """The groups that a display belongs to."""

    name = "10-7F"

    @override
    async def read(self, ask: Ask, facts: Facts) -> Reading:
        mask = (await ask(get_parameter(0x107F))).value
        return Reading(
            [g.value for bit, g in enumerate(LETTER_GROUPS) if mask >> bit & 1]
        )


class Occupancy(Access):
    """The presence sensor, which is an accessory."""

    name = "11-4C"
    _STATES: Mapping[int, bool] = {1: False, 2: True}

    @override
    async def read(self, ask: Ask, facts: Facts) -> Reading:
        detected = self._STATES.get((await ask(get_parameter(0x114C))).value)
        try:
            fitted = detected or (await ask(get_parameter(0x10F0))).value != 1
        except RefusedError:
            fitted = True
        if not fitted:
            raise RefusedError
        return Reading(detected)


class Recording(Register):
    """Whether proof of play is being logged."""

    name = "proof_of_play"

    @override
    async def read(self, ask: Ask) -> tuple[int, int | None]:
        return (await ask(proof_of_play.read_log_status())).recording, None

    @override
    def write(self, raw: int) -> Command[Any]:
        return proof_of_play.set_recording(raw)


class CapabilitiesFirmware(Access):
    """Older models tell their firmware only inside the capabilities string."""

    name = "capabilities"

    @override
    async def read(self, ask: Ask, facts: Facts) -> Reading:
        text, size = "", identity.CAPABILITIES_PIECE
        for offset in range(0, _MAX_CAPABILITIES, size):
            text += (piece := await ask(identity.read_capabilities(offset)))
            if version := re.search(r"mpu_ver\(\s*([^)]*?)\s*\)", text):
                return Reading(version[1])
            if len(piece) < size:
                break
        raise RefusedError
