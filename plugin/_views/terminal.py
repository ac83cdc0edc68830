"""Results on a terminal. A figure is never cut short: a table too wide for the window is split."""

import re
import sys

from rich import box
from rich.console import Console
from rich.table import Table as RichTable
from rich.text import Text

from .._blocks import Table
from .._result import Result
from .cells import column_groups, numeric_columns, table_text

_STYLES = {"pass": "green", "marginal": "yellow", "fail": "bold red"}
_PIPED_WIDTH = 132
_WRAPPED = 18


def _plain(text: str, style: str = "") -> Text:
    """Users' names are neither markup nor control codes."""
    return Text(re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]", " ", text), style=style)


def show(found: Result) -> None:
    console = Console(width=None if sys.stdout.isatty() else _PIPED_WIDTH, highlight=False)
    for table in found._tables:
        if not table.is_long:
            _table(console, table.for_reading())
    for note in sorted(found.notes, key=lambda note: note.level):
        line = _plain("warning: ", "bold yellow") if note.level == "warning" else _plain("note: ", "dim")
        console.print(line + _plain(note.message), soft_wrap=True)


def _table(console: Console, table: Table) -> None:
    rows, numeric = table_text(table), numeric_columns(table)
    least = [max(len(word) for word in [*heading.split(), unit, ""]) for heading, unit in table.columns]
    longest = [max(least[k], *(len(row[k]) for row in rows)) for k in range(len(least))]
    widths = [width if numeric[k] or k == 0 else min(width, max(_WRAPPED, least[k])) for k, width in enumerate(longest)]
    console.print(_plain(table.title, "bold"))
    for group in column_groups([width + 2 for width in widths], console.width):
        grid = RichTable(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True, header_style="")
        for k in group:
            heading, unit = table.columns[k]
            fixed = widths[k] if numeric[k] or widths[k] == longest[k] else None
            grid.add_column(
                _plain(f"{heading}\n{unit}".strip()),
                justify="right" if numeric[k] else "left",
                width=fixed,
                overflow="fold",
            )
        for row in rows:
            grid.add_row(*(_plain(row[k], _STYLES.get(row[k], "")) for k in group))
        console.print(grid)
        console.print()
    if table.remark:
        console.print(_plain(table.remark + "\n", "dim"))
