"""Qt, under the names that every FreeCAD from 0.20 on has."""

from PySide import QtCore, QtGui

try:
    from PySide import QtWidgets
except ImportError:  # in 0.20, QtGui holds the widgets too
    QtWidgets = QtGui

__all__ = ["QtCore", "QtGui", "QtWidgets"]
