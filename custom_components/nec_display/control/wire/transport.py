"""The two ways to reach displays: TCP and a serial port."""

import asyncio
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
import errno
from ipaddress import ip_address
import os
import socket
from typing import ClassVar
from urllib.parse import urlsplit

import aiohappyeyeballs
import serialx
from serialx.common import UnknownUriScheme

from .. import tuning
from ..errors import ConnectionDeniedError, PortError, UnreachableError

DEFAULT_PORT = 7142
DEFAULT_BAUD_RATE = 9600

_PROBLEMS = {
    errno.ENOENT: "port_missing",
    errno.EACCES: "port_denied",
    errno.EPERM: "port_denied",
    errno.EBUSY: "port_busy",
    errno.ENOTTY: "not_a_port",
    errno.EISDIR: "not_a_port",
}

type ProtocolFactory = Callable[[], asyncio.Protocol]


@dataclass(frozen=True)
class TcpEndpoint:
    """A display's LAN port, or a serial bridge."""

    host: str
    port: int = DEFAULT_PORT

    reopen_delay: ClassVar[float] = tuning.TCP_REOPEN_DELAY
    is_local_port: ClassVar[bool] = False

    def __str__(self) -> str:
        host = f"[{self.host}]" if ":" in self.host else self.host
        return host if self.port == DEFAULT_PORT else f"{host}:{self.port}"

    @property
    def url(self) -> str:
        """The endpoint as it would be typed in place of a serial port."""
        return f"socket://{self.host}:{self.port}"

    async def open(self, factory: ProtocolFactory) -> None:
        """Connect a protocol. An address that is silent holds up no other."""
        loop = asyncio.get_running_loop()
        try:
            # Cancelled, asyncio's own race may leave a socket holding the only slot.
            connected = await aiohappyeyeballs.start_connection(
                await self._addresses(), happy_eyeballs_delay=tuning.NEXT_ADDRESS_AFTER
            )
            await loop.create_connection(factory, sock=connected)
        except (OSError, UnicodeError) as err:
            # For a name with several addresses, the errors are joined into one text.
            if f"[Errno {errno.ECONNREFUSED}]" in str(err):
                raise ConnectionDeniedError from err
            raise UnreachableError(cause=err) from err

    async def _addresses(self) -> Sequence[aiohappyeyeballs.AddrInfoType]:
        """Only a name needs a thread to look it up."""
        with suppress(ValueError):
            ip_address(self.host)
            return socket.getaddrinfo(self.host, self.port, type=socket.SOCK_STREAM)
        return await asyncio.get_running_loop().getaddrinfo(
            self.host, self.port, type=socket.SOCK_STREAM
        )

    async def aliases(self) -> set[str]:
        """Return names that every spelling of this endpoint has one of."""
        hosts = {self.host}
        with suppress(OSError, UnicodeError):
            async with asyncio.timeout(tuning.RESOLVE_TIMEOUT):
                found = await self._addresses()
            hosts.update(str(address[0]) for *_, address in found)
        return {TcpEndpoint(host, self.port).url for host in hosts}


@dataclass(frozen=True)
class SerialEndpoint:
    """A serial port at 8N1, by path or by any URL that serialx knows."""

    device: str
    baud_rate: int = DEFAULT_BAUD_RATE

    reopen_delay: ClassVar[float] = tuning.SERIAL_REOPEN_DELAY

    def __str__(self) -> str:
        # The query of a URL can hold a key.
        return self.device.partition("?")[0]

    @property
    def is_local_port(self) -> bool:
        """Whether it is surely a cable, and no way to a display's network port."""
        return "://" not in self.device

    async def open(self, factory: ProtocolFactory) -> None:
        """Connect a protocol."""
        if bridge := self._plain_bridge:
            await bridge.open(factory)
            return
        try:
            await serialx.create_serial_connection(
                asyncio.get_running_loop(), factory, self.device, self.baud_rate
            )
        except ConnectionRefusedError as err:
            raise ConnectionDeniedError from err
        except Exception as err:
            # Each serialx backend has error classes of its own.
            cause = str(err).replace(self.device, str(self))
            raise PortError(self._problem(err), cause) from err

    @property
    def _plain_bridge(self) -> TcpEndpoint | None:
        with suppress(ValueError):
            url = urlsplit(self.device)
            if url.scheme in {"socket", "tcp"} and url.hostname and url.port:
                return TcpEndpoint(url.hostname, url.port)
        return None

    def _problem(self, error: Exception) -> str:
        if isinstance(error, UnknownUriScheme):
            is_esphome = self.device.startswith("esphome")
            return "needs_esphome" if is_esphome else "unknown_scheme"
        if "://" in self.device:
            return "cannot_reach_bridge"
        # `termios.error` is no `OSError`, but also has its number first.
        number = next(iter(error.args), None)
        return next((v for k, v in _PROBLEMS.items() if k == number), "cannot_open")

    async def aliases(self) -> set[str]:
        """Return names that every spelling of this endpoint has one of."""
        if bridge := self._plain_bridge:
            return await bridge.aliases()
        return {self.device, await asyncio.to_thread(os.path.realpath, self.device)}


type Endpoint = TcpEndpoint | SerialEndpoint
