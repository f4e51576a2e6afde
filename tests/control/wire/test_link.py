"""What only a hostile or broken peer brings out."""

import asyncio
from contextlib import asynccontextmanager, closing
import socket

import pytest

from custom_components.nec_display.control.errors import (
    ClosedError,
    NotADisplayError,
    OverloadedError,
)
from custom_components.nec_display.control.nec.commands.power import read_power
from custom_components.nec_display.control.tuning import MAX_CALLS_PER_WIRE
from custom_components.nec_display.control.wire.link import Link
from custom_components.nec_display.control.wire.transport import TcpEndpoint
from custom_components.nec_display.control.wire.work import THRICE
from simulator.line import Line
from simulator.nec import NecDisplay
from simulator.ports import TcpPort

pytestmark = pytest.mark.usefixtures("clock", "loopback")


@asynccontextmanager
async def link_to(behaviour):
    async def serve(reader, writer):
        try:
            await behaviour(reader, writer)
        except ConnectionError:
            pass
        finally:
            writer.close()

    async with await asyncio.start_server(serve, "127.0.0.1") as server:
        link = Link(TcpEndpoint(*server.sockets[0].getsockname()))
        yield link
        await link.close()


async def test_an_endless_stream_is_cut_off():
    async def stream(_, writer):
        while True:
            writer.write(bytes(range(256)) * 16)
            await writer.drain()
            await asyncio.sleep(0.01)

    async with link_to(stream) as link:
        with pytest.raises(NotADisplayError):
            await link.send(1, read_power(), THRICE)
        assert not link.connection.is_open


async def test_a_web_server_is_not_a_display():
    async def reject(reader, writer):
        await reader.read(1)
        writer.write(b"HTTP/1.1 400 Bad Request\r\n\r\n")

    async with link_to(reject) as link:
        with pytest.raises(NotADisplayError):
            await link.send(1, read_power(), THRICE)


async def test_the_queue_is_bounded_and_closing_answers_everyone():
    async with link_to(lambda reader, _: reader.read()) as link:
        requests = (
            link.send(1, read_power(), THRICE) for _ in range(MAX_CALLS_PER_WIRE + 1)
        )
        outcomes = asyncio.gather(*requests, return_exceptions=True)
        await asyncio.sleep(1)
    assert [type(e) for e in await outcomes] == [ClosedError] * MAX_CALLS_PER_WIRE + [
        OverloadedError
    ]


@pytest.mark.parametrize("host", ["127.0.0.1", "two.example"])
async def test_closing_at_any_moment_of_connecting_frees_the_slot(host, monkeypatch):
    async def resolve(_, port, **__):
        hosts = ("127.0.0.1", "127.0.0.2")
        return [(socket.AF_INET, socket.SOCK_STREAM, 6, "", (h, port)) for h in hosts]

    monkeypatch.setattr(asyncio.get_running_loop(), "getaddrinfo", resolve)
    with closing(TcpPort(Line([NecDisplay("M551")]))) as port:
        for turns in range(1, 16):
            link = Link(TcpEndpoint(host, port.port))
            connecting = asyncio.create_task(link.connect(within=4))
            for _ in range(turns):
                await asyncio.sleep(0)
            await link.close()
            await asyncio.gather(connecting, return_exceptions=True)
            await asyncio.sleep(5)
            assert not port.is_connected
        assert port.connections > 5
