import pytest

from devtools import ROOT

from ..demo import running_demo

AXE = ROOT / "frontend" / "node_modules" / "axe-core" / "axe.min.js"
VIOLATIONS = """async (elements) => {
  const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  const { violations } = await axe.run(elements, { runOnly });
  return violations.map(({ nodes: [one] }) => `${one.failureSummary} ${one.html}`);
}"""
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
    boxes = cards.locator("ha-card:not(nec-dialog ha-card), dialog")
    assert (
        boxes.evaluate_all(
            "(all) => all.filter((e) => e.scrollWidth > e.clientWidth + 1).length"
        )
        == 0
    )
