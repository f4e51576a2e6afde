"""The display's own menu, its banners and captions."""

from ...features.feature import Owner, Topic, about
from ..choices import counted
from .rows import listed, number, on_demand, scale, switch

_LANGUAGES = {
    **counted("english", "german", "french", "spanish", "japanese", "italian"),
    7: "swedish",
    9: "russian",
    14: "chinese",
    15: "czech",
}
_BANNER = {0: "off", 1: "on", **{n: f"seconds_{n}" for n in range(3, 11)}}
_CORNERS = ("center", "top_left", "top_right", "bottom_left", "bottom_right")
_SERVICES = "off service_1 service_2 service_3 service_4 service_5 service_6"

ROWS = about(
    Topic.MENU,
    *on_demand(
        listed("menu_language", 0x0068, _LANGUAGES),
        number("menu_timeout", scale(0x00FC, lowest=2), unit="× 5 s"),
        listed("menu_size", 0x11E6, "normal expanded"),
        listed("menu_transparency", 0x02B8, "off type_1 type_2"),
        listed("menu_position_preset", 0x00EF, counted(*_CORNERS, first=0)),
        number("menu_h_position", 0x0238),
        number("menu_v_position", 0x0239),
        listed(
            "menu_rotation",
            0x0241,
            counted("normal", "rotated", "auto", first=0),
            owner=Owner.PLACE,
        ),
        switch("menu_flip", 0x10B8, owner=Owner.PLACE),
        switch("key_guide", 0x117A),
        listed("input_information_banner", 0x023D, _BANNER),
        switch("id_in_information_banner", 0x1117),
        switch("show_signal_information", 0x02EA, owner=Owner.MOMENT, is_passing=bool),
        listed("closed_caption", 0x1084, "off cc1 cc2 cc3 cc4 tt1 tt2 tt3 tt4"),
        listed("digital_closed_caption", 0x10A1, _SERVICES),
    ),
)
