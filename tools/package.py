"""Builds the plugin's ZIP and installs the plugin in a QGIS profile. Needs only Python."""

from __future__ import annotations

import argparse
import configparser
import os
import shutil
import sys
import zipfile
from pathlib import Path
from tempfile import TemporaryDirectory

ROOT = Path(__file__).resolve().parents[1]
FOLDER = "site_geodesy"
PACKAGES = ("plugin", "processing_algs", "layers", "reports", "formats", "results", "geodesy", "i18n")
SHIPPED = ("__init__.py", "metadata.txt", "LICENSE", "README.md", *PACKAGES, "samples", "models", "docs")


def shipped_files() -> list[Path]:
    found = [path for name in SHIPPED for path in [ROOT / name, *(ROOT / name).rglob("*")] if path.is_file()]
    relative = (path.relative_to(ROOT) for path in found if path.suffix != ".pyc")
    return sorted(path for path in relative if not any(part.startswith((".", "__pycache__")) for part in path.parts))


def build_zip(folder: Path = ROOT / "dist") -> Path:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"{FOLDER}-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for path in shipped_files():
            archive.write(ROOT / path, f"{FOLDER}/{path.as_posix()}")
    return target


def profiles_folders() -> list[Path]:
    """Those of QGIS 3 and of QGIS 4, where they exist."""
    if os.environ.get("QGIS_CUSTOM_CONFIG_PATH"):
        return [Path(os.environ["QGIS_CUSTOM_CONFIG_PATH"]) / "profiles"]
    if sys.platform == "win32":
        base = Path(os.environ["APPDATA"])
    elif sys.platform == "darwin":
        base = Path.home() / "Library" / "Application Support"
    else:
        base = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share")
    folders = [base / "QGIS" / release / "profiles" for release in ("QGIS3", "QGIS4")]
    return [folder for folder in folders if folder.is_dir()] or folders


def install(profile: Path) -> Path:
    """Unpack a fresh ZIP into the profile, in place of any earlier copy."""
    target = profile / "python" / "plugins" / FOLDER
    if target.is_symlink() or (target / ".git").exists():
        raise SystemExit(f"{target} is a link or a git clone. Update it with git, or remove it first.")
    with TemporaryDirectory() as scratch, zipfile.ZipFile(build_zip(Path(scratch))) as archive:
        shutil.rmtree(target, ignore_errors=True)
        archive.extractall(target.parent)
    return target


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("task", choices=["zip", "install"])
    parser.add_argument("--profile", default="default")
    arguments = parser.parse_args()
    if arguments.task == "zip":
        print(build_zip().relative_to(ROOT))
    else:
        for folder in profiles_folders():
            print(f"Installed in {install(folder / arguments.profile)}")
        print("Restart QGIS, and tick Site Geodesy under Plugins > Manage and Install Plugins > Installed.")


if __name__ == "__main__":
    main()
