"""The Python face of the command line."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cached_property
from importlib import import_module
from os import PathLike
from pathlib import Path
from typing import Any

from hullkit.common._errors import HullkitError, MissingInputError
from hullkit.common._notes import Note, distinct, info, warning
from hullkit.common._progress import announce
from hullkit.geometry import Hull

from ._blocks import check_table, facts
from ._result import Result, result
from ._study_file import read_study
from ._vessel import Vessel

__all__ = ["Result", "Study", "open_study"]

# The module of each command, in the order of the report.
ANALYSES = {
    "inspect": "inspection",
    "hydrostatics": "hydrostatics",
    "areas": "areas",
    "resistance": "resistance",
    "waterjet": "waterjet",
    "propeller": "propeller",
    "thruster": "thruster",
    "stability": "stability",
    "freeboard": "freeboard",
}
_SHORTEST_WITH_THRUSTER_M = 8.0


def open_study(
    source: str | PathLike[str], settings: Mapping[str, Any] | None = None, *, condition: str | None = None
) -> "Study":
    """Opens a study file or a bare hull file. `settings` maps dotted study keys to values, as --set does, and
    `condition` names the one condition to use. Raises HullkitError for input that is refused."""
    path = Path(source)
    return Study(
        path, Vessel(read_study(path, settings or {}), path.name.split(".")[0] or path.name, locator(path), condition)
    )


def locator(source: Path) -> Callable[[str], Path]:
    return lambda name: source.parent / (name if name == source.name else name.replace("\\", "/"))


def analyse(name: str, vessel: Vessel, book: bool = False) -> Result:
    """Only the chapter's own module is imported, so that a command pays for no other."""
    return import_module(f"._analyses.{ANALYSES[name]}", __package__).analyse(vessel, book)


class Study:
    """Made by `open_study`. Each method does what the command of its name does; the hull is read once."""

    def __init__(self, source: Path, vessel: Vessel) -> None:
        self._source, self._vessel = source, vessel

    @property
    def hull(self) -> Hull | None:
        return self._vessel.hull

    def inspect(self) -> Result:
        return analyse("inspect", self._vessel)

    def hydrostatics(self) -> Result:
        return analyse("hydrostatics", self._vessel)

    def areas(self) -> Result:
        return analyse("areas", self._vessel)

    def resistance(self) -> Result:
        return analyse("resistance", self._vessel)

    def waterjet(self) -> Result:
        return self._propulsor("waterjet", "propeller")

    def propeller(self) -> Result:
        return self._propulsor("propeller", "waterjet")

    def thruster(self) -> Result:
        return analyse("thruster", self._vessel)

    def stability(self) -> Result:
        return analyse("stability", self._vessel)

    def freeboard(self) -> Result:
        return analyse("freeboard", self._vessel)

    def report(self, output: str | PathLike[str] | None = None) -> Result:
        """Everything that the source allows, with each command's figures under its name. Writes it if `output`
        names a file: .html, .xlsx, .csv or .json."""
        chapters, left_out = self._chapters
        figures = {
            "name": self._vessel.name,
            **{name: {k: v for k, v in chapter.data.items() if k != "format"} for name, chapter in chapters.items()},
        }
        notes = distinct([*(note for chapter in chapters.values() for note in chapter.notes), *left_out])
        blocks = [block for chapter in chapters.values() for block in chapter._blocks]
        checks = [check for chapter in chapters.values() for check in chapter.checks]
        whole = result(
            self._vessel.name,
            figures,
            blocks,
            notes,
            checks,
            [row for chapter in chapters.values() for row in chapter._headlines],
        )
        if output is not None:
            self._write(whole, Path(output), has_page=True)
        return whole

    def export(self, output: str | PathLike[str]) -> Result:
        """The repaired mesh (.stl .obj .ply .vtk .msh), a table of offsets (.csv) or the drawings (.dxf)."""
        from ._views.export import export

        return export(self._vessel, self._safe(Path(output)))

    def _propulsor(self, name: str, rival: str) -> Result:
        from ._analyses.comparison import compare

        own = analyse(name, self._vessel)
        if getattr(self._vessel.study, rival) is None:
            return own
        try:
            both = compare(**{name: own, rival: analyse(rival, self._vessel)})
        except HullkitError as error:
            return replace(
                own, notes=(*own.notes, info("no-comparison", f"There is no comparison with the {rival}. {error}"))
            )
        return replace(own, _figures={**own._figures, **both._figures}, _blocks=[*own._blocks, *both._blocks])

    @cached_property
    def _chapters(self) -> tuple[dict[str, Result], list[Note]]:
        """A chapter that lacks an input is left out, and said to be; that is a warning if the study asks for it."""
        from ._analyses.comparison import compare

        vessel = self._vessel.with_a_condition()
        study, hull = vessel.study, vessel.hull
        named = study.model_fields_set
        asked = {name for name in ANALYSES if name in named} | (
            {"thruster"} if named & {"thrusters", "harbour"} else set()
        )
        tried = (
            {"inspect", "hydrostatics", "areas", "resistance", "stability", "freeboard"}
            if hull
            else {"resistance", "stability"}
        )
        if hull and hull._mesh.size >= _SHORTEST_WITH_THRUSTER_M and not named & {"waterjet", "propeller"}:
            tried.add("thruster")
        chapters, left_out = {}, []
        for name in (name for name in ANALYSES if name in asked | tried):
            announce(f"Report: {name}")
            try:
                chapters[name] = analyse(name, vessel, book=True)
            except HullkitError as error:
                is_missing = isinstance(error, MissingInputError)
                if not is_missing and (name in asked or name in ("inspect", "hydrostatics") or hull is None):
                    raise
                left_out.append(
                    (warning if name in asked or not is_missing else info)(
                        "left-out", f"The {name} is left out. {error}"
                    )
                )
            if name == "propeller" and {"waterjet", "propeller"} <= chapters.keys():
                chapters["comparison"] = compare(chapters["waterjet"], chapters["propeller"])
        if not chapters:
            raise HullkitError(f"{self._source}: there is nothing to report. {left_out[0].message}")
        return chapters, left_out

    @property
    def _inputs(self) -> list[Path]:
        return list(dict.fromkeys([self._source, *map(self._vessel.locate, self._vessel.study.files())]))

    def _safe(self, output: Path) -> Path:
        if output.exists() and any(path.exists() and output.samefile(path) for path in self._inputs):
            raise HullkitError(f"{output}: this is one of the inputs, and is not overwritten. Choose another name.")
        return output

    def _write(self, found: Result, output: Path, has_page: bool = False) -> list[Path]:
        """The files written: a CSV holds one table, so there may be several."""
        from hullkit.common._files import write_text

        from ._views import sheets

        suffix = require_suffix(self._safe(output), has_page)
        if suffix == ".csv":
            return sheets.write_csv(found, output, self._safe)
        if suffix == ".xlsx":
            sheets.write_workbook(found, output)
        elif suffix == ".json":
            write_text(output, found._json() + "\n")
        else:
            from ._views.page import render

            write_text(output, render(found, list(self._chapters[0].values()), self._inputs))
        return [output]


def require_suffix(output: Path, has_page: bool) -> str:
    known = [".html"] * has_page + [".json", ".csv", ".xlsx"]
    suffix = output.suffix.lower()
    if suffix not in known:
        raise HullkitError(f"{output}: the output's name must end in one of {', '.join(known)}.")
    return suffix


def brief(report: Result) -> Result:
    """The report's summary, for the terminal."""
    doubtful = [check for check in report.checks if check.status in ("fail", "marginal")]
    blocks = [facts(report.title, report._headlines), check_table("Checks that do not pass", doubtful)]
    return result(
        report.title,
        {},
        blocks,
        [note for note in report.notes if note.level == "warning" or note.code.startswith(("guessed", "mirrored"))],
        report.checks,
    )
