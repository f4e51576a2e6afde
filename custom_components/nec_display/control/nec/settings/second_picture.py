"""Several pictures at once, and the text ticker."""

from ...features.facts import INPUT
from ...features.feature import Topic, about
from .. import choices
from ..choices import by_family, counted
from ..input_accesses import NamedInput
from .rows import (
    ON_OFF,
    choice,
    codes,
    listed,
    number,
    on_demand,
    scale,
    source,
    switch,
)

_MODE, _LAYOUT, _ROTATE_ALL = "pip_mode", "multi_picture_layout", "rotate_all_windows"
_LAYOUTS = (
    "two_side_by_side two_inset three_layout_1 three_layout_2 three_layout_3 "
    "four_windows"
)
_ROTATIONS = {1: "off", 2: "rotate_90", 4: "rotate_270"}
_AUDIO_SOURCES = {
    **counted("main", "sub", "window_1", "window_2", "window_3", "window_4"),
    **counted("displayport_1", "displayport_2", "hdmi_1", "hdmi_2", "option", first=20),
    26: "compute_module",
}

ROWS = about(
    Topic.SECOND_PICTURE,
    choice(
        _MODE,
        codes(0x0272, choices.PIP_MODES, by_family(_MODE, choices.PIP_MODES)),
        codes(0x11EB, choices.MULTI_PICTURE_MODES),
        is_passing=lambda mode: mode == "still",
    ),
    choice(
        "pip_input", NamedInput(0x0273), NamedInput(0x110F), depends_on=(INPUT, _MODE)
    ),
    *on_demand(
        listed(_LAYOUT, 0x10B5, _LAYOUTS),
        source("input_of_window_1", 0x110E, affects=(INPUT,)),
        source("input_of_window_3", 0x1110),
        source("input_of_window_4", 0x1111),
        switch("frame_around_the_active_window", 0x110D),
        listed("multi_picture_audio_source", 0x1080, _AUDIO_SOURCES),
        listed("sub_picture_aspect", 0x1083, "normal full wide zoom trim expanded"),
        listed(_ROTATE_ALL, 0x1116, _ROTATIONS),
        *(
            listed(f"rotate_window_{n}", 0x1111 + n, _ROTATIONS, after=(_ROTATE_ALL,))
            for n in (1, 2, 3, 4)
        ),
        depends_on=(_MODE,),
    ),
    *on_demand(
        number("sub_picture_size", 0x10B9),
        listed("sub_picture_size_preset", 0x0271, "small middle large"),
        number("sub_picture_h_position", 0x0274),
        number("sub_picture_v_position", 0x0275),
        depends_on=(_LAYOUT,),
    ),
    *on_demand(
        switch("keep_sub_picture_mode", 0x1082),
        listed("text_ticker_mode", 0x1008, "off horizontal vertical"),
    ),
    *on_demand(
        number("text_ticker_position", 0x1009),
        number("text_ticker_size", scale(0x100A, lowest=2), unit="/ 24"),
        number("text_ticker_blend", scale(0x100B, lowest=1), unit="× 10 %"),
        listed("text_ticker_detect", 0x100C, "auto off"),
        switch("text_ticker_fade_in", codes(0x100D, ON_OFF)),
        source("text_ticker_input_window_1", 0x112A),
        source("text_ticker_input_window_2", 0x112B),
        depends_on=("text_ticker_mode",),
    ),
)
