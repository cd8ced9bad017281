"""A throwaway QGIS profile, driven through qgis_process."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
from pathlib import Path
from typing import Any


class Sandbox:
    def __init__(self, home: Path) -> None:
        self.home = home.resolve()
        self.profile = self.home / "profiles" / "default"
        self.plugins = self.profile / "python" / "plugins"
        self.plugins.mkdir(parents=True, exist_ok=True)
        (self.home / "runtime").mkdir(mode=0o700, exist_ok=True)

    def environment(self) -> dict[str, str]:
        # An embedded Python finds its library through the first python3 on the PATH, which must be the system's.
        ours = {
            "PATH": os.pathsep.join(["/usr/bin", os.environ["PATH"]]),
            "QGIS_CUSTOM_CONFIG_PATH": str(self.home),
            "XDG_RUNTIME_DIR": str(self.home / "runtime"),
            "QT_QPA_PLATFORM": "offscreen",
        }
        return {**{key: value for key, value in os.environ.items() if key != "PYTHONPATH"}, **ours}

    def call(self, *arguments: str) -> subprocess.CompletedProcess[str]:
        # Debian 12's wrapper script is broken; the program beside it works.
        program = shutil.which("qgis_process.bin") or "qgis_process"
        return subprocess.run(
            [program, *arguments],
            env=self.environment(),
            cwd=self.home,
            capture_output=True,
            encoding="utf-8",
            check=False,
            timeout=300,  # a question in a modal box would wait for ever
        )

    def enable(self, folder: str) -> None:
        self.call("plugins", "enable", folder).check_returncode()

    def run(self, algorithm: str, parameters: dict[str, Any]) -> dict[str, Any]:
        """The results of an algorithm, or of a model's file."""
        listed = {name: value if isinstance(value, list) else [value] for name, value in parameters.items()}
        arguments = [f"{name}={value}" for name, values in listed.items() for value in values]
        done = self.call("--json", "run", algorithm, "--", *arguments)
        if done.returncode:
            raise RuntimeError(f"{algorithm} failed:\n{done.stdout}\n{done.stderr}")
        return dict(json.loads(done.stdout[done.stdout.index("{") :])["results"])
