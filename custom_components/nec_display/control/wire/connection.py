"""Opens, watches and reopens the connection under a link.

Each connection that ends is reported once, with its reason. What a peer sent before it
hung up tells a display from a bridge that is in use, and from another kind of device.

Bridges send greetings and heartbeats by themselves, and a greeting may cross our first
frame. So bytes count as another device's answers only if they follow each later frame.
"""

import asyncio
from collections.abc import Callable
import re
from typing import cast

from .. import tuning
from ..errors import (
    BridgeTakenError,
    ClosedError,
    ConnectionDeniedError,
    ControlError,
    DisconnectedError,
    LinkError,
    NotADisplayError,
    UnreachableError,
)
from .command import Frame, Parser
from .transport import Endpoint

_OTHER_SERVER = re.compile(rb"HTTP/|SSH-|<!DOCTYPE|<html", re.IGNORECASE)
#: A bridge may greet, or say that its port is in use.
_BRIDGE_TEXT = re.compile(rb"(?=.*[A-Za-z]{3})[ -~\s\0]+", re.DOTALL)
_TELNET_OPTION = re.compile(rb"\xff[\xfb-\xfe].", re.DOTALL)


class _Stream(asyncio.Protocol):
    """One connection's events. A stream that was given up reports nothing."""

    def __init__(
        self, on_data: Callable[[bytes], None], on_lost: Callable[[], None]
    ) -> None:
        self.is_abandoned = False
        self._on_data = on_data
        self._on_lost = on_lost
        self.transport: asyncio.Transport | None = None
        self.made = asyncio.Event()
        self.lost = asyncio.Event()

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self.transport = cast("asyncio.Transport", transport)
        self.made.set()
        if self.is_abandoned:
            self.transport.abort()

    def data_received(self, data: bytes) -> None:
        if not self.is_abandoned:
            self._on_data(data)

    def connection_lost(self, exc: Exception | None) -> None:
        self.lost.set()
        if not self.is_abandoned:
            self._on_lost()

    def abandon(self) -> None:
        self.is_abandoned = True
        if self.transport and not self.lost.is_set():
            self.transport.abort()


class Connection:
    """At most one open connection to an endpoint, as a source of frames."""

    def __init__(
        self,
        endpoint: Endpoint,
        on_frame: Callable[[Frame], None],
        on_close: Callable[[ControlError], None],
    ) -> None:
        self.endpoint = endpoint
        self.is_open = False
        self._on_frame = on_frame
        self._on_close = on_close
        self._loop = asyncio.get_running_loop()
        self._stream: _Stream | None = None
        self._parser: Parser | None = None
        self._not_before = 0.0
        self.opened_at = 0.0
        #: The last attempt failed, so a refusal is not worth a second try.
        self._failing = False
        #: Connections in a row that the peer has closed without a frame.
        self._unanswered = 0
        #: Bytes since the last frame.
        self._noise = 0
        self._noise_at_last_send = 0
        self._sends = 0
        #: How many of our frames in a row, but for each connection's first, drew noise.
        self._noisy_answers = 0
        self._heard_frame = False
        self._first_bytes = b""

    @property
    def is_only_noise(self) -> bool:
        """Whether the peer has shown itself to be some other device."""
        if self._heard_frame or self._noise < tuning.SUSPECT_NOISE:
            return False
        answers = self._noisy_answers + self._last_frame_drew_noise
        is_answering = answers >= tuning.SUSPECT_ANSWERS and not self._has_greeted
        return is_answering or bool(_OTHER_SERVER.match(self._first_bytes))

    @property
    def _last_frame_drew_noise(self) -> bool:
        since_then = self._noise - self._noise_at_last_send
        return self._sends > 1 and since_then >= tuning.SUSPECT_NOISE

    @property
    def has_been_answered(self) -> bool:
        """Whether this connection has carried a frame from a display."""
        return self._heard_frame

    @property
    def _has_greeted(self) -> bool:
        text = _TELNET_OPTION.sub(b"", self._first_bytes)
        has_sent_more = self._noise > len(self._first_bytes)
        return bool(_BRIDGE_TEXT.fullmatch(text)) and not has_sent_more

    async def open(self, *, within: float | None = None) -> None:
        """Connect. With `within`, try once and for no longer than that."""
        await asyncio.sleep(self._not_before - self._loop.time())
        delays = (
            [] if self._failing or within else list(tuning.REFUSED_CONNECTION_DELAYS)
        )
        while True:
            try:
                await self._try_once(within or tuning.CONNECT_TIMEOUT)
            except LinkError as err:
                if not (delays and isinstance(err, ConnectionDeniedError)):
                    self._failing = within is None
                    raise
                await asyncio.sleep(delays.pop(0))
            else:
                self._failing = False
                return

    async def _try_once(self, seconds: float) -> None:
        stream = self._stream = _Stream(self._receive, self._note_closed_by_peer)
        self.opened_at = self._loop.time()
        self._parser = None
        self._noise = 0
        self._sends = 0
        self._heard_frame = False
        self._first_bytes = b""
        try:
            async with asyncio.timeout(seconds):
                await self.endpoint.open(lambda: stream)
                await stream.made.wait()
        except BaseException as err:
            stream.abandon()
            if isinstance(err, TimeoutError):
                raise UnreachableError(cause="timed out") from err
            if isinstance(err, Exception) and not isinstance(err, LinkError):
                # As an outage, callers are told of it, and the next try has to wait.
                raise UnreachableError(cause=repr(err)) from err
            raise
        self.is_open = not stream.is_abandoned

    def send(self, frame: Frame, parser: type[Parser]) -> None:
        """Write a frame, and read what follows with its protocol's parser."""
        if self._last_frame_drew_noise:
            self._noisy_answers += 1
        elif self._sends > 1:
            self._noisy_answers = 0
        self._noise_at_last_send = self._noise
        self._sends += 1
        if not isinstance(self._parser, parser):
            self._parser = parser()
        if self._stream and self._stream.transport:
            try:
                self._stream.transport.write(bytes(frame))
            except Exception as err:  # noqa: BLE001 - each serial backend has its own
                self.drop(UnreachableError(cause=type(err).__name__))

    def _receive(self, data: bytes) -> None:
        self._first_bytes += data[: tuning.MAX_GREETING - len(self._first_bytes)]
        frames = self._parser.feed(data) if self._parser else []
        self._noise = 0 if frames else self._noise + len(data)
        if self._noise > tuning.MAX_NOISE:
            self.drop(NotADisplayError())
        for frame in frames:
            self._heard_frame = True
            self._unanswered = 0
            self._noisy_answers = 0
            self._on_frame(frame)

    def _note_closed_by_peer(self) -> None:
        if not (self._heard_frame or self.is_only_noise):
            self._unanswered += 1
        was_brief = self._loop.time() - self.opened_at < tuning.BRIEF_CONNECTION
        delay = tuning.BRIEF_CONNECTION_DELAY if was_brief else 0
        self.drop(self._reason_for_close(), delay)

    def _reason_for_close(self) -> ControlError:
        """Tell an idle close from a peer that hangs up on everyone."""
        if self.is_only_noise:
            return NotADisplayError()
        if self._unanswered <= tuning.MAX_UNANSWERED_CONNECTIONS:
            return DisconnectedError(sent=False)
        return BridgeTakenError() if self._has_greeted else ConnectionDeniedError()

    def drop(self, reason: ControlError, delay: float | None = None) -> None:
        """End the connection, and keep the next one back for a moment."""
        if self._stream is None or self._stream.is_abandoned:
            return
        self._stream.abandon()
        self.is_open = False
        pause = self.endpoint.reopen_delay if delay is None else delay
        self._not_before = self._loop.time() + pause
        self._on_close(reason)

    async def close(self) -> None:
        """End the connection and wait until the port is free."""
        stream = self._stream
        self.drop(ClosedError())
        self._failing = False
        self._unanswered = 0
        if stream and stream.transport:
            await stream.lost.wait()


async def is_listening(endpoint: Endpoint) -> bool:
    """Tell whether an endpoint takes a connection. Nothing is sent."""
    connection = Connection(endpoint, lambda _: None, lambda _: None)
    try:
        await connection.open()
    except LinkError:
        return False
    finally:
        await connection.close()
    return True
