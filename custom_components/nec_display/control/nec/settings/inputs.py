"""Choosing inputs, the signals on them, and USB."""

from ...features.feature import Owner, Topic, about
from ...features.scalars import Choice, CommandPair
from ..choices import counted
from ..commands import multi_display
from ..families import family_of
from .rows import PER_INPUT, choice, listed, number, on_demand, source, switch

_SPLITS = "off left_and_right top_and_bottom"
_COMBINED = {
    "combined_input_preset_1_layout": (0x111F, f"{_SPLITS} four_quarters"),
    "combined_input_preset_2_mode": (0x1120, _SPLITS),
    "combined_input_preset_3_mode": (0x1121, _SPLITS),
}
#: These decide which inputs there are.
BEFORE_INPUT = ("hdmi_dvi_select", *_COMBINED)
#: From 11-22 on.
_COMBINED_PARTS = "top_left top_right bottom_left bottom_right left right top bottom"
_FAST_INPUTS = {"fast_switching_input_1": 0x10CE, "fast_switching_input_2": 0x10CF}
_LONG_CABLES = {
    "dvi": 0x02F0,
    "dvi2": 0x111A,
    **{f"hdmi{number}": 0x111A + number for number in (1, 2, 3, 4)},
}
_FRAME_LOCK = CommandPair(multi_display.read_frame_lock(), multi_display.set_frame_lock)

_INPUTS = about(
    Topic.INPUTS,
    *on_demand(
        *(source(f"automatic_input_priority_{n}", 0x102D + n) for n in range(1, 6)),
        switch("blank_signal_skip", 0x1064),
        *(source(key, opcode, or_none=True) for key, opcode in _FAST_INPUTS.items()),
        listed(
            "input_switching_speed",
            0x1086,
            "normal quick super_quick",
            after=tuple(_FAST_INPUTS),
        ),
        listed("hdmi_dvi_select", 0x1118, "hdmi dvi hdmi_and_dvi"),
        listed("input_select_for_displayport_switch", 0x11A0, "displayport usb_c"),
        *(listed(key, *terms) for key, terms in _COMBINED.items()),
        *(
            source(f"combined_input_{part}", opcode, after=tuple(_COMBINED))
            for opcode, part in enumerate(_COMBINED_PARTS.split(), start=0x1122)
        ),
        listed("dvi_mode", 0x02CF, "dvi_pc dvi_hd"),
        listed("d_sub_mode", 0x108E, "rgb component"),
        listed("bnc_mode", 0x107E, "rgb component video"),
        listed("scart_mode", 0x029E, counted("off", "on", first=0)),
    ),
)
_SIGNAL = about(
    Topic.SIGNAL,
    *on_demand(
        listed("hdmi_video_range", 0x1040, "expand raw auto custom"),
        number("video_level_custom_white_level", 0x11A1, after=("hdmi_video_range",)),
        number("video_level_custom_black_level", 0x11A2, after=("hdmi_video_range",)),
        listed("hdmi_version_mode", 0x1168, "hdmi_1_4 hdmi_2_0"),
        listed("hdcp_version", 0x11D2, "hdcp_1_4 hdcp_2_2"),
        switch("hdr_signalling_on_the_input", 0x11FD),
        listed("edid_mode", 0x10AA, "mode_0 mode_1 mode_2"),
        listed("color_space_select", 0x11A3, "auto rgb bt_601 bt_709 bt_2020"),
        listed("color_processing_mode", 0x11B1, "rgb yuv auto"),
        listed(
            "analogue_video_color_system",
            0x0221,
            "ntsc pal secam auto ntsc_4_43 pal_60",
        ),
        listed("displayport_bit_rate", 0x1119, "rbr hbr hbr2 hbr3"),
        listed(
            "displayport_version",
            0x10F2,
            "version_1_1a version_1_2 version_1_4",
            # Others have one for each port, behind a selector that we must not set.
            applies=lambda facts: family_of(facts.model).has_one_displayport_version,
        ),
        listed("input_equaliser_mode", 0x11D6, "auto manual", owner=Owner.PLACE),
        number("input_equaliser_level", 0x1191, owner=Owner.PLACE),
        depends_on=PER_INPUT,
    ),
    *on_demand(
        choice(
            "frame_lock", Choice(_FRAME_LOCK, counted("off", "on", "auto", first=0))
        ),
        switch("ddc_ci_over_the_video_cable", 0x10BE),
        switch("displayport_power_dp1", 0x11F7),
        switch("displayport_power_dp2", 0x11F8),
        switch("displayport_power_dp_out", 0x11F9),
    ),
    *on_demand(
        *(
            listed(
                f"long_cable_compensation_{port}", opcode, "mode_0 mode_1 mode_2 mode_3"
            )
            for port, opcode in _LONG_CABLES.items()
        ),
        switch("long_cable_compensation_manual_equalize", 0x103D),
        number("long_cable_compensation_manual_pole", 0x1036),
        number("long_cable_compensation_manual_peak", 0x1037),
        number("long_cable_compensation_manual_gain", 0x1038),
        number("long_cable_compensation_manual_offset", 0x1039),
        listed("long_cable_manual_sync_terminate", 0x02E1, "high low"),
        owner=Owner.PLACE,
    ),
    *on_demand(
        listed("video_sync_type", 0x112F, "separate composite sync_on_green digital"),
        listed(
            "edid_timing_choice", 0x1049, "timing_1 timing_2 timing_3 timing_4 timing_5"
        ),
        listed("dp_power_setting", 0x1183, "off on auto"),
        number("dual_link_hdcp_switch", 0x1184),
        switch("hdmi_switch_through", 0x1186),
        owner=Owner.DISPLAY,
    ),
)
_USB = about(
    Topic.USB,
    *on_demand(
        listed("usb_power", 0x1175, "on auto off"),
        listed("usb_power_older", 0x10B1, "auto on"),
        listed(
            "usb_upstream_source", 0x1174, "auto external_pc internal_pc compute_module"
        ),
        listed("usb_c_data_setting", 0x11D3, "usb_2_0 usb_3_1"),
        switch("usb_touch_power", 0x1172),
        switch("internal_touch", 0x1185),
        switch("touch_panel_power_supply", 0x10C4),
        listed("touch_panel_host", 0x10C5, "auto external_pc"),
    ),
)

ROWS = (*_INPUTS, *_SIGNAL, *_USB)
