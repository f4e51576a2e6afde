import json
import os
from pathlib import Path
import re
import shutil
import time

from playwright.sync_api import expect
import pytest

from devtools import DOMAIN, INTEGRATION
from devtools.browser import chromium
from devtools.instance import Instance, free_port

expect.set_options(timeout=40_000)

VISIBLE_TEXT = """() => {
  const read = (node) => {
    if (node.nodeType === Node.TEXT_NODE) return node.textContent;
    if (["STYLE", "SCRIPT"].includes(node.tagName)) return "";
    const children = [...node.childNodes, ...(node.shadowRoot?.childNodes ?? [])];
    return children.map(read).join(" ");
  };
  return read(document.body);
}"""


def _keys(tree):
    for key, value in tree.items():
        yield key
        if isinstance(value, dict):
            yield from _keys(value)


TRANSLATIONS = json.loads((INTEGRATION / "translations" / "en.json").read_text())
RAW_KEYS = {key for key in _keys(TRANSLATIONS) if "_" in key}


def check(page, screenshot=None, **framing):
    """Fail on an untranslated key. With NEC_SCREENSHOTS set, also keep a picture."""
    page.wait_for_timeout(1000)
    text = page.evaluate(VISIBLE_TEXT)
    assert not RAW_KEYS & set(text.split())
    assert not re.findall(
        rf"component\.{DOMAIN}\S*|Translation Error|MISSING_VALUE|{{\w+}}", text
    )
    if screenshot and (folder := os.environ.get("NEC_SCREENSHOTS")):
        page.screenshot(path=Path(folder) / f"{screenshot}.png", **framing)


def eventually(read, expected, seconds=60):
    deadline = time.monotonic() + seconds
    while (value := read()) != expected and time.monotonic() < deadline:
        time.sleep(0.25)
    assert value == expected


#: The warning for custom code, and those that a stall of a busy machine draws.
NO_FAULT = re.compile(
    r"has not been tested by Home Assistant|took [\d.]+ seconds|is taking over \d+"
)


def complaints(log):
    """Return all errors, and the warnings about us that tell of a fault."""
    records = re.split(r"\n(?=\S*\d{4}-\d\d-\d\d )", log)
    return [
        record
        for record in records
        if " ERROR " in record
        or (
            re.search(rf"{DOMAIN}|[Dd]eprecat|blocking call", record)
            and re.search("WARNING|Warning", record)
            and not NO_FAULT.search(record)
        )
    ]


def button(within, name):
    return within.get_by_role("button", name=name, exact=True).last


@pytest.fixture
def instance(tmp_path):
    shutil.copytree(INTEGRATION, tmp_path / "custom_components" / DOMAIN)
    return Instance(tmp_path, free_port())


@pytest.fixture
def console():
    """The errors in the browser's console. A test must leave none."""
    errors = []
    yield errors
    assert not errors, "\n".join(errors)


@pytest.fixture
def open_page(console):
    def note(message):
        # Home Assistant's own cards and pages fetch pictures from its web site.
        source = message.location["url"]
        if message.type == "error" and not re.search(
            r"home-assistant\.io|/api/brands/", source
        ):
            console.append(f"{message.text} {source}")

    def open_page(width=1400, height=900, locale="en-US", **options):
        viewport = {"width": width, "height": height}
        page = browser.new_page(viewport=viewport, locale=locale, **options)
        page.set_default_timeout(40_000)
        page.on("console", note)
        page.on("pageerror", lambda error: console.append(f"{error} {error.stack}"))
        return page

    with chromium() as browser:
        yield open_page
        if (folder := os.environ.get("NEC_LAST_PAGE")) and browser.contexts:
            browser.contexts[-1].pages[0].screenshot(path=Path(folder) / "last.png")


@pytest.fixture
def page(open_page):
    return open_page()
