"""The picture's everyday settings, and its processing."""

from ...features.facts import BACKLIGHT, INPUT, SCREEN_MUTE
from ...features.feature import Owner, Rate, Topic, about
from .. import choices, engine
from ..accesses import Opcode
from ..choices import by_family, counted
from ..families import family_of
from .rows import (
    ON_OFF,
    PER_INPUT,
    PER_MODE,
    PER_PRESET,
    choice,
    codes,
    listed,
    number,
    on_demand,
    scale,
    switch,
)

#: Under the engine, a preset brings its own gamma and white point.
_AFTER_PRESET = ("calibration_preset",)
_HDR_SOURCES = "luminance mastering_display content_light_level"

ROWS = about(
    Topic.PICTURE,
    number(
        BACKLIGHT,
        engine.Backlight(Opcode(0x0010)),
        unit="%",
        depends_on=PER_MODE,
        affects=(engine.LUMINANCE_KEY,),
        rate=Rate.HEALTH,
        main=True,
        prominent=True,
    ),
    number("contrast", 0x0012, depends_on=PER_MODE, prominent=True),
    number("brightness", 0x0092, depends_on=PER_MODE),
    number("sharpness", 0x008C, 0x0087, depends_on=PER_MODE),
    number("color", 0x021F, 0x008A, depends_on=PER_MODE),
    number("tint", 0x0090, depends_on=PER_MODE),
    number(
        "color_temperature",
        scale(0x0054, highest=74, step=100, offset=2600),
        depends_on=PER_PRESET,
        only_under=("color_preset", "kelvin"),
        unit="K",
    ),
    choice(
        "color_preset",
        codes(0x0014, {2: "native", 9: "kelvin", 11: "user"}),
        depends_on=(*PER_MODE, *_AFTER_PRESET),
        loads_values=True,
        rate=Rate.PLAYER,
    ),
    *(
        number(
            f"{color}_gain",
            opcode,
            depends_on=PER_PRESET,
            only_under=("color_preset", "user"),
            owner=Owner.PANEL,
        )
        for color, opcode in (("red", 0x0016), ("green", 0x0018), ("blue", 0x001A))
    ),
    choice(
        engine.PICTURE_MODE,
        engine.PictureMode(
            Opcode(engine.PLAIN_MODE),
            choices.PICTURE_MODES,
            by_family(engine.PICTURE_MODE, choices.PICTURE_MODES),
            other_words=tuple(choices.ENGINE_MODES.values()),
        ),
        depends_on=(INPUT, engine.ENGINE),
        after=("number_of_calibrated_picture_modes",),
        loads_values=True,
        rate=Rate.PLAYER,
        prominent=True,
    ),
    switch(engine.ENGINE, engine.ENGINE_SWITCH, loads_values=True, rate=Rate.HEALTH),
    listed(
        "color_tone",
        0x000C,
        choices.COLOR_TONES,
        depends_on=PER_MODE,
        applies=lambda facts: "color_tone" in family_of(facts.model).choices,
    ),
    listed("gamma", 0x0268, choices.GAMMAS, depends_on=(*PER_MODE, *_AFTER_PRESET)),
    listed("aspect", 0x0270, choices.ASPECTS, depends_on=PER_INPUT, prominent=True),
    switch(
        SCREEN_MUTE,
        codes(0x10B6, ON_OFF),
        owner=Owner.MOMENT,
        is_passing=bool,
        rate=Rate.HEALTH,
        prominent=True,
    ),
    choice(
        "auto_brightness",
        codes(0x022D, counted("off", "on", "mode_2", first=0)),
        depends_on=PER_MODE,
        is_dimming=True,
    ),
    *on_demand(number("custom_gamma", 0x02E8, depends_on=("gamma",))),
    *on_demand(
        listed("adaptive_contrast", 0x028D, "off low middle high"),
        listed("backlight_dimming", 0x114E, "off low middle high"),
        number("noise_reduction", 0x0220),
        number("noise_reduction_second", 0x0226),
        listed("film_telecine_detection", 0x0223, "off auto"),
        switch("deinterlacing", 0x0225),
        switch("motion_smoothing_120_hz", codes(0x1087, ON_OFF)),
        listed("uhd_upscaling", 0x1109, "off low middle high"),
        listed("color_enhancement", 0x11EC, "off vivid wide"),
        listed("low_latency_mode", 0x11AE, {1: "off", 3: "auto"}),
        listed("hdr_mode", 0x11E5, "off on auto low middle high"),
        listed("hdr_hlg_gamma_auto", 0x11D4, _HDR_SOURCES),
        listed("hdr_pq_gamma_auto", 0x11D5, _HDR_SOURCES),
        number("hlg_system_gamma", scale(0x11B8, lowest_but_zero=5), unit="× 0.1"),
        number("pq_peak_luminance", 0x11B9, unit="× 100 cd/m²"),
        # An older source has 11-B2 as a signal format that can only be read.
        switch("automatic_hdr_gamma", codes(0x11B2, ON_OFF), owner=Owner.DISPLAY),
        switch("bowling_mode", 0x10EF, owner=Owner.DISPLAY),
        depends_on=PER_MODE,
    ),
)
