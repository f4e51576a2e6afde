"""A brand's features, and the order that their dependencies give."""

from collections.abc import Iterable, Mapping
from functools import cache

from .feature import Driver, Feature


class FeatureTable(dict[str, Feature]):
    """Features by key, in the order of exploration."""

    def __init__(self, rows: Iterable[Feature]) -> None:
        super().__init__((row.key, row) for row in rows)
        #: Those that are explored and kept up to date.
        self.routine = {key: row for key, row in self.items() if not row.on_demand}
        self.settings = {key: row for key, row in self.items() if row.topic}
        self.position = {key: index for index, key in enumerate(self)}
        #: All that a feature depends on, and all that depends on it.
        self.all_parents = {key: self._parents(key, self) for key in self}
        self.all_dependents = self._dependents(self.all_parents, self)
        #: The same as the routine ones see it. Only those are polled, or in a scene.
        self.parents = self.all_parents | {
            key: self._parents(key, self.routine) for key in self.routine
        }
        self.dependents = self._dependents(self.parents, self.routine)
        #: Sorts what others depend on first, then their values, then the rest.
        self.write_order = {key: self._write_order(key) for key in self}
        self.network_hazards = {
            key: row.network_hazard for key, row in self.items() if row.network_hazard
        }

    def _parents(self, key: str, among: Mapping[str, Feature]) -> frozenset[str]:
        direct = frozenset(filter(among.__contains__, self[key].depends_on))
        return direct.union(*(self._parents(each, among) for each in direct))

    def _dependents(
        self, parents: Mapping[str, frozenset[str]], among: Iterable[str]
    ) -> dict[str, tuple[str, ...]]:
        found = dict.fromkeys(self, tuple[str, ...]())
        for key in among:
            for parent in parents[key]:
                found[parent] += (key,)
        return found

    def _write_order(self, key: str) -> tuple[bool, bool, int, int]:
        dependents = self.dependents if key in self.routine else self.all_dependents
        is_leaf, depth = not dependents[key], len(self.all_parents[key])
        stands_alone = is_leaf and not self.parents[key]
        return is_leaf, stands_alone, 0 if stands_alone else depth, self.position[key]


@cache
def table_of(driver: Driver, opted_in: frozenset[str] = frozenset()) -> FeatureTable:
    """Return a brand's table, with the optional features that the user wants."""
    return FeatureTable(
        row for row in driver.features if not row.optional or row.key in opted_in
    )
