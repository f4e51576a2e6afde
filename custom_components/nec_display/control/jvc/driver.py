"""What the library reads from a JVC RS-840UD."""

from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import Any, override

from ..errors import NoReplyError, RefusedError
from ..features.facts import POWER, VOLUME, Facts, Power
from ..features.feature import (
    Access,
    Ask,
    Control,
    Driver,
    Feature,
    Rate,
    Reading,
    Topic,
    about,
)
from ..features.scalars import Choice, CommandPair, Scale
from ..wire.command import Command
from ..wire.pace import ModelPace
from .commands import Code, read_setting, set_power, write_setting

_PING = read_setting(Code.WIDE_MODE)
_READY_PROBES = (_PING, read_setting(Code.VIDEO_SYSTEM))
_REPORTED = {0: Power.OFF, 1: Power.ON}
#: As its maximum, this records that the display does not report its power.
_UNREPORTED = 0


async def _is_awake(ask: Ask, facts: Facts) -> bool:
    try:
        for probe in _READY_PROBES:
            with suppress(RefusedError):
                await ask(probe)
                return True
    except NoReplyError:
        if facts.current.get(POWER) is Power.ON and not facts.is_silent:
            raise
    return False


async def _reported_power(ask: Ask) -> Reading | None:
    with suppress(RefusedError, NoReplyError, KeyError):
        return Reading(_REPORTED[await ask(read_setting(Code.POWER))], 1)
    return None


class _PowerAccess(Access):
    """Reading power is not documented, nor whether standby listens at all."""

    name = "power"

    @override
    async def read(self, ask: Ask, facts: Facts) -> Reading:
        mark = facts.maximum(POWER)
        if mark != _UNREPORTED and (reading := await _reported_power(ask)):
            return reading
        if not await _is_awake(ask, facts):
            if facts.is_starting:
                raise NoReplyError
            # Not `OFF`, so that an answer later on counts as being switched on.
            return Reading(Power.POWER_SAVE, mark, assumed=True)
        if mark is None and not facts.is_starting:
            # The display may have woken between the two reads.
            if reading := await _reported_power(ask):
                return reading
            mark = _UNREPORTED
        state = Power.OFF if facts.current.get(POWER) is Power.OFF else Power.ON
        return Reading(state, mark, assumed=True)

    @override
    def commands(
        self, value: Any, maximum: int | None, facts: Facts
    ) -> tuple[Command[Any], ...]:
        return (set_power(on=value is Power.ON),)


@dataclass(frozen=True)
class _PlausibleScale(Scale):
    """A byte that answers outside the expected range means something else."""

    @override
    async def read(self, ask: Ask, facts: Facts) -> Reading:
        if not isinstance((reading := await super().read(ask, facts)).value, int):
            raise RefusedError
        return reading


def _register(code: Code) -> CommandPair:
    return CommandPair(read_setting(code), partial(write_setting, code))


def _setting(key: str, control: Control, access: Access) -> Feature:
    return Feature(key, (access,), control=control, prominent=True)


def _choice(key: str, code: Code, names: str) -> Feature:
    return _setting(
        key, Control.CHOICE, Choice(_register(code), dict(enumerate(names.split())))
    )


_FEATURES = (
    Feature(POWER, (_PowerAccess(),), Rate.POWER, main=True),
    Feature(
        VOLUME,
        (_PlausibleScale(_register(Code.VOLUME), highest=100),),
        Rate.PLAYER,
        topic=Topic.AUDIO,
        control=Control.NUMBER,
        unit="%",
        is_of_player=True,
        main=True,
        changes_in_standby=True,
        optional=True,
    ),
    *about(
        Topic.PICTURE,
        _choice("wide_mode", Code.WIDE_MODE, "normal wide zoom stretch"),
        _choice("video_system", Code.VIDEO_SYSTEM, "60_hz 50_hz"),
        _choice(
            "picture_mode",
            Code.PICTURE_MODE,
            "dynamic normal mild custom standard movie game vivid sport",
        ),
    ),
    *about(
        Topic.MENU,
        _choice(
            "language",
            Code.LANGUAGE,
            "english spanish french italian german polish portuguese chinese "
            "japanese korean",
        ),
    ),
    *about(
        Topic.AUDIO,
        _setting("bass", Control.NUMBER, Scale(_register(Code.BASS), highest=24)),
        _setting("treble", Control.NUMBER, Scale(_register(Code.TREBLE), highest=24)),
        _setting(
            "sound_leveler",
            Control.SWITCH,
            Choice(_register(Code.SOUND_LEVELER), {0: False, 1: True}),
        ),
    ),
)

JVC = Driver(
    name="jvc",
    manufacturer="JVC",
    features=_FEATURES,
    ping=_PING,
    ready_probes=_READY_PROBES,
    # No timing is documented, so the gap and the pauses apply.
    pace_of=lambda _: ModelPace(),
    fixed_model="RS-840UD",
)
