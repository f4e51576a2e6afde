"""Fails if any one module of the integration is tested too little."""

import sys

from coverage import Coverage

MINIMUM = 0.95
#: Every step of a flow is something that a user sees.
FLOWS = ("config_flow.py", "/flow/")


def main() -> int:
    """Print each module that falls short."""
    (coverage := Coverage()).load()
    short, all_lines, all_missed = [], 0, 0
    for path in sorted(coverage.get_data().measured_files()):
        _, lines, _, missed, ranges = coverage.analysis2(path)
        all_lines, all_missed = all_lines + len(lines), all_missed + len(missed)
        share = 1 - len(missed) / max(1, len(lines))
        is_flow = any(each in path for each in FLOWS)
        if share < 1 if is_flow else share <= MINIMUM:
            short.append(f"{path}: {share:.1%} covered, but not {ranges}")
    print(f"{1 - all_missed / all_lines:.1%} of the integration is covered")
    print(*short, sep="\n")
    return len(short)


if __name__ == "__main__":
    sys.exit(main())
