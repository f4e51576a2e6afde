"""Gives everyone who talks to an endpoint the same link."""

import asyncio
from collections import Counter
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from .. import tuning
from .link import Link
from .transport import Endpoint


class LinkPool:
    """One link per endpoint, because a display takes one client.

    An unused link is closed but remembered for a while: the gap, a display's pause
    and late replies all outlast a reload.
    """

    def __init__(self) -> None:
        self._links: dict[Endpoint, Link] = {}
        self._users: Counter[Endpoint] = Counter()
        self._unused_since: dict[Endpoint, float] = {}

    @asynccontextmanager
    async def borrow(self, endpoint: Endpoint) -> AsyncIterator[Link]:
        """Use an endpoint's link."""
        loop = asyncio.get_running_loop()
        self._unused_since.pop(endpoint, None)
        for unused, since in list(self._unused_since.items()):
            if loop.time() - since > tuning.LATE_REPLY_WINDOW:
                del self._unused_since[unused], self._links[unused]
        if endpoint not in self._links:
            self._links[endpoint] = Link(endpoint)
        link = self._links[endpoint]
        self._users[endpoint] += 1
        try:
            yield link
        finally:
            self._users[endpoint] -= 1
            if not self._users[endpoint]:
                del self._users[endpoint]
                self._unused_since[endpoint] = loop.time()
                await link.close()
