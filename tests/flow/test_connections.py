"""Names, bridges, serial ports and rivals."""

import asyncio
from contextlib import suppress
import errno
import socket
from unittest.mock import patch

import pytest

from ..rig import OFF, VOLUME, warnings_in


async def test_a_name_whose_first_address_is_silent(rig):
    port, loop = rig.serve("UN552S"), rig.hass.loop
    connect = loop.sock_connect

    async def resolve(*_, **__):
        return [
            (socket.AF_INET, socket.SOCK_STREAM, 6, "", (host, port.port))
            for host in ("127.0.0.2", port.host)
        ]

    async def connect_to_the_second(sock, address):
        await (
            connect(sock, address) if address[0] == port.host else asyncio.sleep(999)
        )

    with patch.multiple(loop, getaddrinfo=resolve, sock_connect=connect_to_the_second):
        await rig.flow("network", {"host": "lobby.example", "port": port.port}, {})
        await rig.becomes("media_player", "on", within=10)


async def test_an_unexpected_error_in_connecting_is_an_outage(rig):
    await rig.start("UN552S")
    with patch.object(rig.hass.loop, "sock_connect", side_effect=KeyError) as connect:
        rig.port.hang_up()
        await asyncio.sleep(60)
        assert (rig.state(), connect.call_count < 20) == ("unavailable", True)
    await rig.becomes("media_player", "on", within=10)


@pytest.mark.parametrize(
    "switches", [{"greets": True}, {"registers": True}, {"heartbeat": 5}], ids=str
)
async def test_what_a_bridge_sends_by_itself_proves_nothing(rig, switches, caplog):
    vars(rig.serve("UN552S").line.quirks).update(switches)
    await rig.flow("network", rig.address, {})
    await rig.explored()
    await rig.call("turn_off")
    await asyncio.sleep(100)
    rig.port.hang_up()
    states = rig.history()
    await rig.call("turn_on")
    await asyncio.sleep(100)
    assert (states, warnings_in(caplog)) == (["on"], [])


async def test_nor_does_it_hide_that_no_display_answers(rig):
    rig.serve("UN552S").line.quirks.registers = True
    rig.display.quirks.dead = True
    assert (await rig.flow("network", rig.address))["step_id"] == "troubleshoot"


async def keep_taking_the_slot(rig):
    """Reconnect a second after each loss, as an old Home Assistant would."""
    while True:
        reader, writer = await asyncio.open_connection(rig.port.host, rig.port.port)
        try:
            with suppress(ConnectionError):
                await reader.read()
        finally:
            writer.close()
        await asyncio.sleep(1)


async def test_a_controller_that_keeps_taking_the_slot_is_given_way(rig):
    rig.serve("UN552S").line.quirks.second_client = "replace"
    display = await rig.start()
    rival = asyncio.create_task(keep_taking_the_slot(rig))
    await rig.until(lambda: "contested_connection" in rig.issues(), within=45)
    connections = rig.port.connections
    await asyncio.sleep(600)
    assert rig.port.connections - connections < 20
    await rig.call("volume_set", volume_level=0.4)
    await rig.call("turn_off")
    assert (display.values[VOLUME], display.power) == (40, OFF)
    rival.cancel()
    await rig.until(lambda: not rig.issues(), within=300, every=1)


@pytest.mark.parametrize(
    "typed",
    [
        "{}:{}",
        "socket://{}:{}",
        "TCP://{}:{}/",
        "telnet://{}:{}",
        ' "socket://{}:{}"\n',
        "„ {}:{} “",
        "<socket://{}:{}>",
        "socket:/{}:{}",
        "socket :// {}:{}",
        "{} {}",
    ],
)
async def test_the_serial_form_takes_a_bridges_address(rig, typed):
    port = rig.serve("UN552S")
    await rig.flow("serial", {"device": typed.format(port.host, port.port)}, {})
    await rig.becomes("media_player", "on", within=10)


@pytest.mark.parametrize(
    ("typed", "opened"),
    [
        ("“/dev/ttyUSB9”", "/dev/ttyUSB9"),
        ("「/dev/ttyUSB\uff19」", "/dev/ttyUSB9"),
        ("ttyUSB9", "/dev/ttyUSB9"),
        ("dev/serial/by-path/pci-0:14.0", "/dev/serial/by-path/pci-0:14.0"),
        ("/dev/serial/by-id/usb\u2013Acme™", "/dev/serial/by-id/usb-Acme™"),
        ("esphome://127.0.0.1/?port_name=A~B", "esphome://127.0.0.1/?port_name=A~B"),
    ],
)
async def test_the_serial_form_opens_the_port_that_was_meant(rig, typed, opened):
    with patch("serialx.create_serial_connection", side_effect=OSError) as opening:
        await rig.flow("serial", {"device": typed})
    assert opening.call_args.args[2] == opened


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        (" ", "no_serial_port"),
        ("socket://127.0.0.1", "no_bridge_port"),
        ("127.0.0.1", "no_bridge_port"),
        ("{folder}/ttyUSB9", "port_missing"),
        ("{folder}", "not_a_port"),
        ("{folder}/notes", "not_a_port"),
        ("gopher://127.0.0.1:1", "unknown_scheme"),
        ("esphome://127.0.0.1:1/?port_name=x", "needs_esphome"),
    ],
)
async def test_the_serial_form_names_the_true_cause(rig, tmp_path, typed, cause):
    (tmp_path / "notes").touch()
    result = await rig.flow("serial", {"device": typed.format(folder=tmp_path)})
    assert (result["step_id"], *result["errors"].values()) == ("serial", cause)


@pytest.mark.parametrize(
    ("number", "cause"),
    [
        (errno.EACCES, "port_denied"),
        (errno.EBUSY, "port_busy"),
        (errno.EIO, "cannot_open"),
    ],
)
async def test_and_what_the_system_says_of_a_port(rig, number, cause):
    with patch("serialx.create_serial_connection", side_effect=OSError(number, "")):
        result = await rig.flow("serial", {"device": "/dev/ttyUSB9"})
    assert result["errors"] == {"base": cause}
