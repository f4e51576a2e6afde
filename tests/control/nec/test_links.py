"""Which values would cut the link over which they are sent."""

import pytest

from custom_components.nec_display.control.nec.settings.network import ROWS

BY_KEY = {row.key: row for row in ROWS}


@pytest.mark.parametrize(
    ("key", "value", "over_network", "over_local_port"),
    [
        ("pc_control_port", True, False, False),
        ("pc_control_port", False, True, False),
        ("secure_pc_control", False, False, False),
        ("secure_pc_control", True, True, False),
        ("control_over_rs_232c", True, False, False),
        # The address may be that of a bridge to the serial port.
        ("control_over_rs_232c", False, True, True),
        ("control_interface", "lan", True, True),
    ],
)
def test_what_cuts_a_link(key, value, over_network, over_local_port):
    cuts = BY_KEY[key].cuts_link
    assert (cuts(value, False), cuts(value, True)) == (over_network, over_local_port)
