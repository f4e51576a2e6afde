"""Fine adjustments of colour, and the SpectraView engine's calibration."""

from ...features.facts import BACKLIGHT
from ...features.feature import Owner, Topic, about
from .. import engine
from ..choices import counted
from .rows import ON_OFF, PER_MODE, codes, listed, number, on_demand, scale, switch

_COLORS = ("red", "yellow", "green", "cyan", "blue", "magenta")
#: Each has six opcodes in a row, one for each colour.
_TRIMS = {"hue": 0x009B, "saturation": 0x0212, "brightness": 0x02F1}
_TARGETS = {
    "white_point": 0x1052,
    "color_space_red": 0x1055,
    "color_space_green": 0x1057,
    "color_space_blue": 0x1059,
}
_PRESETS = {
    **counted("srgb", "adobe_rgb", "dci", "rec_709", "high_bright", "full", "dicom"),
    **counted(*(f"programmable_{number}" for number in range(1, 6)), first=8),
    13: "ecirgb_v2",
    **counted("low_blue", "rec_2100_hlg", "rec_2100_pq", first=19),
    **counted("signage", "tv_studio", first=22),
}

#: A flat colour under SpectraView. Only the SDK has it, and it is no setting.
PATTERN = "test_pattern"
PATTERN_LEVELS = (0x1192, 0x1193, 0x1194)

ROWS = (
    *on_demand(switch(PATTERN, 0x02C8, depends_on=(engine.ENGINE,), is_passing=bool)),
    *about(
        Topic.COLOR,
        *on_demand(
            *(
                number(f"{trim}_trim_{color}", first + index)
                for trim, first in _TRIMS.items()
                for index, color in enumerate(_COLORS)
            ),
            depends_on=PER_MODE,
            owner=Owner.PANEL,
        ),
        *on_demand(
            switch("uniformity_correction_switch", 0x02C2),
            number("uniformity_correction_level", 0x02EE),
            switch("uniformity_auto", 0x11CC),
            switch("uniformity_manual", 0x11CD),
            switch("edge_compensation_mura", codes(0x1088, ON_OFF)),
            listed("edge_compensation_type", 0x108C, "type_1 type_2 type_3"),
            listed(
                "edge_compensation_brightness",
                0x108D,
                "percent_10 percent_20 percent_30 percent_40",
            ),
            owner=Owner.PANEL,
        ),
    ),
    *about(
        Topic.CALIBRATION,
        *on_demand(
            number(
                "number_of_calibrated_picture_modes",
                scale(0x11B0, lowest=1),
                depends_on=(engine.ENGINE,),
            ),
            listed(
                "calibration_preset",
                0x1051,
                _PRESETS,
                depends_on=PER_MODE,
                loads_values=True,
            ),
        ),
        *on_demand(
            number(engine.LUMINANCE_KEY, engine.LUMINANCE, affects=(BACKLIGHT,)),
            number("calibrated_black_level", 0x1054, unit="× 0.1"),
            *(
                number(
                    f"calibration_target_{target}_cie_{axis}",
                    first + index,
                    unit="× 0.001",
                )
                for target, first in _TARGETS.items()
                for index, axis in enumerate("xy")
            ),
            depends_on=("calibration_preset",),
            owner=Owner.PANEL,
        ),
        *on_demand(
            listed(
                "calibration_color_vision_emulation",
                0x105B,
                "off type_p type_d type_t grayscale",
            ),
            switch("calibration_metamerism", 0x105C),
            listed("calibration_print_preview_3d_lut", 0x1069, "off on compare"),
            depends_on=("calibration_preset",),
        ),
    ),
)
