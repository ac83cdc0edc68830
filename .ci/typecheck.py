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


def mypy(path: Path, *arguments: str) -> int:
    command = [sys.executable, "-m", "mypy", "--strict", *arguments]
    return subprocess.call(command, cwd=root, env=os.environ | {"MYPYPATH": str(path)})


own_cache = "--cache-dir=build/types/workbench-cache"
workbench = root / "plugin" / "freecad-addon"
sys.exit(
    mypy(package.parent, "--exclude=freecad-addon", "-p", "hullkit")
    | mypy(workbench, own_cache, "-p", "freecad.hullkit")
)
