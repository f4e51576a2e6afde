"""Decides which of the addresses that a scan found are worth offering."""

from collections.abc import Mapping

from ..control import SearchResult, TcpEndpoint
from ..runtime.entries import StoredDisplay


def without_repeats(
    results: Mapping[TcpEndpoint, SearchResult],
) -> dict[TcpEndpoint, SearchResult]:
    """Leave each display at one address: the one with the fewest others.

    A tile with an address of its own may also answer through those before it.
    """
    own: dict[TcpEndpoint, SearchResult] = {}
    taken: list[StoredDisplay] = []
    for endpoint in sorted(results, key=lambda each: len(results[each].displays)):
        findings = results[endpoint]
        new = [
            found
            for found in findings.displays
            if not any(m.model == found.model and m.has_serial_of(found) for m in taken)
        ]
        if new:
            own[endpoint] = SearchResult(findings.driver, new)
            taken += [
                StoredDisplay(d.monitor_id, d.monitor_id, d.model, d.serial, d.mac)
                for d in new
            ]
    return {each: own[each] for each in results if each in own}
