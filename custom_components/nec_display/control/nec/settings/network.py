"""The ways in which a display can be controlled."""

from collections.abc import Callable

from ...features.feature import Owner, Topic, about
from .rows import ON_OFF, codes, guarded, listed, number, on_demand, switch

GROUP_MASK = "group_mask"

type _Cuts = Callable[[object, bool], bool]


def _cuts_network(bad: object) -> _Cuts:
    """A code that no manual explains may do so as well."""
    return lambda value, is_local_port: value is not (not bad) and not is_local_port


def _cuts_any_link(value: object, _is_local_port: bool) -> bool:
    """Behind a network address there may be a bridge to any of the display's ports."""
    return value is not True


_PORTS = (
    switch("web_server_port", 0x11F0),
    switch("pjlink_port", 0x11F1),
    switch("amx_beacon_port", 0x11F2),
    switch("crestron_port", 0x11F3),
    switch("pc_control_port", 0x11F4, cuts_link=_cuts_network(False)),
)

ROWS = about(
    Topic.NETWORK,
    *on_demand(
        *_PORTS,
        switch(
            "network_interface_of_the_display",
            0x11CF,
            cuts_link=_cuts_network(False),
            after=tuple(row.key for row in _PORTS),
        ),
        switch("network_interface_of_the_media_player", 0x11D0),
        switch("network_interface_of_the_compute_module", 0x11D1),
        switch("compute_module_may_control_the_display", 0x1180),
        # Only the chosen port is served, so any change ends the link in use.
        listed("control_interface", 0x103E, "rs_232c lan", cuts_link=lambda *_: True),
        switch("control_over_rs_232c", 0x132A, cuts_link=_cuts_any_link),
        switch("control_over_usb", 0x1173),
        switch("control_over_usb_newer", 0x132B),
        switch("forward_commands_to_chained_displays", 0x114F),
        switch("lan_daisy_chain", 0x1325),
        switch("reply_to_frames_addressed_to_all", codes(0x1085, ON_OFF)),
        switch("https_server", 0x1322),
        switch("snmp", 0x1326),
        switch("answer_ping", 0x1327),
        switch("secure_pc_control", 0x1323, cuts_link=_cuts_network(True)),
        switch("ip_and_mac_address_filter", 0x1328, cuts_link=_cuts_network(True)),
        switch("ieee_802_1x", 0x1329, cuts_link=_cuts_network(True)),
        switch("naviset_secure_mode", 0x133A, cuts_link=_cuts_network(True)),
        **guarded(Owner.LINK),
    ),
    *on_demand(
        switch("network_discovery", 0x1324, owner=Owner.LINK),
        # Bit 0 is group A.
        number(GROUP_MASK, 0x107F, affects=("groups",), **guarded(Owner.ADDRESS)),
    ),
)
