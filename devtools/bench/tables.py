"""Prints figures as Markdown."""

from collections.abc import Iterable, Sequence


def print_table(heading: str, rows: Iterable[str]) -> None:
    """Print a table whose cells are joined by bars."""
    lines = (
        f"| {row} |"
        for row in (heading, " | ".join("---" for _ in heading.split("|")), *rows)
    )
    print(*lines, sep="\n", end="\n\n")


def print_targets(targets: Sequence[tuple[str, float, float]]) -> bool:
    """Print each name, result and limit, and tell whether any is missed."""
    print_table(
        "Measure | Result | Target",
        (
            f"{name} | {value:.3g}{' MISSED' if value > limit else ''} | ≤ {limit:g}"
            for name, value, limit in targets
        ),
    )
    return any(value > limit for _, value, limit in targets)
