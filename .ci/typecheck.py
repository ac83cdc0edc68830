"""Runs mypy --strict on the source. mypy does not follow the package-dir mapping, so the folders are linked."""

import os
import subprocess
import sys
from pathlib import Path

root = Path(__file__).resolve().parent.parent
package = root / "build" / "types" / "hullkit"
package.mkdir(parents=True, exist_ok=True)
for name in ("common", "geometry", "hydro", "propulsion", "plugin", "samples"):
    if not (package / name).exists():
        (package / name).symlink_to(root / name, target_is_directory=True)
command = [sys.executable, "-m", "mypy", "--strict", "-p", "hullkit"]
sys.exit(subprocess.call(command, cwd=root, env=os.environ | {"MYPYPATH": str(package.parent)}))
