"""Looks for displays on a range of network addresses."""

import asyncio
from collections.abc import Collection
from contextlib import suppress

from .. import tuning
from ..errors import ControlError
from ..features.feature import Driver
from ..wire.pool import LinkPool
from ..wire.transport import TcpEndpoint
from .search import Progress, SearchResult, search


async def scan(
    pool: LinkPool,
    driver: Driver,
    hosts: Collection[str],
    known_serials: Collection[str | None],
    progress: Progress,
) -> dict[TcpEndpoint, SearchResult]:
    """Return the hosts on which a display answers.

    An open port is not enough: NEC projectors use the same one for another protocol.
    """
    limit = asyncio.Semaphore(tuning.SCAN_CONCURRENCY)
    results: dict[TcpEndpoint, SearchResult] = {}
    finished = 0

    async def visit(endpoint: TcpEndpoint) -> None:
        nonlocal finished
        with suppress(ControlError):
            async with limit, pool.borrow(endpoint) as link:
                await link.connect(within=tuning.SCAN_CONNECT_TIMEOUT)
                findings = await search(link, [driver], known_serials=known_serials)
                if findings.displays:
                    results[endpoint] = findings
        finished += 1
        progress(finished / len(hosts))

    endpoints = [TcpEndpoint(host) for host in hosts]
    async with asyncio.TaskGroup() as group:
        for endpoint in endpoints:
            group.create_task(visit(endpoint))
    return {each: results[each] for each in endpoints if each in results}
