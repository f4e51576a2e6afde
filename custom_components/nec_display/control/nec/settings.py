"""The NEC settings that become numbers, selects and switches. One row each."""

from collections.abc import Callable
from typing import Any

from ..features.facts import BACKLIGHT, INPUT, POWER_ON_DELAY, SCREEN_MUTE, Facts
from ..features.feature import Access, Control, Feature, Rate, Topic, about
from ..features.scalars import Choice, CommandPair, Scale
from . import choices, engine, records
from .accesses import FanMode, Opcode, Recording, SensorOpcode, TileMatrix
from .choices import by_family, counted
from .commands import clock, power
from .families import family_of
from .input_accesses import SubInput

POWER_LED, SHOW_ID = "power_led", "show_id"

OFF_ON = {1: False, 2: True}
ON_OFF = {1: True, 2: False}
ZERO_ONE = {0: False, 1: True}
#: 1 unlocks. A custom lock counts as locked.
LOCK_MODES = {1: False, 2: True, 3: True}


def scale(opcode: int, **terms: Any) -> Access:
    """Return a numeric parameter."""
    return Scale(Opcode(opcode), **terms)


def codes(opcode: int, *terms: Any) -> Access:
    """Return an enumerated parameter."""
    return Choice(Opcode(opcode), *terms)


def number(key: str, *accesses: Access, **traits: Any) -> Feature:
    """Return a row for a number."""
    return Feature(key, accesses, control=Control.NUMBER, **traits)


def choice(key: str, *accesses: Access, **traits: Any) -> Feature:
    """Return a row for a select."""
    return Feature(key, accesses, control=Control.CHOICE, **traits)


def listed(key: str, opcode: int, names: choices.Names, **traits: Any) -> Feature:
    """Return a row for a select whose choices differ by family."""
    return choice(key, codes(opcode, names, by_family(key, names)), **traits)


def switch(key: str, *accesses: Access, **traits: Any) -> Feature:
    """Return a row for a switch."""
    return Feature(key, accesses, control=Control.SWITCH, **traits)


def _with(key: str) -> Callable[[Facts], bool]:
    return lambda facts: facts.access_name(key) is not None


def _has_fan_offsets(sensor: int) -> Callable[[Facts], bool]:
    return lambda facts: (
        sensor == 1
        or (
            (facts.maximum("fan_control") or 0) > 2
            and sensor <= (facts.maximum("temperature_1") or 0)
        )
    )


#: No manual says which values a display keeps per input or mode. These are the likely
#: ones; a needless entry costs only a read.
PER_INPUT, PER_MODE, PER_PRESET = (INPUT,), ("picture_mode",), ("color_preset",)

_CUSTOM_LOCK: dict[str, Any] = {"guarded": True, "applies": _with("lock_mode")}
_DELAY: dict[str, Any] = {"lowest": 1, "highest": 120, "step": 5}
_POWER_SAVE_MODE = CommandPair(power.read_power_save_mode(), power.set_power_save_mode)
_POWER_SAVE_TIME = CommandPair(
    power.read_auto_power_save_time(), power.set_auto_power_save_time
)
_STANDBY_TIME = CommandPair(power.read_auto_standby_time(), power.set_auto_standby_time)

SETTINGS = (
    *about(
        Topic.PICTURE,
        number(
            BACKLIGHT,
            engine.Backlight(Opcode(0x0010)),
            unit="%",
            depends_on=PER_MODE,
            rate=Rate.HEALTH,
            main=True,
            prominent=True,
        ),
        number("contrast", scale(0x0012), depends_on=PER_MODE, prominent=True),
        number("brightness", scale(0x0092), depends_on=PER_MODE),
        number(
            "sharpness",
            scale(0x008C),
            scale(0x0087),
            depends_on=PER_MODE,
        ),
        number(
            "color",
            scale(0x021F),
            scale(0x008A),
            depends_on=PER_MODE,
        ),
        number(
            "tint",
            scale(0x0090),
            depends_on=PER_MODE,
        ),
        number(
            "color_temperature",
            scale(0x0054, highest=74, step=100, offset=2600),
            depends_on=PER_PRESET,
            unit="K",
        ),
        choice(
            "color_preset",
            codes(0x0014, {2: "native", 9: "kelvin", 11: "user"}),
            depends_on=PER_MODE,
            rate=Rate.PLAYER,
        ),
        number("red_gain", scale(0x0016), depends_on=PER_PRESET),
        number("green_gain", scale(0x0018), depends_on=PER_PRESET),
        number("blue_gain", scale(0x001A), depends_on=PER_PRESET),
        choice(
            "picture_mode",
            engine.PictureMode(
                Opcode(engine.PLAIN_MODE),
                choices.PICTURE_MODES,
                by_family("picture_mode", choices.PICTURE_MODES),
            ),
            depends_on=(INPUT, engine.ENGINE),
            rate=Rate.PLAYER,
            prominent=True,
        ),
        switch(engine.ENGINE, codes(engine.ENGINE_SWITCH, OFF_ON), rate=Rate.HEALTH),
        listed(
            "color_tone",
            0x000C,
            choices.COLOR_TONES,
            depends_on=PER_MODE,
            applies=lambda facts: "color_tone" in family_of(facts.model).choices,
        ),
        choice("gamma", codes(0x0268, choices.GAMMAS), depends_on=PER_MODE),
        listed(
            "aspect",
            0x0270,
            choices.ASPECTS,
            depends_on=PER_INPUT,
            prominent=True,
        ),
        switch(SCREEN_MUTE, codes(0x10B6, ON_OFF), rate=Rate.HEALTH, prominent=True),
        choice(
            "auto_brightness",
            codes(0x022D, counted("off", "on", "mode_2", first=0)),
            depends_on=PER_MODE,
        ),
    ),
    *about(
        Topic.AUDIO,
        number("balance", scale(0x0093)),
        number("bass", scale(0x0091)),
        number("treble", scale(0x008F)),
        choice("surround", codes(0x0234, choices.SURROUND, choices.surround_variant)),
        listed("audio_input", 0x022E, choices.AUDIO_INPUTS, depends_on=PER_INPUT),
    ),
    *about(
        Topic.SECOND_PICTURE,
        choice(
            "pip_mode",
            codes(0x0272, choices.PIP_MODES, by_family("pip_mode", choices.PIP_MODES)),
            codes(0x11EB, choices.MULTI_PICTURE_MODES),
        ),
        choice(
            "pip_input",
            SubInput(0x0273),
            SubInput(0x110F),
            depends_on=(INPUT, "pip_mode"),
        ),
    ),
    *about(
        Topic.TILE_MATRIX,
        switch(
            "tile_matrix",
            TileMatrix(Opcode(0x02D3), {1: False, 2: True, 3: False}),
            depends_on=("tile_position", "tile_compensation"),
        ),
        number("tile_columns", scale(0x02D0, lowest=1)),
        number("tile_rows", scale(0x02D1, lowest=1)),
        number(
            "tile_position",
            scale(0x02D2, lowest=1),
            depends_on=("tile_columns", "tile_rows"),
        ),
        switch("tile_compensation", codes(0x02D5, OFF_ON)),
    ),
    *about(
        Topic.POWER,
        choice(
            "power_save_mode",
            Choice(
                _POWER_SAVE_MODE,
                choices.POWER_SAVE_MODES,
                by_family("power_save_mode", choices.POWER_SAVE_MODES),
            ),
            codes(0x00E1, counted("disabled", "power_save", first=0)),
        ),
        number("auto_power_save_time", Scale(_POWER_SAVE_TIME, **_DELAY), unit="s"),
        number("auto_standby_time", Scale(_STANDBY_TIME, **_DELAY), unit="s"),
        number("off_timer", scale(0x022B), unit="h"),
        number(POWER_ON_DELAY, scale(0x02D8), unit="s", stored=True),
        choice(
            "standby_mode",
            codes(0x029A, counted("standby", "eco")),
            guarded=True,
            network_hazard=("eco", "standby"),
        ),
        switch(
            "lan_power",
            codes(0x10D3, OFF_ON),
            guarded=True,
            network_hazard=(False, True),
        ),
        choice(
            "power_save_depth",
            codes(0x11EE, counted("low_power", "normal")),
            guarded=True,
            network_hazard=("low_power", "normal"),
        ),
        switch(POWER_LED, codes(0x02BE, ON_OFF)),
        Feature(SHOW_ID, (codes(0x1117, OFF_ON), codes(0x1095, ZERO_ONE))),
        listed("input_detection", 0x0240, choices.INPUT_DETECTION),
        switch("quick_start", codes(0x11EA, OFF_ON)),
    ),
    *about(
        Topic.HDMI,
        choice("cec", codes(0x1176, counted("off", "on", "mode_2"))),
        switch("cec_power_link", codes(0x1177, OFF_ON), applies=_with("cec")),
        switch("cec_audio_receiver", codes(0x1178, OFF_ON), applies=_with("cec")),
    ),
    *about(
        Topic.SLOT_COMPUTER,
        switch("slot_power_supply", codes(0x11DA, ON_OFF), guarded=True),
        switch("compute_module_power", codes(0x117C, OFF_ON), guarded=True),
        choice(
            "option_slot_power",
            codes(0x1041, choices.SLOT_POWER, choices.slot_power_variant),
            guarded=True,
        ),
    ),
    *about(
        Topic.COOLING,
        *(
            choice(
                f"fan_control_{sensor}" if sensor > 1 else "fan_control",
                FanMode(SensorOpcode(0x027D, sensor), choices.FAN_MODES),
                applies=_has_fan_offsets(sensor),
            )
            for sensor in (1, 2, 3)
        ),
        choice("fan_speed", codes(0x103F, counted("high", "low"))),
    ),
    *about(
        Topic.ROOM,
        choice(
            "presence_mode",
            codes(
                0x1075,
                choices.PRESENCE_MODES,
                lambda *_: choices.DOCUMENTED_PRESENCE_MODES,
            ),
        ),
    ),
    *about(
        Topic.PROTECTION,
        switch(
            "key_lock",
            codes(0x116A, LOCK_MODES),
            codes(0x00FB, {**ZERO_ONE, 2: True}),
            records.KEY_LOCK,
            guarded=True,
            affects=("lock_mode",),
        ),
        switch(
            "ir_lock",
            codes(0x10D4, LOCK_MODES),
            codes(0x023F, {1: False, 2: False, 3: False, 4: True, 5: True}),
            records.IR_LOCK,
            guarded=True,
            affects=("lock_mode",),
        ),
        choice(
            "lock_mode",
            records.LOCK_MODE,
            guarded=True,
            affects=("key_lock", "ir_lock"),
        ),
        *(
            switch(f"{name}_lock", records.lock_field(name), **_CUSTOM_LOCK)
            for name in ("power", "volume", "input")
        ),
        *(
            number(name, records.lock_field(name), unit="%", **_CUSTOM_LOCK)
            for name in ("lowest_volume", "highest_volume")
        ),
        switch("proof_of_play", Choice(Recording(), ZERO_ONE)),
    ),
    *about(
        Topic.CLOCK,
        choice(
            "time_zone",
            Choice(
                CommandPair(clock.read_time_zone(), clock.set_time_zone),
                choices.TIME_ZONES,
            ),
        ),
        switch("time_server", records.time_server_field("enabled")),
        Feature(
            "time_server_name",
            (records.time_server_field("name"),),
            control=Control.TEXT,
            applies=_with("time_server"),
        ),
    ),
)
