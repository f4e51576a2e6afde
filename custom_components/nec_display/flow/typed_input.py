"""Reads addresses, monitor IDs and subnets as people type them."""

from ipaddress import IPv4Address, IPv4Network, ip_address
import re
import unicodedata
from urllib.parse import urlsplit

from ..control import MAX_SCAN_ADDRESSES, MONITOR_IDS, InvalidValueError, TcpEndpoint

_WEB_SCHEMES = {"http", "https"}
#: Each with its usual port. Most bridges have none.
_BRIDGE_SCHEMES = {"socket": 0, "tcp": 0, "rfc2217": 0, "telnet": 23}
_HOST_NAME = re.compile(r"[\w-]{1,63}(\.[\w-]{1,63})*")
_DOTTED_NUMBERS = re.compile(r"[0-9.]+")
#: What comes along when a path or URL is copied out of a text.
_WRAPPING = " \t\r\n\xa0\u3000\"'`<>«»„“”\u2018\u2019\u201a「」"
#: A URL, also with a slash too few or backslashes.
_URL = re.compile(r"([a-z][a-z0-9+-]*)\s*:\s*[/\\]{1,2}\s*(.*)", re.IGNORECASE)
_DEVICE = re.compile(r"dev/(.+)|(tty[A-Z]+[0-9]+)")
#: Full-width ASCII and dashes. Any other character may be part of a device's name.
_MISTYPED = re.compile("[\uff01-\uff5e\u2010-\u2015\u2212]")


def _visible(text: str) -> str:
    return "".join(each for each in text if unicodedata.category(each) != "Cf")


def _plain(text: str) -> str:
    """Undo full-width characters, invisible ones and typographic dashes."""
    text = unicodedata.normalize("NFKC", text).replace("。", ".").replace("、", ",")
    return re.sub("[\u2010-\u2015\u2212\u301c~]", "-", _visible(text)).strip()


def _items(text: str, joiner: str) -> list[str]:
    """Split a list. Spaces around the pattern `joiner` do not separate items."""
    joined = re.sub(rf"\s*({joiner})\s*", r"\1", _plain(text))
    return re.split(r"[,;\s]+", joined.strip(",; "))


def _host(text: str) -> str:
    if _DOTTED_NUMBERS.fullmatch(text):
        # Display menus pad with zeros, which a resolver would read as octal.
        return str(ip_address(".".join(str(int(part)) for part in text.split("."))))
    if ":" in text:
        return str(ip_address(text))
    if not _HOST_NAME.fullmatch(text):
        raise ValueError
    return text


def parse_address(text: str, port: int) -> TcpEndpoint:
    """Read a host, `host:port`, an IPv6 address or a pasted URL."""
    text = re.sub(r"\s*([.:])\s*", r"\1", _plain(text))
    try:
        if text.count(":") > 1 and not re.search(r"[\[/]", text):
            return TcpEndpoint(_host(text), port)
        url = urlsplit(text if "://" in text else f"//{text}")
        # The display's web page is on 80 or 443, which are not its control port.
        is_web_port = url.scheme in _WEB_SCHEMES and url.port in {80, 443}
        if url.port == 0:
            raise ValueError
        host = _host((url.hostname or "").removesuffix("."))
        return TcpEndpoint(host, port if is_web_port else url.port or port)
    except ValueError:
        raise InvalidValueError("invalid_host") from None


def parse_serial_port(text: str) -> str | TcpEndpoint:
    """Read a path or a URL. A bridge's plain address is a network address."""
    # A query holds names and keys, which must stay as they are.
    typed, mark, query = _visible(text).strip(_WRAPPING).partition("?")
    text = _MISTYPED.sub(lambda match: _plain(match[0]), typed)
    if not text:
        raise InvalidValueError("no_serial_port")
    if url := _URL.fullmatch(text):
        scheme, rest = url[1].lower(), url[2]
        if scheme not in _BRIDGE_SCHEMES:
            return f"{scheme}://{rest}{mark}{query}"
        bridge = _bridge(rest, _BRIDGE_SCHEMES[scheme])
        if scheme == "telnet":
            return bridge
        host = f"[{bridge.host}]" if ":" in bridge.host else bridge.host
        return f"{scheme}://{host}:{bridge.port}{mark}{query}"
    if device := _DEVICE.fullmatch(text):
        return f"/dev/{device[1] or device[2]}"
    is_address = not text.startswith("/") and re.search(r"[.:]\s*\w", _plain(text))
    return _bridge(text, 0) if is_address else text


def _bridge(text: str, usual_port: int) -> TcpEndpoint:
    # As `telnet` takes it, with a space before the port.
    text = re.sub(r"(?<=\w)\s+(?=[0-9]+$)", ":", text)
    if not (bridge := parse_address(text, usual_port)).port:
        raise InvalidValueError("no_bridge_port")
    return bridge


def parse_monitor_ids(text: str) -> list[int]:
    """Read IDs and ranges, such as `1-4, 7`."""
    found: set[int] = set()
    for part in _items(text, "-"):
        if (match := re.fullmatch(r"([0-9]{1,3})(?:-([0-9]{1,3}))?", part)) is None:
            raise InvalidValueError("invalid_ids")
        first, last = sorted((int(match[1]), int(match[2] or match[1])))
        found.update(range(first, last + 1))
    if not found.issubset(MONITOR_IDS):
        raise InvalidValueError("invalid_ids")
    return sorted(found)


def _span(text: str) -> range:
    """Return the addresses of a subnet, a range or a pattern, as numbers."""
    if match := re.fullmatch(r"((?:[0-9]+\.){1,3})[*xX](?:\.[*xX])*", text):
        known = match[1].count(".")
        text = f"{match[1]}{'.'.join('0' * (4 - known))}/{8 * known}"
    first, dash, last = text.partition("-")
    if dash:
        last = last if "." in last else f"{first.rpartition('.')[0]}.{last}"
        low, high = sorted(int(IPv4Address(_host(each))) for each in (first, last))
        return range(low, high + 1)
    address, slash, prefix = text.partition("/")
    network = IPv4Network(_host(address) + slash + prefix, strict=False)
    # The first and last address of a subnet are no hosts.
    edge = int(network.num_addresses > 2)
    return range(int(network[0]) + edge, int(network[-1]) + 1 - edge)


def parse_subnets(text: str) -> list[str]:
    """Return the hosts of `192.168.1.0/24`, `192.168.1.10-50` or `192.168.1.*`."""
    try:
        spans = dict.fromkeys(map(_span, _items(text, "[/-]")))
    except ValueError:
        raise InvalidValueError("invalid_subnet") from None
    if sum(map(len, spans)) > MAX_SCAN_ADDRESSES:
        raise InvalidValueError("subnet_too_large")
    return list(dict.fromkeys(str(IPv4Address(n)) for each in spans for n in each))
