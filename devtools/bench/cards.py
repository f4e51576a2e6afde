"""Measures the cards in Chromium, and fails if a target is missed."""

import argparse
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path
import re
import sqlite3
from statistics import quantiles
import sys
import tempfile
import time

from playwright.sync_api import Page, expect

from .. import DOMAIN, INTEGRATION
from ..browser import chromium
from ..instance import HOST, Instance, free_port, simulator
from .tables import print_targets

#: Unlike each other, so that the earlier ones are still being explored.
NEW = ("UN552S", "X651UHD", "M551", "M751", "V801", "P461", "UN552S:2", "M551:3")
SITE = ("UN552S:1-100", "--set=reply_time=0.005", "--set=drift=8")
IDLE_SECONDS = 60
#: By entity ID: the hour and the state of each change in a day.
DAILY_CHANGES: dict[str, list[tuple[float, str]]] = {
    r"media_player\..*": [(1, "on"), (11, "off")],
    r"binary_sensor\..*_signal": [
        (1, "on"),
        (4, "off"),
        (5, "on"),
        (11, "unavailable"),
    ],
    r"sensor\..*_temperature_\d": [(1 + n / 6, str(30 + n % 9)) for n in range(60)],
}
#: From a click to the end of the frame that shows it.
CLICK = """(element) => new Promise((resolve) => {
  const started = performance.now();
  element.click();
  requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - started)));
})"""
SCROLL = """async (element) => {
  const times = [];
  for (let top = 0; top < element.scrollHeight; top += 20) {
    element.scrollTop = top;
    times.push(await new Promise(requestAnimationFrame));
  }
  return times.slice(1).map((time, index) => time - times[index]);
}"""

type Target = tuple[str, float, float]


@contextmanager
def _home() -> Iterator[tuple[Instance, Page]]:
    with tempfile.TemporaryDirectory() as name:
        (Path(name) / "custom_components").symlink_to(INTEGRATION.parent)
        instance = Instance(Path(name), free_port())
        with instance.running(), chromium() as browser:
            viewport = {"width": 1400, "height": 900}
            page = browser.new_page(viewport=viewport, locale="en-US")
            page.set_default_timeout(120_000)
            yield instance, page


def _finish_to_player(page: Page, url: str, port: int, name: str | None) -> float:
    page.goto(f"{url}/config/integrations/dashboard")
    page.get_by_role("button", name="Add integration").last.click()
    page.locator("dialog-add-integration").get_by_role("textbox").fill("NEC Dis")
    page.locator("dialog-add-integration").get_by_text(
        "NEC Display", exact=True
    ).click()
    page.get_by_text("Network address").click()
    page.locator("input[name=host]").fill(f"{HOST}:{port}")
    page.get_by_role("button", name="Submit").click()
    page.get_by_text(" · ").last.wait_for()
    page.get_by_role("button", name="Submit").click()
    (finish := page.get_by_role("button", name="finish")).wait_for()
    if name:
        page.locator("step-flow-create-entry").get_by_role("textbox").first.fill(name)
        page.wait_for_timeout(3000)
    started = time.monotonic()
    finish.click()
    page.locator("hui-media-player-entity-row").wait_for()
    return time.monotonic() - started


def _adding() -> Iterator[Target]:
    with ExitStack() as stack:
        ports = [stack.enter_context(simulator(each)) for each in NEW]
        instance, page = stack.enter_context(_home())
        longest = max(
            _finish_to_player(page, instance.url, port, f"TV {n}" if n % 2 else None)
            for n, port in enumerate(ports)
        )
    yield "Finish to the player on the device page (s)", longest, 2


def _record_a_month(instance: Instance) -> None:
    """Write a past into the recorder's database, as if it kept 30 days."""
    now, path = time.time(), instance.folder / "home-assistant_v2.db"
    with closing(sqlite3.connect(path, timeout=60)) as database, database:
        entities = database.execute("SELECT metadata_id, entity_id FROM states_meta")
        rows = [
            (number, state, now - 86_400 * day + 3600 * hour)
            for number, entity_id in entities.fetchall()
            for pattern, changes in DAILY_CHANGES.items()
            if re.fullmatch(pattern, entity_id)
            for day in range(30, 0, -1)
            for hour, state in changes
        ]
        columns = "metadata_id, state, last_updated_ts"
        database.executemany(f"INSERT INTO states ({columns}) VALUES (?, ?, ?)", rows)


def _report_for_a_month(page: Page) -> float:
    page.get_by_role("button", name="Hours report").click()
    report = page.locator("nec-hours-report")
    expect(report.locator("tbody tr")).to_have_count(100)
    started = time.monotonic()
    report.get_by_role("button", name="30 days").click()
    # Each has been on for 10 hours a day, and for one of them without a picture.
    hours_on = report.locator("td:nth-of-type(1)")
    expect(hours_on.last).to_have_text(re.compile(r"^\s*300"), timeout=30_000)
    seconds = time.monotonic() - started
    expect(report.locator("td:nth-of-type(2)")).to_have_text(["30"] * 100)
    page.keyboard.press("Escape")
    return seconds


def _site() -> Iterator[Target]:
    with simulator(*SITE) as port, _home() as (instance, page):
        instance.add_displays(port)
        instance.command("lovelace/dashboards/create", url_path="a-site", title="Site")
        config = {"strategy": {"type": "custom:nec-display"}}
        instance.command("lovelace/config/save", url_path="a-site", config=config)
        sent: list[object] = []
        page.on("websocket", lambda socket: socket.on("framesent", sent.append))
        page.goto(f"{instance.url}/a-site/site")
        table = page.locator("nec-site-table")
        hours = table.locator("td.hours", has_text=",")
        expect(hours).to_have_count(100, timeout=300_000)
        page.wait_for_timeout(IDLE_SECONDS * 1000)

        controls = table.locator("thead button, thead input").all()
        clicks = [each.evaluate(CLICK) for each in controls * 3 for _ in range(2)]
        frames = table.locator(".scroll").evaluate(SCROLL)
        table.get_by_role("button", name="Highest temperature").click()
        session = page.context.new_cdp_session(page)
        session.send("Performance.enable")

        def busy() -> float:
            metrics = session.send("Performance.getMetrics")["metrics"]
            return next(
                float(m["value"]) for m in metrics if m["name"] == "TaskDuration"
            )

        sent.clear()
        before = busy()
        page.wait_for_timeout(IDLE_SECONDS * 1000)
        share = (busy() - before) / IDLE_SECONDS
        commands = sum(DOMAIN in str(each) for each in sent)
        _record_a_month(instance)
        report = max(_report_for_a_month(page) for _ in range(3))
    yield "100 displays: sort or tick all, p95 (ms)", quantiles(clicks, n=20)[-1], 100
    yield (
        "100 displays: a frame while scrolling, p95 (ms)",
        quantiles(frames, n=20)[-1],
        34,
    )
    yield "100 displays: the idle page is busy (%)", 100 * share, 10
    yield "Commands from the idle page", commands, 0
    yield "100 displays: the report for a month (s)", report, 3


def main() -> int:
    """Run everything."""
    argparse.ArgumentParser(
        prog="scripts/bench-cards", description=__doc__
    ).parse_args()
    size = (INTEGRATION / "cards" / "cards.js").stat().st_size
    return int(
        print_targets([("The bundle (kB)", size / 1000, 200), *_adding(), *_site()])
    )


if __name__ == "__main__":
    sys.exit(main())
