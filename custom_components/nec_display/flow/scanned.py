"""Decides which of the addresses that a scan found are worth offering."""

from collections.abc import Mapping
from dataclasses import replace

from ..control import Found, SearchResult, TcpEndpoint
from ..runtime.identity import have_one_serial


def without_repeats(
    results: Mapping[TcpEndpoint, SearchResult],
) -> dict[TcpEndpoint, SearchResult]:
    """Leave each display at one address: the one with the fewest others.

    A tile with an address of its own may also answer through those before it.
    """
    own: dict[TcpEndpoint, SearchResult] = {}
    taken: list[Found] = []
    for endpoint in sorted(results, key=lambda each: len(results[each].displays)):
        findings = results[endpoint]
        new = [
            found
            for found in findings.displays
            if not any(have_one_serial(each, found) for each in taken)
        ]
        if new:
            own[endpoint] = replace(findings, displays=new)
            taken += new
    return {each: own[each] for each in results if each in own}
