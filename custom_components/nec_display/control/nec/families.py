"""All that sets model families apart. docs/models.md names the sources."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
import re

from ..wire.pace import ModelPace

#: "Wait for the reply", with the pauses; and "600 ms", with NULL while busy.
NO_GAP = ModelPace(needs_gap=False)
NO_PAUSES = ModelPace(needs_pauses=False)

_G3_GROUPS = (
    "all_inputs picture adjust audio schedule multi_picture osd multi_display "
    "protection external_control advanced_1 advanced_2 http"
)
_M751_GROUPS = "target_input picture audio schedule input slot network system"
#: By group of settings, its bit in a copy's four bytes, read as one big-endian number.
_G3_COPY = {
    group: 24 - 8 * (index // 4) + index % 4
    for index, group in enumerate(_G3_GROUPS.split())
}
_M751_COPY = {group: bit for bit, group in enumerate(_M751_GROUPS.split())} | {
    "protection": 11,
    "http": 24,
}
_SIGNAGE_CHOICES: dict[str, tuple[int, ...]] = {
    "picture_mode": (3, 8, 28, 29, 30, 31),
    "input_detection": (0, 1, 2, 4),
    "input_information_banner": (0, 1),
}
_OFF_ON = {1: "off", 2: "on"}
_NO_AUTO_STANDBY = {"power_save_mode": (0, 2)}


@dataclass(frozen=True, eq=False)
class Family:
    """Models that share a manual. The defaults are safe for any model."""

    name: str
    #: Matches the start of a model's name.
    models: str
    pace: ModelPace = ModelPace()  # noqa: RUF009
    #: Input codes in hex, for displays without a terminal list.
    inputs: str = "11 12 0F 10 03 01 0D"
    #: For an input, another code that selects it and that may be read back.
    input_aliases: Mapping[int, int] = field(default_factory=dict)
    #: By feature, the codes that the manual lists, with names where they are its own.
    choices: Mapping[str, tuple[int, ...] | Mapping[int, str]] = field(
        default_factory=dict
    )
    #: Diagnosis codes that mean something else than usual.
    faults: Mapping[int, str] = field(default_factory=dict)
    #: Picture modes that switch the SpectraView engine on, and its range of luminance.
    engine_modes: tuple[str, ...] = ()
    luminance: tuple[int, int] = (20, 1000)
    copy_layout: Mapping[str, int] = field(default_factory=dict)
    #: Auto ID is searched, applied and watched by commands, with no unasked completion.
    stepwise_auto_id: bool = False
    #: The auto tile matrix takes a DisplayPort version, and is reset with index 03.
    newer_auto_tile: bool = False
    has_one_displayport_version: bool = False
    #: Fields and repeats that its schedules cannot hold.
    schedules_lack: tuple[str, ...] = ("reboot_time",)


_SHARP: Mapping[str, tuple[int, ...]] = _SIGNAGE_CHOICES | _NO_AUTO_STANDBY

FAMILIES = (
    Family(
        "LCD4010",
        r"4010",
        faults={
            **dict.fromkeys((0x70, 0x76, 0x77), "power_3v3"),
            0x71: "power_12v",
            0x72: "power_5v",
            0x73: "power_12v",
            0x74: "power_5v",
            0x75: "power_2v5",
        },
    ),
    Family(
        "LCD4020", r"(40|46|52|65)20", faults={0x75: "power_3v3", 0x78: "power_4v2"}
    ),
    Family(
        "P461",
        r"X461(UN|HB)|X431BT|P(40|46|52|55|70)1|[SM](40|46|52)1",
        NO_PAUSES,
        "11 0F 03 01 02 0C 0E 05 06 07 0A 0D",
        input_aliases={0x11: 0x04},
        choices={"picture_mode": (1, 3, 4, 5, 6, 7, 11, 12), "aspect": (1, 2, 3, 4, 5)},
    ),
    Family(
        "V801",
        r"P(40|46|55|70)2|V(322|42[23]|46[23]|[56]5[12]|801)"
        r"|X(401|46[12]|55[12])S|X(462UNV|463UN|551UN)",
        NO_PAUSES,
        "11 0F 03 01 02 0C 05 07 0D",
    ),
    Family(
        "P403",
        r"P(40|46|55)3",
        inputs="11 12 0F 10 80 03 01 0C 0E 05 07 0D",
        copy_layout=_G3_COPY,
    ),
    Family("P703", r"P703|P801", inputs="11 12 0F 10 80 03 01 0C 0E 05 07 0D"),
    Family("X754HB", r"X754HB", NO_GAP, copy_layout=_G3_COPY),
    Family(
        "X651UHD",
        r"X(65|84|98)1UHD",
        NO_GAP,
        "11 12 82 83 0F 10 03 04 0D 84 85 86",
        choices={
            "picture_mode": (1, 3, 4, 5, 8, 9, 13, 14, 15, 16, 17),
            "aspect": (1, 2, 3, 4, 6, 7),
            "pip_mode": (1, 2, 4, 5, 6),
            "option_slot_power": {0: "off", 1: "on"},
            "menu_transparency": _OFF_ON,
            "backlight_dimming": _OFF_ON,
            "uhd_upscaling": {1: "low", 2: "middle", 3: "high"},
            "input_information_banner": (0, *range(3, 11)),
        },
        engine_modes=("sve_1", "sve_2", "sve_3", "sve_4", "sve_5"),
        luminance=(40, 600),
        copy_layout=_G3_COPY,
    ),
    Family(
        "UN552S",
        r"UN(462V?A|492V?S|552)|[PV](40|48|55)4(?!Q)",
        NO_GAP,
        "11 12 0F 10 03 01 0C 05 0D 87 88",
        choices=_NO_AUTO_STANDBY,
        # The page of its manual that was at hand ends after six groups.
        copy_layout=dict(list(_G3_COPY.items())[:6]),
    ),
    Family("C431", r"C(43|50|55)1(?!Q)", inputs="11 12 0F 10 03 01 0C 05 0D 87 88"),
    Family("C860Q", r"C(75|86)0Q", inputs="11 12 0F 0D 87"),
    Family("V864Q", r"[PV]\d\d4Q|C\d\d1Q", NO_GAP, "11 12 82 0F 10 0D 87 88"),
    Family(
        "M551",
        r"ME?(43|49|50|55|65)1",
        NO_PAUSES,
        "11 12 0F 0D 87 88",
        choices=_SIGNAGE_CHOICES
        | {"aspect": (1, 2, 3, 4, 11), "backlight_dimming": (1, 2)},
        schedules_lack=("reboot_time", "picture_mode"),
    ),
    Family(
        "M751",
        r"M(75|86|98)1",
        NO_GAP,
        "11 12 0F 10 0D 88",
        choices=_SIGNAGE_CHOICES
        | {
            "aspect": (1, 2, 3, 4, 7),
            "audio_input": (4, 6, 7, 8, 10, 14),
            "menu_transparency": _OFF_ON,
            "backlight_dimming": _OFF_ON,
            "input_switching_speed": _OFF_ON,
            "hdmi_video_range": {1: "limited", 2: "full", 3: "auto"},
        },
        has_one_displayport_version=True,
        copy_layout=_M751_COPY,
        stepwise_auto_id=True,
        newer_auto_tile=True,
        schedules_lack=(
            "reboot_time",
            "picture_mode",
            "weekdays",
            "weekends",
            "holidays",
        ),
    ),
    Family(
        "MExx2", r"ME\d\d2", NO_GAP, "11 12 82 89 87", choices=_SHARP, schedules_lack=()
    ),
    Family("Exx7", r"E\d\d7", inputs="11 12 82 01 0C 05 87"),
    Family(
        "Exx8",
        r"E\d\d8",
        NO_PAUSES,
        "11 12 82 01 0C 05 09 87",
        choices={
            "picture_mode": (3, 4, 8, 23, 24, 27, 29),
            "aspect": (1, 2, 4, 7),
            "color_tone": (35, 63, 90),
            "menu_transparency": {
                1: "off",
                2: "percent_30",
                3: "percent_50",
                4: "percent_70",
            },
            "backlight_dimming": {1: "off", 2: "dynamic", 3: "local"},
            "input_information_banner": {0: "off", 5: "on"},
            "hdr_mode": (4, 5, 6),
        },
    ),
    Family(
        "M552",
        r"(PN-)?(M\d\d2|P\d\d6)",
        NO_GAP,
        "11 12 0F 89 0D 88",
        choices={**_SHARP, "audio_input": (4, 6, 7, 10, 14, 15)},
        stepwise_auto_id=True,
        newer_auto_tile=True,
    ),
    Family(
        "Sharp PN",
        r"PN-",
        NO_GAP,
        "11 12 82 0F 89 01 05 0D 87",
        choices=_NO_AUTO_STANDBY,
        stepwise_auto_id=True,
        newer_auto_tile=True,
    ),
)
UNKNOWN = Family("unknown", r"")


@lru_cache(maxsize=128)
def family_of(model: str | None) -> Family:
    """Return a model's family. Suffixes such as -TM or -AVT do not matter."""
    name = re.sub(
        r"^(NEC|SHARP|MULTISYNC|MULTEOS|LCD|[ -])+", "", (model or "").upper()
    )
    return next((each for each in FAMILIES if re.match(each.models, name)), UNKNOWN)
