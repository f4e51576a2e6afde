"""The size and position of the picture, and the screen saver."""

from ...features.feature import Owner, Topic, about
from .rows import PER_INPUT, listed, number, on_demand, scale, switch

_PER_ASPECT = ("aspect",)
_RESOLUTIONS = "auto 1024x768 1280x768 1360x768 1366x768 1400x1050 1680x1050"

ROWS = (
    *about(
        Topic.GEOMETRY,
        *on_demand(
            listed("zoom_preset", 0x02CE, "off custom zoom_16_9 zoom_14_9 dynamic"),
            number("zoom", scale(0x112C, lowest=90), unit="%"),
            number("h_zoom", scale(0x112D, lowest=90), unit="%", after=("zoom",)),
            number("v_zoom", scale(0x112E, lowest=90), unit="%", after=("zoom",)),
            # These count from 1, which is 100 %.
            number("zoom_older", scale(0x026F, lowest=1)),
            number("h_zoom_older", scale(0x026C, lowest=1), after=("zoom_older",)),
            number("v_zoom_older", scale(0x026D, lowest=1), after=("zoom_older",)),
            number("zoom_h_position", 0x02CC, owner=Owner.PLACE),
            number("zoom_v_position", 0x02CD, owner=Owner.PLACE),
            depends_on=_PER_ASPECT,
        ),
        *on_demand(
            listed("overscan", 0x02E3, "under_scan over_scan auto"),
            listed("overscan_vesa", 0x00DA, "over_scan under_scan"),
            number("picture_h_position", 0x0020, owner=Owner.PLACE),
            number("picture_v_position", 0x0030, owner=Owner.PLACE),
            number("vga_pixel_clock", 0x000E, owner=Owner.PLACE),
            number("vga_clock_phase", 0x003E, owner=Owner.PLACE),
            listed("assumed_vga_resolution", 0x02DA, _RESOLUTIONS),
            depends_on=PER_INPUT,
        ),
        *on_demand(
            switch("automatic_vga_adjustment", 0x10B7),
            listed(
                "image_flip",
                0x02D7,
                "none horizontal vertical rotate_180",
                owner=Owner.PLACE,
            ),
            number("side_border_grey_level", 0x02DF),
        ),
    ),
    *about(
        Topic.SCREEN_SAVER,
        *on_demand(
            switch("screen_saver_gamma", 0x02DB),
            switch("screen_saver_dimming", 0x02DC),
            number("screen_saver_motion_interval", 0x02DD, unit="× 10 s"),
            number("screen_saver_zoom", 0x1035),
        ),
    ),
)
