"""Copies the samples out."""

from pathlib import Path

from hullkit.common._errors import HullkitError
from hullkit.common._files import replacing


def copy_samples(folder: Path) -> list[Path]:
    """Gives the study files. A sample that the user has changed is never overwritten."""
    files = {
        folder / path.name: path.read_bytes()
        for path in sorted(Path(__file__).parent.iterdir())
        if path.suffix in (".toml", ".csv", ".obj")
    }
    for target, content in files.items():
        if target.exists() and (not target.is_file() or target.read_bytes() != content):
            raise HullkitError(
                f"{target}: the file differs from the sample, and is not overwritten. Choose another folder."
            )
    for target, content in files.items():
        with replacing(target) as scratch:
            scratch.write_bytes(content)
    return [target for target in files if target.suffix == ".toml"]
