from custom_components.nec_display.control.display.notices import tell


def test_a_listener_that_raises_keeps_no_other_from_hearing(caplog):
    heard = []
    tell([int, heard.append], "power")
    assert (heard, len(caplog.records)) == (["power"], 1)
