"""A brand's features, and the order that their dependencies give."""

from collections.abc import Iterable

from .feature import Feature


class FeatureTable(dict[str, Feature]):
    """Features by key, in the order of exploration."""

    def __init__(self, rows: Iterable[Feature]) -> None:
        super().__init__((row.key, row) for row in rows)
        #: Those that are explored and kept up to date.
        self.routine = {key: row for key, row in self.items() if not row.on_demand}
        self.position = {key: index for index, key in enumerate(self)}
        #: All that a feature depends on, and all that depends on it.
        self.parents = {key: self._parents(key) for key in self}
        self.dependents = {
            key: [each for each in self.routine if key in self.parents[each]]
            for key in self
        }
        #: Sorts what others depend on first, then their values, then the rest.
        self.write_order = {key: self._write_order(key) for key in self}
        self.network_hazards = {
            key: row.network_hazard for key, row in self.items() if row.network_hazard
        }

    def _parents(self, key: str) -> frozenset[str]:
        direct = frozenset(self[key].depends_on)
        return direct.union(*map(self._parents, direct))

    def _write_order(self, key: str) -> tuple[bool, bool, int, int]:
        parents, is_leaf = self.parents[key], not self.dependents[key]
        return is_leaf, is_leaf and not parents, len(parents), self.position[key]
