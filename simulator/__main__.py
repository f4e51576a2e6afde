"""Serves simulated displays until interrupted."""

import argparse
import asyncio
from contextlib import closing, suppress
from dataclasses import fields
from pathlib import Path
import sys
from typing import Any, Literal, get_args, get_origin

from . import diagnostics
from .jvc import JvcDisplay
from .line import Line
from .nec import NecDisplay
from .ports import TcpPort, TerminalPort
from .profiles import PROFILES
from .quirks import DisplayQuirks, JvcQuirks, LineQuirks
from .state import POWER_SAVE

JVC = "RS-840UD"
FOLLOW_INTERVAL = 0.5
MODELS = (*PROFILES, JVC)
SWITCHES = sorted(
    {f.name for kind in (LineQuirks, DisplayQuirks, JvcQuirks) for f in fields(kind)}
)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m simulator", description=__doc__)
    add = parser.add_argument
    add(
        "displays",
        nargs="*",
        metavar="MODEL[:ID[-ID]]",
        help=f"{', '.join(MODELS)}; default M551",
    )
    add(
        "--from",
        dest="download",
        type=Path,
        metavar="FILE",
        help="play the displays of a diagnostics download",
    )
    add("--host", default="127.0.0.1", help="a loopback address")
    add("--port", type=int, default=7142, help="the TCP port; 0 picks a free one")
    add("--pty", action="store_true", help="serve a pseudo-terminal instead of TCP")
    add("--standby", action="store_true", help="start switched off")
    add("--power-save", action="store_true", help="start in power save")
    add(
        "--set",
        action="append",
        default=[],
        metavar="[ID:]SWITCH=VALUE",
        help=", ".join(SWITCHES),
    )
    add(
        "--follow",
        type=Path,
        metavar="FILE",
        help="take more switches from this file, one a line, whenever it is written",
    )
    return parser


def _line(specs: list[str], *, on: bool) -> Line:
    placed: list[tuple[str, int]] = []
    for spec in specs:
        model, _, numbers = spec.upper().partition(":")
        first, _, last = (numbers or str(placed[-1][1] + 1 if placed else 1)).partition(
            "-"
        )
        if model not in MODELS or not 1 <= int(first) <= int(last or first) <= 100:
            raise ValueError(
                f"{spec}: expected one of {', '.join(MODELS)}, and IDs from 1 to 100"
            )
        placed += [(model, each) for each in range(int(first), int(last or first) + 1)]
    if all(model == JVC for model, _ in placed):
        return Line([JvcDisplay(each, on=on) for _, each in placed])
    if any(model == JVC for model, _ in placed):
        raise ValueError("NEC and JVC displays cannot share a line")
    return Line([NecDisplay(model, each, on=on) for model, each in placed])


def _value(text: str, kind: Any) -> object:
    if (collection := get_origin(kind)) in {set, list}:
        return collection(int(n.replace("-", ""), 16) for n in text.split(",") if n)
    if get_origin(kind) is dict:
        return {
            each.partition(":")[0]: each.partition(":")[2] or None
            for each in text.split(",")
        }
    if kind is float:
        return float(text)
    literal = get_origin(kind) is Literal
    choices = (
        {each: each for each in get_args(kind)}
        if literal
        else {"on": True, "off": False}
    )
    if text not in choices:
        raise ValueError(f"{text}: expected one of {', '.join(choices)}")
    return choices[text]


def _id_of(display: NecDisplay | JvcDisplay) -> int:
    return display.set_id if isinstance(display, JvcDisplay) else display.monitor_id


def _set_switch(line: Line, setting: str) -> None:
    name, _, text = setting.partition("=")
    only, _, name = name.rpartition(":")
    holders: list[Any] = [] if only else [line.quirks]
    holders += [d.quirks for d in line.displays if not only or _id_of(d) == int(only)]
    matches = [
        (each, f.type) for each in holders for f in fields(each) if f.name == name
    ]
    if not matches:
        raise ValueError(f"{name}: these displays have no such switch")
    for holder, kind in matches:
        setattr(holder, name, _value(text, kind))


def _take_lines(path: Path) -> list[str]:
    """Empty the file, so that the same line can be written again."""
    lines = path.read_text(encoding="utf-8").split() if path.exists() else []
    if lines:
        path.write_text("")
    return lines


async def _follow(line: Line, path: Path) -> None:
    while True:
        for setting in _take_lines(path):
            try:
                _set_switch(line, setting)
            except ValueError as err:
                print(err, file=sys.stderr, flush=True)
        await asyncio.sleep(FOLLOW_INTERVAL)


async def _serve(options: argparse.Namespace) -> None:
    if options.download and (options.displays or options.standby):
        raise ValueError("--from takes the models and their state from the file")
    if options.download:
        line = Line(diagnostics.load(options.download))
    else:
        line = _line(options.displays or ["M551"], on=not options.standby)
    for display in line.displays:
        if options.power_save and isinstance(display, NecDisplay):
            display.power = POWER_SAVE
    for setting in options.set:
        _set_switch(line, setting)
    port = (
        TerminalPort(line) if options.pty else TcpPort(line, options.host, options.port)
    )
    with closing(port):
        address = (
            port.path if isinstance(port, TerminalPort) else f"{port.host}:{port.port}"
        )
        print(f"Serving {len(line.displays)} display(s) on {address}", flush=True)
        await (
            _follow(line, options.follow) if options.follow else asyncio.Event().wait()
        )


def main() -> None:
    """Run the command line."""
    parser = _parser()
    try:
        with suppress(KeyboardInterrupt):
            asyncio.run(_serve(parser.parse_args()))
    except (ValueError, OSError) as err:
        parser.error(str(err))


if __name__ == "__main__":
    main()
