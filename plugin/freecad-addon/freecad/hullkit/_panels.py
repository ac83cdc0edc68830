"""The task panels: a form, Run and Cancel, progress, and the result or the error."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Sequence

import FreeCAD
import FreeCADGui

from . import _operations, _study
from ._command import HullkitError, Operation
from ._job import Job
from ._model import has_surface
from ._qt import QtCore, QtGui, QtWidgets
from ._summary import gz_picture, summary


class Panel:
    """Subclasses fill `rows` and give the `operation`."""

    def __init__(self, title: str) -> None:
        self.form, self.rows = QtWidgets.QWidget(), QtWidgets.QFormLayout()
        self._job: Job | None = None
        self.is_open = True
        self.form.setWindowTitle(title)
        self.rows.setRowWrapPolicy(QtWidgets.QFormLayout.WrapLongRows)
        self._run, self._cancel = QtWidgets.QPushButton("Run"), QtWidgets.QPushButton("Cancel")
        self._bar, self._picture, self._message = QtWidgets.QProgressBar(), QtWidgets.QLabel(), QtWidgets.QLabel()
        for name, widget in (
            ("run", self._run),
            ("cancel", self._cancel),
            ("progress", self._bar),
            ("picture", self._picture),
            ("message", self._message),
        ):
            widget.setObjectName(f"hullkit_{name}")
        self._bar.setRange(0, 0)
        self._message.setTextFormat(QtCore.Qt.PlainText)
        self._message.setWordWrap(True)
        self._message.setTextInteractionFlags(QtCore.Qt.TextSelectableByMouse)
        buttons, layout = QtWidgets.QHBoxLayout(), QtWidgets.QVBoxLayout(self.form)
        buttons.addWidget(self._run)
        buttons.addWidget(self._cancel)
        layout.addLayout(self.rows)
        layout.addLayout(buttons)
        for widget in (self._bar, self._picture, self._message):
            layout.addWidget(widget)
        self._run.clicked.connect(lambda: self.start())
        self._cancel.clicked.connect(lambda: self.cancel())
        self._show("")

    def add_row(self, name: str, label: str, widget: Any) -> Any:
        widget.setObjectName(f"hullkit_{name}")
        widget.setMinimumWidth(110)
        self.rows.addRow(label, widget)
        return widget

    def operation(self) -> Operation:
        raise NotImplementedError

    def describe(self, value: Any) -> str:
        return summary(value)

    def start(self) -> None:
        self.cancel()
        try:
            operation = self.operation()
        except HullkitError as error:
            self._show(str(error), is_error=True)
            return
        self._job = Job(
            operation,
            lambda stage: self._show(stage, is_busy=True),
            self._done,
            lambda text: self._show(text, is_error=True),
        )

    def cancel(self) -> None:
        if self._job and self._job.is_running:
            self._job.cancel()
            self._show("Cancelled.")

    def _done(self, value: Any) -> None:
        self._show(self.describe(value))
        if isinstance(value, dict) and value.get("curve"):
            self._picture.setPixmap(gz_picture(value["curve"]))
            self._picture.show()

    def _show(self, text: str, is_busy: bool = False, is_error: bool = False) -> None:
        self._message.setText(text)
        self._message.setStyleSheet("color: #c62828" if is_error else "")
        self._bar.setVisible(is_busy)
        self._picture.hide()
        self._run.setEnabled(not is_busy)
        self._cancel.setEnabled(is_busy)

    def getStandardButtons(self) -> Any:
        close = QtWidgets.QDialogButtonBox.Close
        return close if hasattr(close, "value") else int(close)  # Qt 6 has true enums

    def reject(self) -> bool:
        self.cancel()
        self.is_open = False
        FreeCADGui.Control.closeDialog()
        return True


class AnalysisPanel(Panel):
    """Edits the condition and the analysis's own settings. They reach the study together with the results."""

    def __init__(self, title: str, study: Any, analysis: str) -> None:
        super().__init__(title)
        self.study, self.analysis, self._widgets = study, analysis, {}
        for name, setting in _study.SETTINGS.items():
            if setting.group in ("Condition", analysis.capitalize()):
                widget = {"Enumeration": QtWidgets.QComboBox, "Bool": QtWidgets.QCheckBox}.get(
                    setting.kind, QtWidgets.QLineEdit
                )()
                if setting.kind == "Enumeration":
                    widget.addItems(setting.default)
                self._widgets[name] = self.add_row(name, setting.label, widget)
        self._fill()

    def _fill(self) -> None:
        for name, value in _study.values(self.study).items():
            widget, kind = self._widgets.get(name), _study.SETTINGS[name].kind if name in self._widgets else ""
            if widget and kind in ("Enumeration", "Bool"):
                (widget.setChecked if kind == "Bool" else widget.setCurrentText)(value)
            elif widget:
                numbers = (
                    [part / 1000 for part in value]
                    if kind == "VectorDistance"
                    else [value / 1000 if kind == "Length" else value]
                )
                widget.setText(
                    value if kind == "String" else "; ".join(f"{round(number, 6) + 0:.10g}" for number in numbers)
                )
        self._shown = self._texts()

    def _texts(self) -> dict[str, Any]:
        readers = {"Enumeration": "currentText", "Bool": "isChecked"}
        return {
            name: getattr(widget, readers.get(_study.SETTINGS[name].kind, "text"))()
            for name, widget in self._widgets.items()
        }

    def operation(self) -> Operation:
        changed = {name: _parse(name, text) for name, text in self._texts().items() if text != self._shown[name]}
        return _operations.analyse(self.study, self.analysis, changed)

    def describe(self, value: Any) -> str:
        self._fill()
        return summary(value)


def _parse(name: str, text: Any) -> Any:
    setting = _study.SETTINGS[name]
    if setting.kind in ("Enumeration", "Bool", "String"):
        return text
    try:
        if setting.kind == "VectorDistance":
            x, y, z = (
                1000 * float(part.replace(",", "."))
                for part in (text or "0;0;0").split(";" if ";" in text or not text else ",")
            )
            return FreeCAD.Vector(x, y, z)
        # A mass of "8,500" must not become eight and a half.
        number = float((text if len(text.strip().rpartition(",")[2]) == 3 else text.replace(",", ".")) or 0)
        return int(number) if setting.kind == "Integer" else 1000 * number if setting.kind == "Length" else number
    except ValueError:
        wanted = "three numbers, as x; y; z" if setting.kind == "VectorDistance" else "a number with a decimal point"
        raise HullkitError(f'{setting.label}: "{text}" is not {wanted}.') from None


class StudyPanel(Panel):
    """Says for each object whether it floats, only catches wind, or is left out. The selection starts as the hull."""

    def __init__(self, title: str, document: Any, selected: Sequence[Any]) -> None:
        super().__init__(title)
        self._run.setText("Create the study")
        self._roles = []
        others = [item for item in document.RootObjects if item not in selected and not _study.is_study(item)]
        linked = [
            item for study in document.Objects if _study.is_study(study) for item in (*study.Hull, *study.Windage)
        ]
        for item in dict.fromkeys([*selected, *others, *linked]):
            if not hasattr(item, "HullkitRole") and not _study.is_study(item) and has_surface(item):
                label, role = QtWidgets.QLabel(item.Label), QtWidgets.QComboBox()
                label.setTextFormat(QtCore.Qt.PlainText)
                role.addItems(["left out", "hull", "windage only"])
                role.setCurrentIndex(int(item in selected))
                self._roles.append((item, self.add_row(item.Name, label, role)))

    def start(self) -> None:
        hull, windage = ([item for item, role in self._roles if role.currentIndex() == index] for index in (1, 2))
        try:
            study = _study.create_study(hull, windage)
        except HullkitError as error:
            self._show(str(error), is_error=True)
            return
        FreeCADGui.Selection.clearSelection()
        FreeCADGui.Selection.addSelection(study)
        self.reject()


class FilePanel(Panel):
    def __init__(self, title: str, pattern: str, suggestion: str = "") -> None:
        """With a suggestion, the file is to be written."""
        super().__init__(title)
        self._path = self.add_row("path", "File", QtWidgets.QLineEdit(suggestion))
        choose = QtWidgets.QFileDialog.getSaveFileName if suggestion else QtWidgets.QFileDialog.getOpenFileName
        browse = self.add_row("browse", "", QtWidgets.QPushButton("Browse…"))
        browse.clicked.connect(
            lambda: self._path.setText(choose(self.form, title, self._path.text(), pattern)[0] or self._path.text())
        )

    @property
    def path(self) -> Path:
        if not self._path.text().strip():
            raise HullkitError("Choose a file.")
        return Path(self._path.text().strip().strip('"')).expanduser()


class ImportPanel(FilePanel):
    def __init__(self, title: str) -> None:
        super().__init__(title, "Hulls and offset tables (*)")
        labels = {
            "units": "Unit (m, mm, ft), if not guessed",
            "scale": "Scale",
            "table-x": "Stations (m), as 0:146:7.3",
            "table-z": "Waterlines (m)",
        }
        self._flags = {flag: self.add_row(flag, label, QtWidgets.QLineEdit()) for flag, label in labels.items()}

    def operation(self) -> Operation:
        flags = [f"--{flag}={widget.text().strip()}" for flag, widget in self._flags.items() if widget.text().strip()]
        return _operations.import_hull(FreeCAD.ActiveDocument or FreeCAD.newDocument(), self.path, flags)

    def describe(self, value: Any) -> str:
        FreeCADGui.SendMsgToActiveView("ViewFit")
        return "\n".join(["The hull is in the model, with a study of it.", *value.ImportNotes])


class OutputPanel(FilePanel):
    """The report, or the study file."""

    def __init__(self, title: str, study: Any, suffix: str) -> None:
        beside = Path(study.Document.FileName or Path.home() / "hull")
        super().__init__(title, f"*{suffix}", str(beside.with_suffix(suffix)))
        self._study, self._is_report = study, suffix == ".html"
        if self._is_report:
            self._open = self.add_row("open", "Open it in the browser", QtWidgets.QCheckBox())
            self._open.setChecked(True)

    def operation(self) -> Operation:
        # A study file is often edited by hand, and the suggested name has been through no file dialog.
        if not self._is_report and self.path.exists():
            boxes = QtWidgets.QMessageBox
            if (
                boxes.question(self.form, "hullkit", "The study file is there already. Replace it and its meshes?")
                != boxes.Yes
            ):
                raise HullkitError("Nothing was written.")
        return (_operations.write_report if self._is_report else _operations.export_study)(self._study, self.path)

    def describe(self, value: Any) -> str:
        if self._is_report and self._open.isChecked():
            QtGui.QDesktopServices.openUrl(QtCore.QUrl.fromLocalFile(str(self.path.absolute())))
        return summary({"file": str(self.path), "notes": value["notes"]})
