import json
import os
from pathlib import Path
import sys

from hypothesis import given, strategies as st
import pytest

from custom_components.nec_display.control.errors import (
    BadReplyError,
    InvalidValueError,
    RefusedError,
)
from custom_components.nec_display.control.jvc import commands as jvc
from custom_components.nec_display.control.jvc.frame import JvcFrame, JvcParser
from custom_components.nec_display.control.nec.commands import (
    clock,
    health,
    identity,
    inputs,
    keys,
    parameters,
    power,
)
from custom_components.nec_display.control.nec.frame import Kind, NecFrame, NecParser
from custom_components.nec_display.control.wire.command import Group

addresses = st.integers(0x2A, 0xA4)
nec_frames = st.builds(
    NecFrame,
    addresses,
    addresses,
    st.sampled_from(Kind),
    st.lists(st.sampled_from([0, *range(0x20, 0x7F)]), max_size=253).map(bytes),
)
jvc_frames = st.builds(
    JvcFrame,
    st.sampled_from([0x33, 0x55]),
    st.integers(0, 100),
    st.integers(0, 1),
    st.integers(0, 255),
    st.binary(min_size=3, max_size=3),
)


def noise(frames, cut_within):
    """Anything but a whole frame: random bytes, or the start of one."""
    starts = st.builds(
        lambda f, n: bytes(f)[:-3][:n], frames, st.integers(1, cut_within)
    )
    return st.one_of(st.binary(max_size=20), starts)


PROTOCOLS = pytest.mark.parametrize(
    ("parser_class", "frames", "junk", "longest"),
    [
        (NecParser, nec_frames, noise(nec_frames, 264), 264),
        (JvcParser, jvc_frames, noise(jvc_frames, 4), 10),
    ],
    ids=["nec", "jvc"],
)


@PROTOCOLS
@given(data=st.data())
def test_frames_round_trip(parser_class, frames, junk, longest, data):
    frame = data.draw(frames)
    assert parser_class().feed(bytes(frame)) == [frame]


@PROTOCOLS
@given(data=st.data())
def test_splits_and_noise_change_nothing(parser_class, frames, junk, longest, data):
    parts = data.draw(st.lists(st.tuples(junk, frames), max_size=6))
    stream = b"".join(before + bytes(frame) for before, frame in parts)
    cuts = sorted(data.draw(st.lists(st.integers(0, len(stream)), max_size=12)))
    parser, found = parser_class(), []
    for start, end in zip([0, *cuts], [*cuts, len(stream)], strict=True):
        found += parser.feed(stream[start:end])
        assert len(parser.pending) < longest
    assert found == [frame for _, frame in parts]


@PROTOCOLS
@given(data=st.data())
def test_a_flipped_bit_is_never_accepted(parser_class, frames, junk, longest, data):
    raw = bytearray(bytes(data.draw(frames)))
    raw[data.draw(st.integers(0, len(raw) - 1))] ^= 1 << data.draw(st.integers(0, 7))
    assert parser_class().feed(bytes(raw)) == []


@pytest.mark.parametrize("piece", [1, 64, 10**6])
@pytest.mark.parametrize(
    ("parser_class", "worst"),
    [
        (NecParser, b"\x0100ABFF\x02"),
        (NecParser, b"\x010"),
        (JvcParser, b"\xccU\x01\x01\x04\x01"),
    ],
)
def test_work_grows_linearly(parser_class, worst, piece):
    """Counts lines run and bytes held, so that no clock is involved."""

    def work(stream):
        parser, total = parser_class(), 0

        def count(_frame, _event, _argument):
            nonlocal total
            total += 1
            return count

        previous = sys.gettrace()
        sys.settrace(count)
        try:
            for start in range(0, len(stream), piece):
                parser.feed(stream[start : start + piece])
                total += len(parser.pending)
        finally:
            sys.settrace(previous)
        return total

    assert work(worst * 2000) < 4.2 * work(worst * 500)


def test_the_manuals_example():
    assert bytes(parameters.set_parameter(0x0010, 100).frame(1)) == bytes.fromhex(
        "01 30 41 30 45 30 41 02 30 30 31 30 30 30 36 34 03 77 0D"
    )


@pytest.mark.parametrize(
    ("target", "byte"),
    [
        (1, 0x41),
        (64, 0x80),
        (100, 0xA4),
        (Group.A, 0x31),
        (Group.J, 0x3A),
        (Group.ALL, 0x2A),
    ],
)
def test_addresses(target, byte):
    assert bytes(power.read_power().frame(target))[2] == byte


@pytest.mark.parametrize("command", [power.read_power(), jvc.set_power(on=True)])
@pytest.mark.parametrize("target", [0, 101])
def test_no_other_monitor_ids(command, target):
    with pytest.raises(InvalidValueError):
        command.frame(target)


@pytest.mark.parametrize(
    ("command", "expected"),
    [
        (jvc.set_power(on=True), "CC 33 01 00 04 10 01 00 00 EB"),
        (jvc.set_power(on=False), "CC 33 01 00 04 10 00 00 00 EA"),
        (jvc.write_setting(jvc.Code.PICTURE_MODE, 5), "CC 33 01 00 04 30 05 00 00 CF"),
        (jvc.write_setting(jvc.Code.VIDEO_SYSTEM, 1), "CC 33 01 00 04 CC 01 FF FF 37"),
        (jvc.read_setting(jvc.Code.WIDE_MODE), "CC 33 01 01 04 C2 00 00 00 39"),
    ],
)
def test_jvc_requests(command, expected):
    assert str(command.frame(1)) == expected


def reply(payload, kind=Kind.COMMAND_REPLY):
    return NecFrame(0x30, 0x41, kind, payload)


@pytest.mark.parametrize(
    ("command", "payload", "expected"),
    [
        (power.read_power(), b"0200d60000040002", "power_save"),
        (identity.read_model(), b"C3175034303320200041", "P403"),
        (identity.read_serial(), b"A316310A32", "1?2"),
        (identity.read_firmware(), b"CB020000R2.401  ", "R2.401"),
        (identity.read_firmware_revision(), b"C13F52312E3030304142", "R1.000AB"),
        (identity.read_mac(), b"C32AFF0204D49234000A0B", "d4:92:34:00:0a:0b"),
        (keys.press_key("menu"), b"00C210002003", None),
        (inputs.set_current_input_name("x"), b"CB000100", None),
        (health.read_timing(), b"4E0312A91770", health.Timing(True, 47.77, 60)),
        (clock.read_clock(), b"C31100000000000000", clock.Clock(None, False)),
    ],
)
def test_replies_in_all_their_printed_forms(command, payload, expected):
    assert command.is_answered_by(reply(payload))
    assert command.decode(reply(payload)) == expected


@pytest.mark.parametrize(
    ("command", "payload", "error"),
    [
        (power.read_power(), b"0201D60000040001", RefusedError),
        (power.read_power(), b"0200D60000040009", BadReplyError),
        (power.read_power(), b"0200D600000400G1", BadReplyError),
        (identity.read_serial(), b"C3162020", RefusedError),
        (identity.read_mac(), b"C32A000204000000000000", RefusedError),
        (inputs.read_tv_channel(), b"C22C", RefusedError),
        (inputs.read_terminals(), b"CB0F000000", RefusedError),
    ],
)
def test_replies_without_a_value(command, payload, error):
    with pytest.raises(error):
        command.decode(reply(payload))


@pytest.mark.skipif("NEC_VECTORS" not in os.environ, reason="NEC_VECTORS names no file")
def test_collected_frames():
    vectors = json.loads(Path(os.environ["NEC_VECTORS"]).read_text())
    assert {vector["valid"] for vector in vectors} == {True, False}
    for vector in vectors:
        raw = bytes.fromhex(vector["hex"])
        parsed = [
            (bytes(f), f.payload.decode(), f.is_reply) for f in NecParser().feed(raw)
        ]
        expected = [(raw, vector.get("payload"), vector["direction"] == "from_display")]
        assert parsed == (expected if vector["valid"] else []), vector["name"]
