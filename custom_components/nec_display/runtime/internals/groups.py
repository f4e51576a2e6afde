"""What lets a wall's entities list their tiles. They work without it."""

from homeassistant.helpers.entity import Entity
from homeassistant.helpers.group import IntegrationSpecificGroup


def show_members(entity: Entity, unique_ids: list[str]) -> None:
    """Make an entity a group. The first call must come before it is added."""
    if not isinstance(entity.group, IntegrationSpecificGroup):
        entity.group = IntegrationSpecificGroup(entity, unique_ids)
    elif entity.group.member_unique_ids != unique_ids:
        entity.group.member_unique_ids = unique_ids
