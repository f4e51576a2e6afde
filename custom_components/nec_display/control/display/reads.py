"""Which of a display's values are to be read once, and which are being read."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import takewhile
from typing import NamedTuple

from ..wire.work import Priority


class Read(NamedTuple):
    """A value that is due. Within a priority, the lowest rank is read first."""

    priority: Priority
    rank: int
    not_before: float
    key: str


@dataclass(eq=False, slots=True)
class ReadUnderWay:
    """A poll or a read that has begun."""

    key: str
    #: What was due when it began. Whatever is asked for later takes another read.
    serves: Read | None
    #: The value may have changed since it began, so its result must not be used.
    is_outdated: bool = False


class Reads:
    """At most one read is due for each feature, so these need no limit."""

    def __init__(self) -> None:
        self.due: dict[str, Read] = {}
        self._under_way: list[ReadUnderWay] = []
        self._in_order: dict[Priority, list[Read]] | None = None

    def put(self, read: Read) -> None:
        """Make a read due, in place of any for its feature."""
        self.due[read.key] = read
        self._in_order = None

    def drop(self, key: str) -> None:
        """Do without a read."""
        if self.due.pop(key, None):
            self._in_order = None
            if not self.due:
                # Frees the table, which exploring made large.
                self.due.clear()

    @contextmanager
    def begin(self, key: str, now: float) -> Iterator[ReadUnderWay]:
        """Follow a read for as long as it takes."""
        due = self.due.get(key)
        read = ReadUnderWay(key, due if due and due.not_before <= now else None)
        self._under_way.append(read)
        try:
            yield read
        finally:
            self._under_way.remove(read)

    def finish(self, read: ReadUnderWay) -> None:
        """Record that a value was read, or cannot be."""
        if self.due.get(read.key) is read.serves:
            self.drop(read.key)
        # One that it has overtaken may be holding an older value.
        for earlier in takewhile(lambda each: each is not read, self._under_way):
            earlier.is_outdated |= earlier.key == read.key

    def outdate(self, is_affected: Callable[[str], bool]) -> None:
        """Spoil the reads under way of values that may just have changed."""
        for read in self._under_way:
            if is_affected(read.key):
                read.is_outdated = True

    def is_under_way(self, read: Read) -> bool:
        """Tell whether a due read has begun."""
        return any(each.serves is read for each in self._under_way)

    def by_priority(self) -> dict[Priority, list[Read]]:
        """Return the due reads of each priority, in their order."""
        if self._in_order is None:
            self._in_order = {}
            for read in sorted(self.due.values()):
                self._in_order.setdefault(read.priority, []).append(read)
        return self._in_order
