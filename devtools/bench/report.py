"""Prints the tables of docs/performance.md, and fails if a target is missed."""

import argparse
import asyncio
from collections.abc import Callable, Coroutine
from concurrent.futures import ProcessPoolExecutor
import logging
import sys
from typing import Any

from . import alerts, baseline, scenarios, settings, sharing, walls
from .tables import print_table, print_targets

COUNTS = (1, 9, 25, 100)
CHAINS = [(count, gap) for gap in (False, True) for count in COUNTS]

type Scenario = Callable[..., Coroutine[Any, Any, dict[str, float]]]


def _run(scenario: Scenario, arguments: tuple[Any, ...]) -> dict[str, float]:
    logging.getLogger().addHandler(logging.NullHandler())
    return asyncio.run(scenario(*arguments))


def _measure(scenario: Scenario, *arguments: Any) -> dict[str, float]:
    """Run in a fresh process, and alone, so that nothing disturbs the figures."""
    print(f"{scenario.__module__}.{scenario.__name__}{arguments}", file=sys.stderr)
    with ProcessPoolExecutor(1) as pool:
        return pool.submit(_run, scenario, arguments).result()


def main() -> int:
    """Run everything."""
    argparse.ArgumentParser(prog="scripts/bench", description=__doc__).parse_args()
    ours = {each: _measure(scenarios.chain, *each) for each in CHAINS}
    theirs = {each: _measure(baseline.measure, *each) for each in CHAINS}
    outage, wall = _measure(scenarios.outages), _measure(scenarios.wall, 25)
    sizes = {count: _measure(scenarios.footprint, count, False) for count in (10, 100)}
    full = _measure(scenarios.footprint, 100, True)
    waiting = _measure(scenarios.waiting)
    modes = [_measure(scenarios.picture_mode, gap) for gap in (False, True)]
    alike = {count: _measure(scenarios.like_tiles, count) for count in COUNTS[1:]}
    backup, site = _measure(settings.backups), _measure(scenarios.addresses, 100)
    second = [_measure(settings.second_backup, each) for each in ("UN552S", "V801")]
    ticked, topic = _measure(settings.ticked), _measure(settings.topic_again)
    on_tiles = _measure(settings.one_setting, 25)
    as_one, moved = _measure(walls.one_display, 5), _measure(walls.out_of_place)
    busy, fade = _measure(sharing.busy_wire), _measure(sharing.fade)
    flood, new = _measure(sharing.flood), _measure(sharing.new_tiles)
    told = {count: _measure(alerts.told, count) for count in COUNTS}
    by_hand = [_measure(sharing.switched_while_explored, tile) for tile in (1, 5, 9)]

    def growth(name: str) -> float:
        return sizes[100][name] / sizes[10][name]

    waits = [each[phase] for each in ours.values() for phase in ("polling", "probing")]
    fast = [ours[count, False] for count in COUNTS]
    targets = (
        ("Call to frame, p95, worst chain (exchanges)", max(waits), 1.2),
        ("The same while all background work runs (exchanges)", busy["wait"], 1.2),
        ("Off during a fade of four values a second (s)", fade["off"], 2),
        ("1,080 reads at once: the loop's longest stall (s)", flood["stall"], 0.25),
        ("Slider, no gap: writes", max(each["writes"] for each in fast), 10),
        (
            "Slider, no gap: last value after release (s)",
            max(e["late"] for e in fast),
            0.5,
        ),
        ("Remote control noticed, one display (s)", ours[1, False]["remote"], 3),
        ("The same with the gap (s)", ours[1, True]["remote"], 12),
        (
            "On, input, volume on an M551 busy for 4 s and 2 s (s)",
            waiting["script"],
            15,
        ),
        ("Ready to next command, when asking (s)", waiting["lag"], waiting["limit"]),
        ("A new picture mode's values shown (s)", modes[0]["values"], 3),
        ("The same with the gap (s)", modes[1]["values"], 3),
        ("Closed connection shown (s)", outage["shown"], 5),
        ("Recovered after its return (s)", outage["recovered"], 10),
        ("Log lines that announce an outage", outage["warnings"], 1),
        ("25 displays found (s)", ours[25, False]["found"], 20),
        ("Then all 25 media players have a state (s)", ours[25, False]["states"], 10),
        ("Frames to switch off a wall of 25", wall["frames"], 1),
        ("Restart to player, backlight and temperatures (s)", outage["restart"], 3),
        (
            "Polling's share of the wire, worst chain (%)",
            max(e["share"] for e in ours.values()),
            50,
        ),
        ("100 displays at rest (% of a core)", sizes[100]["cpu"], 2),
        ("100 displays, memory added (MB)", sizes[100]["memory"], 33),
        ("Processor time, 100 displays against 10 (×)", growth("cpu"), 10),
        ("Memory, 100 displays against 10 (×)", growth("memory"), 10),
        ("One display explored (s)", ours[1, False]["explored"], 45),
        ("The same with the gap (s)", ours[1, True]["explored"], 220),
        *(
            (f"{count} like tiles explored (s)", alike[count]["explored"], limit)
            for count, limit in ((9, 80), (25, 150), (100, 550))
        ),
        ("9 new tiles: all calendars have a state (s)", new["calendars"], 180),
        ("The same: all have their first backup (s)", new["backups"], 900),
        (
            "One of 9 tiles switched by hand is seen, while explored (s)",
            max(each["seen"] for each in by_hand),
            5,
        ),
        *(
            (
                f"One of {count} tiles switched by hand is seen (s)",
                ours[count, False]["remote"],
                limit,
            )
            for count, limit in ((9, 5), (25, 12), (100, 45))
        ),
        ("A wall of 25 switched by hand, all seen (s)", alike[25]["seen"], 12),
        ("A first backup: exchanges for each value tried", backup["each"], 1.2),
        ("Restore of 10 differences: exchanges", backup["restore"], backup["limit"]),
        ("The same: other writes", backup["other"], 0),
        (
            "A second backup: exchanges for each value that the display has",
            max(each["each"] for each in second),
            1.2,
        ),
        ("Three ticked differences restored (s)", ticked["took"], 10),
        ("One setting on 25 tiles, read back (s)", on_tiles["took"], 10),
        ("A topic that was open before: rows without a value", topic["blank"], 0),
        ("A wall of 25: frames for a setting", as_one["frames"], 1),
        ("Its layout has reached every tile (s)", as_one["layout"], 5),
        ("Its matched backlight has reached every tile (s)", as_one["matched"], 5),
        ("The same after the release of a drag (s)", as_one["dragged"], 8),
        ("One of 9 tiles out of place is seen (s)", moved["seen"], 60),
        (
            "An outage is told, worst chain (s)",
            max(t["outage"] for t in told.values()),
            90,
        ),
        ("100 addresses at rest (% of a core)", site["cpu"], 10),
        ("100 addresses, memory added (MB)", site["memory"], 66),
    )
    is_missed = print_targets(targets)

    noticed = " s, or with the gap ".join(f"{each['noticed']:.1f}" for each in modes)
    print(f"A picture mode chosen by remote control shows within {noticed} s.\n")

    def label(chain: tuple[int, bool]) -> str:
        return f"{chain[0]} | {'yes' if chain[1] else 'no'}"

    compared = {"polling": ".2f", "writes": ".0f", "late": ".2f", "remote": ".1f"}
    print_table(
        "Displays | Gap | Call to frame, p95 (exchanges) | Slider writes"
        " | Last value late (s) | Remote control noticed (s)",
        (
            f"{label(each)} | "
            + " | ".join(
                f"{ours[each][k]:{f}} ({theirs[each][k]:{f}})"
                for k, f in compared.items()
            )
            for each in CHAINS
        ),
    )
    own = {
        "found": ".1f",
        "states": ".1f",
        "explored": ".0f",
        "probing": ".2f",
        "share": ".0f",
    }
    print_table(
        "Displays | Gap | Found (s) | All players have a state (s) | Explored (s)"
        " | Call to frame while probing, p95 (exchanges) | Polling's share (%)",
        (
            f"{label(c)} | " + " | ".join(f"{ours[c][k]:{f}}" for k, f in own.items())
            for c in CHAINS
        ),
    )
    print_table(
        "Displays | Disabled entities | At rest (% of a core) | Memory added (MB)",
        (
            f"{name} | {each['cpu']:.2f} | {each['memory']:.1f}"
            for name, each in (
                ("10 | no", sizes[10]),
                ("100 | no", sizes[100]),
                ("100 | yes", full),
            )
        ),
    )
    print_table(
        "Displays | An outage is told (s) | A fault is told (s)",
        (
            f"{n} | {each['outage']:.0f} | {each['fault']:.0f}"
            for n, each in told.items()
        ),
    )
    return int(is_missed)
