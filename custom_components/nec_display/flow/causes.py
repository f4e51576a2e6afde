"""Names why a wire does not work, in terms of the form that it was entered in."""

from urllib.parse import urlsplit

from ..control import (
    Endpoint,
    LinkError,
    PortError,
    SerialEndpoint,
    TcpEndpoint,
    is_listening,
)

#: The usual advice is about a display's own network port, which a bridge does not use.
_OF_BRIDGE = {
    "cannot_connect": "cannot_reach_bridge",
    "connection_refused": "bridge_refused",
}


async def async_cause(error: LinkError, endpoint: Endpoint, *, is_serial: bool) -> str:
    """Return the key of the form's error."""
    cause = error.problem if isinstance(error, PortError) else error.reason
    if not is_serial or endpoint.is_local_port:
        return cause
    cause = _OF_BRIDGE.get(cause, cause)
    if cause == "cannot_reach_bridge" and await _is_in_another_mode(endpoint):
        return "bridge_not_rfc2217"
    return cause


async def _is_in_another_mode(endpoint: Endpoint) -> bool:
    """A bridge that ignores the handshake times out, just as one that is not there."""
    if not (
        isinstance(endpoint, SerialEndpoint) and endpoint.device.startswith("rfc2217:")
    ):
        return False
    url = urlsplit(endpoint.device)
    return await is_listening(TcpEndpoint(url.hostname or "", url.port or 0))
