import json

import pytest

from devtools import ROOT

from ..demo import running_demo

AXE = ROOT / "frontend" / "node_modules" / "axe-core" / "axe.min.js"
VIOLATIONS = """async (elements) => {
  const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  const { violations } = await axe.run(elements, { runOnly });
  return violations.map(({ nodes: [one] }) => `${one.failureSummary} ${one.html}`);
}"""
#: A card inside a dialog may reach into the dialog's padding.
TOO_WIDE = """(boxes) => boxes
  .filter((box) => !box.getRootNode().host.embedded)
  .filter((box) => box.scrollWidth > box.clientWidth + 1)
  .map((box) => box.getRootNode().host.localName)"""
CARDS = "nec-display-card, nec-wall-card, nec-site-card"


@pytest.fixture(scope="package")
def demo():
    """One for all tests, which leave its displays on."""
    with running_demo() as demo:
        demo.wait_until_explored()
        yield demo


def display_card(page, name):
    heading = page.get_by_role("heading", name=name, exact=True)
    return page.locator("nec-display-card").filter(has=heading)


def assert_accessible(page):
    """Check the cards and their dialogs against WCAG, and that they fit the page."""
    page.wait_for_timeout(500)
    page.add_script_tag(path=AXE)
    cards = page.locator(CARDS)
    assert cards.count()
    violations = cards.evaluate_all(VIOLATIONS)
    assert not violations, "\n".join(violations)
    assert cards.locator("ha-card, dialog").evaluate_all(TOO_WIDE) == []


class Wire:
    """Stands in a page's websocket, to see its requests and answer some itself."""

    def __init__(self, page):
        self.sent = []
        self._answers = {}
        self._last_id = None
        page.route_web_socket("**/api/websocket", self._connect)

    def _connect(self, socket):
        self._socket, server = socket, socket.connect_to_server()

        def take(frame):
            self.sent.append(request := json.loads(frame))
            command = request["type"].removeprefix("nec_display/")
            command = request.get("service", command)
            if command not in self._answers:
                server.send(frame)
            elif feed := self._answers[command]:
                self._last_id = request["id"]
                self.reply(request, type="result", success=True)
                self._send_event(feed)

        socket.on_message(take)

    def _send_event(self, event):
        self.reply({"id": self._last_id}, type="event", event=event)

    def reply(self, request, **message):
        self._socket.send(json.dumps({"id": request["id"]} | message))

    def answer(self, command, feed=None):
        """Hold a command back, or give it a feed. Returns what sends more of that."""
        self._answers[command] = feed
        return self._send_event

    def calls(self, action):
        return [each for each in self.sent if each.get("service") == action]

    def settings_sent(self):
        return [each["service_data"]["settings"] for each in self.calls("set_settings")]


CHAIN = ("UN552S:1-4", "--set=reply_time=0.01")
PLAYERS = [f"media_player.nec_un552s_id_{number}" for number in range(1, 5)]


def add_chain(instance, port):
    """Add four tiles, and their group."""
    entry = instance.add_displays(port)
    instance.answer_flow(
        "options/flow", entry, {"next_step_id": "walls"}, {"walls": ["all"]}
    )
    instance.wait_until_on(*PLAYERS)


def open_card(page, instance, kind, **options):
    config = {"views": [{"cards": [{"type": f"custom:nec-{kind}-card", **options}]}]}
    instance.command("lovelace/dashboards/create", url_path="a-card", title="Card")
    instance.command("lovelace/config/save", url_path="a-card", config=config)
    page.goto(f"{instance.url}/a-card")
    return page.locator(f"nec-{kind}-card")
