"""Backlight and picture mode, which the SpectraView engine moves elsewhere."""

from dataclasses import dataclass
from typing import Any, override

from ..errors import NoReplyError, RefusedError
from ..features.facts import BACKLIGHT, Facts
from ..features.feature import Ask, Bounds, Code, ExactSetting, Reading
from ..features.scalars import Choice, Scale
from ..wire.command import Command
from .choices import ENGINE_MODES, PICTURE_MODES
from .commands.parameters import get_parameter, set_parameter
from .families import family_of

ENGINE, PICTURE_MODE, LUMINANCE_KEY = "spectraview_engine", "picture_mode", "luminance"
ENGINE_SWITCH, LUMINANCE, ENGINE_MODE, PLAIN_MODE = 0x1147, 0x02B3, 0x1050, 0x021A
_ON = 2


def _switch(facts: Facts) -> bool:
    return bool(facts.current.get(ENGINE, facts.records.get(ENGINE)))


async def _is_switched_on(ask: Ask, facts: Facts) -> bool:
    """The backlight is read before the switch is, so it may have to ask."""
    if ENGINE in facts.capabilities.absent:
        facts.records[ENGINE] = False
    if ENGINE not in facts.current and ENGINE not in facts.records:
        try:
            reply = await ask(get_parameter(ENGINE_SWITCH))
            facts.records[ENGINE] = reply.value == _ON
        except RefusedError, NoReplyError:
            if facts.access_name(ENGINE):
                raise
            facts.records[ENGINE] = False
    return _switch(facts)


def _is_running(facts: Facts) -> bool:
    modes = family_of(facts.model).engine_modes
    return _switch(facts) or facts.current.get(PICTURE_MODE) in modes


@dataclass(frozen=True)
class Backlight(Scale):
    """Percent of the backlight or, under the engine, of the range of luminance."""

    @override
    def needs(self, facts: Facts) -> tuple[str, ...]:
        return (PICTURE_MODE,) if family_of(facts.model).engine_modes else (ENGINE,)

    @override
    async def read(self, ask: Ask, facts: Facts) -> Reading:
        if modes := family_of(facts.model).engine_modes:
            mode = facts.current.get(PICTURE_MODE) or PICTURE_MODES.get(
                (await ask(get_parameter(PLAIN_MODE))).value
            )
            is_on = mode in modes
        else:
            is_on = await _is_switched_on(ask, facts)
        if not is_on:
            return await super().read(ask, facts)
        reply = await ask(get_parameter(LUMINANCE))
        facts.records["luminance"] = reply.maximum
        low, high = self._range(facts)
        percent = round(100 * (reply.value - low) / (high - low))
        maximum = facts.maximum(BACKLIGHT) or 100
        return Reading(min(max(percent, 0), 100), maximum, is_exact=False)

    def _range(self, facts: Facts) -> tuple[int, int]:
        low, high = family_of(facts.model).luminance
        reported = facts.records.get("luminance", high)
        return low, reported if low + 100 <= reported < high else high

    @override
    def commands(
        self, value: Any, maximum: int | None, facts: Facts
    ) -> tuple[Command[Any], ...]:
        if exact := self.exact_setting(value, facts):
            return (set_parameter(LUMINANCE, exact.value),)
        return super().commands(value, maximum, facts)

    @override
    def exact_setting(self, value: Any, facts: Facts) -> ExactSetting | None:
        if not (_is_running(facts) and isinstance(value, int)):
            return None
        low, high = self._range(facts)
        luminance = round(low + value * (high - low) / 100)
        return ExactSetting(LUMINANCE_KEY, luminance, Bounds(low, high))


@dataclass(frozen=True)
class PictureMode(Choice):
    """The usual modes or, with the engine switched on, its calibrated ones."""

    @override
    def needs(self, facts: Facts) -> tuple[str, ...]:
        return (ENGINE,)

    @override
    async def read(self, ask: Ask, facts: Facts) -> Reading:
        if not await _is_switched_on(ask, facts):
            return await super().read(ask, facts)
        reply = await ask(get_parameter(ENGINE_MODE))
        facts.records["engine_modes"] = reply.maximum
        mode = ENGINE_MODES.get(reply.value, Code(reply.value))
        return Reading(mode, facts.maximum(PICTURE_MODE))

    @override
    def options(self, maximum: int | None, facts: Facts) -> list[str]:
        if not _switch(facts):
            return super().options(maximum, facts)
        return list(ENGINE_MODES.values())[: facts.records.get("engine_modes") or 5]

    @override
    def commands(
        self, value: Any, maximum: int | None, facts: Facts
    ) -> tuple[Command[Any], ...]:
        if isinstance(value, Code) and _switch(facts):
            return (set_parameter(ENGINE_MODE, value.number),)
        for code, name in ENGINE_MODES.items():
            is_plain = name in self.names.values() and not _switch(facts)
            if name == value and not is_plain:
                return (set_parameter(ENGINE_MODE, code),)
        return super().commands(value, maximum, facts)
