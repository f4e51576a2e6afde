import asyncio
from itertools import count

import pytest

from homeassistant.setup import async_setup_component

from ..rig import DOMAIN


class RefusedError(Exception):
    """Holds the translation key of a command's error, or else its code."""


class Feed(dict):
    """The newest parts of a subscription."""

    def __init__(self, message_id):
        self.id, self.messages = message_id, []


class Socket:
    """A card's connection. It reads all the time, or it would miss its heartbeat."""

    def __init__(self, client):
        self._client, self._ids = client, count(1)
        self._results, self._feeds = {}, {}
        self.reading = asyncio.create_task(self._read())

    async def _read(self):
        async for raw in self._client:
            message = raw.json()
            if message["type"] == "result":
                self._results[message["id"]].set_result(message)
            else:
                self._feeds[message["id"]].update(message["event"])
                self._feeds[message["id"]].messages.append(message["event"])

    async def send(self, kind, **fields):
        number = next(self._ids)
        self._feeds[number] = Feed(number)
        self._results[number] = asyncio.get_running_loop().create_future()
        kind = kind if kind == "unsubscribe_events" else f"{DOMAIN}/{kind}"
        await self._client.send_json({"id": number, "type": kind, **fields})
        if error := (await self._results[number]).get("error"):
            assert "{" not in error["message"] or "translation_key" not in error
            raise RefusedError(error.get("translation_key") or error["code"])
        await asyncio.sleep(0.01)
        return self._feeds[number]

    async def end(self, feed):
        await self.send("unsubscribe_events", subscription=feed.id)


def refused(reason):
    return pytest.raises(RefusedError, match=f"^{reason}$")


@pytest.fixture
async def connect(
    rig, hass_ws_client, hass_read_only_user, hass_read_only_access_token
):
    """Connect as an administrator, or as a user with a policy for entities."""
    sockets = []

    async def open_socket(policy=None):
        assert await async_setup_component(rig.hass, DOMAIN, {})
        arguments = ()
        if policy is not None:
            hass_read_only_user.mock_policy({"entities": policy})
            arguments = (rig.hass, hass_read_only_access_token)
        sockets.append(Socket(await hass_ws_client(*arguments)))
        return sockets[-1]

    yield open_socket
    for each in sockets:
        each.reading.cancel()
