"""Serves a line on loopback TCP or on a pseudo-terminal."""

import asyncio
from contextlib import suppress
from ipaddress import ip_address
import os
import socket
import struct
import tty

from .line import Line

#: Time for the acknowledgement of a power-off to get out before the port goes down.
SHUTDOWN_TIME = 0.5
#: Bridges can be set to send their MAC address, as bytes.
_REGISTRATION = bytes.fromhex("9CA525C1E28F")


class TcpPort:
    """A LAN port with one client slot."""

    def __init__(self, line: Line, host: str = "127.0.0.1", port: int = 0) -> None:
        if not ip_address(host).is_loopback:
            raise ValueError(f"{host} is not a loopback address")
        self.line = line
        self.host, self.port = host, port
        self.connections = 0
        self._loop = asyncio.get_running_loop()
        # Keeps the number ours while nothing listens, so that connecting is refused.
        self._reservation = self._bind()
        self.port = self._reservation.getsockname()[1]
        self._listener: socket.socket | None = None
        self._client: socket.socket | None = None
        self._ignored: list[socket.socket] = []
        self._timers: dict[str, asyncio.TimerHandle] = {}
        self._plugged_in = True
        line.transmit = self._transmit
        line.on_power_change = lambda: self._after("power", SHUTDOWN_TIME)
        self._review()

    @property
    def is_connected(self) -> bool:
        """Whether a controller holds the slot."""
        return self._client is not None

    def hang_up(self, *, reset: bool = False) -> None:
        """Close the controller's connection from this side."""
        if client := self._release():
            if reset:
                client.setsockopt(
                    socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0)
                )
            client.close()
        self._review()

    def unplug(self, *, quietly: bool = False) -> None:
        """Leave the network. Quietly, as when mains fails, nothing is closed."""
        self._plugged_in = False
        if quietly and (client := self._release()):
            self._ignored.append(client)
        self._review()

    def plug_in(self) -> None:
        """Come back."""
        self._plugged_in = True
        self.line.restore_mains()
        self._review()

    def close(self) -> None:
        """Stop serving."""
        self.unplug()
        self.line.close()
        for timer in self._timers.values():
            timer.cancel()
        for each in (*self._ignored, self._reservation):
            each.close()

    def _bind(self) -> socket.socket:
        bound = socket.socket(socket.AF_INET6 if ":" in self.host else socket.AF_INET)
        bound.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        bound.setblocking(False)
        bound.bind((self.host, self.port))
        return bound

    def _after(self, name: str, delay: float) -> None:
        if name in self._timers:
            self._timers[name].cancel()
        self._timers[name] = self._loop.call_later(delay, self._ring, name)

    def _ring(self, name: str) -> None:
        del self._timers[name]
        if name == "idle":
            self.hang_up(reset=self.line.quirks.idle_reset)
        elif name == "heartbeat" and self._client:
            self._transmit(_REGISTRATION)
            self._after(name, self.line.quirks.heartbeat)
        self._review()

    @property
    def is_taken(self) -> bool:
        """Whether another controller would be turned away."""
        return self._client is not None or "release" in self._timers

    def _review(self) -> None:
        """Listen, or stop listening, as the present state demands."""
        is_up = self._plugged_in and self.line.displays[0].is_on_network
        if not is_up and (client := self._release()):
            client.close()
        listening = is_up and not (
            self.is_taken and self.line.quirks.second_client == "refuse"
        )
        if listening and self._listener is None:
            self._listener = self._bind()
            self._listener.listen()
            self._loop.add_reader(self._listener, self._accept, self._listener)
        elif self._listener and not listening:
            self._loop.remove_reader(self._listener)
            self._listener.close()
            self._listener = None

    def _release(self) -> socket.socket | None:
        client, self._client = self._client, None
        if client:
            self._loop.remove_reader(client)
        return client

    def _accept(self, listener: socket.socket) -> None:
        client, _ = listener.accept()
        client.setblocking(False)
        client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        manner = self.line.quirks.second_client
        if self.is_taken and manner == "ignore":
            self._ignored.append(client)
        elif self.is_taken and manner != "replace":
            if manner == "text":
                client.send(b"Port is in use\r\n")
                client.shutdown(socket.SHUT_WR)
                self._ignored.append(client)
                return
            client.close()
        else:
            if previous := self._release():
                previous.close()
            self._client = client
            self.connections += 1
            if self.line.quirks.greets:
                client.send(b"\xff\xfb\x03\r\nSerial bridge, port 1, 9600 8N1\r\n")
            if self.line.quirks.registers:
                client.send(_REGISTRATION)
            if self.line.quirks.heartbeat:
                self._after("heartbeat", self.line.quirks.heartbeat)
            self._loop.add_reader(client, self._read, client)
            self._after("idle", self.line.quirks.idle_timeout)
            self._review()

    def _read(self, client: socket.socket) -> None:
        data = b""
        with suppress(ConnectionError):
            data = client.recv(4096)
        if data:
            self._after("idle", self.line.quirks.idle_timeout)
            self.line.receive(data)
        else:
            self._after("release", self.line.quirks.slot_release)
            self.hang_up()

    def _transmit(self, data: bytes) -> None:
        if self._client:
            with suppress(OSError):
                self._client.send(data)


class TerminalPort:
    """A pseudo-terminal that stands in for a serial adapter."""

    def __init__(self, line: Line) -> None:
        self.line = line
        self._loop = asyncio.get_running_loop()
        # The far end stays open too, so that a client's close does not hang up.
        self._ends: tuple[int, ...] = os.openpty()
        near, far = self._ends
        tty.setraw(far)
        os.set_blocking(near, False)
        self.path = os.ttyname(far)
        line.transmit = self._transmit
        self._loop.add_reader(near, self._read)

    def close(self) -> None:
        """Unplug the adapter."""
        self.line.close()
        if self._ends:
            self._loop.remove_reader(self._ends[0])
        for end in self._ends:
            os.close(end)
        self._ends = ()

    def _read(self) -> None:
        with suppress(BlockingIOError):
            self.line.receive(os.read(self._ends[0], 4096))

    def _transmit(self, data: bytes) -> None:
        with suppress(BlockingIOError):
            os.write(self._ends[0], data)
