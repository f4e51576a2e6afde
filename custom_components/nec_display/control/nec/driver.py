"""What the library reads from NEC displays, in the order of exploration."""

from collections.abc import Callable
from typing import Any

from ..features import facts as keys
from ..features.facts import Facts
from ..features.feature import Access, Control, Driver, Feature, Key, Rate, Topic
from ..features.scalars import Answer, Choice, CommandPair
from . import accesses, input_accesses, opcodes
from .accesses import Total
from .commands import clock, health, identity, inputs, power, schedules, security
from .commands.keys import KEYS, press_key
from .commands.parameters import get_parameter
from .families import family_of
from .input_codes import INPUTS
from .schedule_forms import SCHEDULE_FORM
from .settings import SETTINGS
from .settings.audio import PER_SOUND_MODE
from .settings.inputs import BEFORE_INPUT
from .settings.rows import codes, scale
from .slot_forms import INPUT_FORM

#: No manual has more than three sensors, but the display is believed.
TEMPERATURE_SENSORS = range(1, 9)
#: Higher selector values are combinations of these fans.
FANS = range(1, 4)


def _fact(key: str, *variants: Access) -> Feature:
    return Feature(key, variants, rate=None, stored=True)


def _ability(key: str, *variants: Access, **traits: Any) -> Feature:
    """Return something that is only probed for, to know that it is there."""
    return Feature(key, variants, rate=None, **traits)


def _has(kind: str, number: int) -> Callable[[Facts], bool]:
    return lambda facts: number <= (facts.maximum(f"{kind}_1") or 1)


#: Either may tell that the input has no signal.
_ALARMS = (keys.DIAGNOSIS, "timing")


def _gauge(key: str, access: Access, *, main: bool = False, number: int = 0) -> Feature:
    return Feature(
        f"{key}_{number}" if number else key,
        (access,),
        rate=Rate.HEALTH,
        main=main,
        measured=True,
        is_alarm=key in _ALARMS,
        depends_on=(keys.INPUT,) if key in _ALARMS else (),
        applies=_has(key, number),
    )


_FEATURES = (
    Feature(
        keys.POWER, (accesses.PowerAccess(power.read_power()),), Rate.POWER, main=True
    ),
    Feature(
        keys.INPUT,
        (
            input_accesses.MainInput(opcodes.INPUT),
            input_accesses.MainInput(opcodes.INPUT_EXTENDED),
        ),
        Rate.PLAYER,
        topic=Topic.INPUTS,
        control=Control.CHOICE,
        form=INPUT_FORM,
        after=BEFORE_INPUT,
        loads_values=True,
        is_of_player=True,
        main=True,
        changes_in_standby=True,
    ),
    Feature(
        keys.VOLUME,
        (scale(0x0062),),
        Rate.PLAYER,
        topic=Topic.AUDIO,
        control=Control.NUMBER,
        unit="%",
        depends_on=PER_SOUND_MODE,
        is_of_player=True,
        main=True,
        changes_in_standby=True,
    ),
    Feature(
        keys.MUTE,
        (codes(0x008D, {1: True, 2: False, 0: False}),),
        Rate.PLAYER,
        main=True,
        changes_in_standby=True,
    ),
    *(each for each in SETTINGS if each.main),
    *(
        _gauge("temperature", accesses.Temperature(number), main=True, number=number)
        for number in TEMPERATURE_SENSORS
    ),
    Feature(keys.SERIAL, (Answer(identity.read_serial()),), Rate.HEALTH, stored=True),
    _fact(keys.MODEL, Answer(identity.read_model())),
    _fact(
        keys.FIRMWARE,
        Answer(identity.read_firmware()),
        Answer(identity.read_firmware_revision()),
        accesses.CapabilitiesFirmware(),
    ),
    _fact(keys.TERMINALS, Answer(inputs.read_terminals())),
    _ability("extended_input", Answer(get_parameter(opcodes.INPUT_EXTENDED))),
    _fact(
        keys.INPUT_NAMES,
        input_accesses.AnyInputNames(),
        input_accesses.CurrentInputName(),
    ),
    _gauge(keys.DIAGNOSIS, accesses.Diagnosis(health.read_diagnosis())),
    _gauge("timing", Answer(health.read_timing())),
    *(each for each in SETTINGS if each.prominent and not each.main),
    Feature("power_on_time", (Total(0x11FF, 60, high=0x11FE), Total(0x00FF, 2))),
    _fact(keys.MAC, Answer(identity.read_interface_mac()), Answer(identity.read_mac())),
    Feature(keys.GROUPS, (accesses.Membership(),), stored=True),
    _ability("clock", Answer(clock.read_clock())),
    *(each for each in SETTINGS if not (each.prominent or each.on_demand)),
    *(_gauge("fan", accesses.Fan(number), number=number) for number in FANS),
    _gauge("ambient_light", scale(0x02B4)),
    Feature(
        "presence",
        (accesses.Occupancy(),),
        Rate.PLAYER,
        measured=True,
        needs_accessory=True,
    ),
    Feature("total_time", (Total(0x11FB, 60, high=0x11FA), Total(0x00FA, 2))),
    Feature("carbon_saved", (Total(0x1010, 1000, high=0x1011, carry=1000),)),
    Feature("carbon_used", (Total(0x1026, 1000, high=0x1027, carry=1000),)),
    Feature(
        "security_mode",
        (
            Choice(
                CommandPair(security.read_security_mode()),
                dict(enumerate(security.SECURITY_MODES)),
            ),
        ),
    ),
    _ability(
        "auto_setup",
        Answer(get_parameter(opcodes.AUTO_SETUP)),
        depends_on=(keys.INPUT,),
    ),
    *(
        _ability(key, Answer(get_parameter(code)))
        for key, code in opcodes.SLOT_BUTTONS.items()
    ),
    _ability(
        SCHEDULE_FORM,
        Answer(schedules.read_event_schedule(1)),
        Answer(schedules.read_paired_schedule(1)),
        Answer(schedules.read_old_schedule(1)),
    ),
    *(each for each in SETTINGS if each.on_demand),
)

_ANY_KEY = (keys.POWER, keys.INPUT, keys.VOLUME, keys.MUTE, "picture_mode")
_KEY_EFFECTS = {
    **dict.fromkeys(("volume_up", "volume_down", "mute"), (keys.VOLUME, keys.MUTE)),
    **dict.fromkeys(("backlight_up", "backlight_down"), (keys.BACKLIGHT,)),
    **dict.fromkeys(("pip", "pip_mode"), ("pip_mode",)),
    "pip_swap": (keys.INPUT, "pip_input"),
    "picture_mode": ("picture_mode",),
    "aspect": ("aspect",),
    "audio_input": ("audio_input",),
}


NEC = Driver(
    name="nec",
    manufacturer="NEC",
    features=_FEATURES,
    ping=power.read_power(),
    ready_probes=(get_parameter(0x0010), get_parameter(0x0012), get_parameter(0x0062)),
    pace_of=lambda model: family_of(model).pace,
    identity={keys.MODEL: identity.read_model(), keys.SERIAL: identity.read_serial()},
    mac_reads=(identity.read_interface_mac(), identity.read_mac()),
    revision=3,
    has_groups=True,
    has_power_save=True,
    all_inputs=INPUTS,
    inputs=input_accesses.inputs_of,
    listed_inputs=input_accesses.listed_inputs,
    keys={
        name: Key(press_key(name), _KEY_EFFECTS.get(name, _ANY_KEY)) for name in KEYS
    },
)
