"""Turns the library's errors into translated ones, and guards risky changes."""

import asyncio
from collections.abc import Awaitable, Iterable, Iterator
from contextlib import contextmanager

from homeassistant.core import Context, HomeAssistant
from homeassistant.exceptions import (
    HomeAssistantError,
    ServiceValidationError,
    Unauthorized,
)

from ..const import DOMAIN
from ..control import ControlError, InvalidValueError


@contextmanager
def translated_errors(name: str) -> Iterator[None]:
    """Raise errors about the display called `name` in the user's language."""
    try:
        yield
    except ControlError as err:
        kind = (
            ServiceValidationError
            if isinstance(err, InvalidValueError)
            else HomeAssistantError
        )
        raise kind(
            translation_domain=DOMAIN,
            translation_key=err.reason,
            translation_placeholders={"name": name, **err.details},
        ) from err


async def async_require_admin(hass: HomeAssistant, context: Context | None) -> None:
    """Turn away users who are not administrators. Automations have no user."""
    if context and context.user_id:
        user = await hass.auth.async_get_user(context.user_id)
        if user is None or not user.is_admin:
            raise Unauthorized(context=context)


async def all_of[T](jobs: Iterable[Awaitable[T]]) -> list[T]:
    """Run jobs side by side. One that fails does not cut the others short."""
    results = []
    for outcome in await asyncio.gather(*jobs, return_exceptions=True):
        if isinstance(outcome, BaseException):
            raise outcome
        results.append(outcome)
    return results
