"""Turns the library's errors into translated ones, and guards risky changes."""

import asyncio
from collections.abc import Awaitable, Callable, Iterable, Iterator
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


async def async_is_admin(hass: HomeAssistant, context: Context | None) -> bool:
    """Tell whether a call is an administrator's. Automations have no user, and pass."""
    if not (context and context.user_id):
        return True
    user = await hass.auth.async_get_user(context.user_id)
    return user is not None and user.is_admin


async def async_require_admin(hass: HomeAssistant, context: Context | None) -> None:
    """Turn away users who are not administrators."""
    if not await async_is_admin(hass, context):
        raise Unauthorized(context=context)


async def async_permissions(
    hass: HomeAssistant, context: Context | None
) -> Callable[[str, str], bool]:
    """Return what tells whether a call's user may do something with an entity."""
    if not (context and context.user_id):
        return lambda _entity_id, _policy: True
    if (user := await hass.auth.async_get_user(context.user_id)) is None:
        raise Unauthorized(context=context)
    return user.permissions.check_entity


async def all_of[T](jobs: Iterable[Awaitable[T]]) -> list[T]:
    """Run jobs side by side. One that fails does not cut the others short."""
    results = []
    for outcome in await asyncio.gather(*jobs, return_exceptions=True):
        if isinstance(outcome, BaseException):
            raise outcome
        results.append(outcome)
    return results
