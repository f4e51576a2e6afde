"""Fails if any one module of the integration is tested too little."""

import json
import sys

from . import ROOT

MINIMUM = 95
#: Every step of a flow is something that a user sees.
FLOWS = ("config_flow.py", "/flow/")


def main() -> int:
    """Print each module that falls short."""
    report = json.loads((ROOT / ".coverage.json").read_text())
    print(f"{report['totals']['percent_covered']:.1f}% of the integration is covered")
    short = []
    for path, module in report["files"].items():
        share = module["summary"]["percent_covered"]
        is_flow = any(each in path for each in FLOWS)
        if share < 100 if is_flow else share <= MINIMUM:
            short.append(
                f"{path}: {share:.1f}% covered, but not {module['missing_lines']}"
            )
    print(*short, sep="\n")
    return len(short)


if __name__ == "__main__":
    sys.exit(main())
