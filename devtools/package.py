"""Builds the release zip. Runs on any Python 3, with nothing installed."""

from pathlib import Path
import zipfile

from . import DOMAIN, INTEGRATION, ROOT

SHIPPED = {".py", ".json", ".yaml", ".png", ".js", ".txt"}


def build() -> Path:
    """Zip the integration with its files at the root, the same way each time."""
    target = ROOT / "dist" / f"{DOMAIN}.zip"
    target.parent.mkdir(exist_ok=True)
    files = {
        path.relative_to(INTEGRATION).as_posix(): path
        for path in INTEGRATION.rglob("*")
        if path.suffix in SHIPPED
    }
    with zipfile.ZipFile(target, "w") as archive:
        for name, path in sorted({**files, "LICENSE": ROOT / "LICENSE"}.items()):
            member = zipfile.ZipInfo(name)
            member.external_attr = 0o100644 << 16
            archive.writestr(member, path.read_bytes(), zipfile.ZIP_DEFLATED)
    return target


if __name__ == "__main__":
    print(build().relative_to(ROOT))
