"""The one error that users see."""

from collections.abc import Iterable
from difflib import get_close_matches


class HullkitError(Exception):
    """Input that is refused. The message says where, what, and how to mend it."""


class MissingInputError(HullkitError):
    """An analysis lacks a key. The report leaves such an analysis out, where other errors are shown as warnings."""


def did_you_mean(word: str, choices: Iterable[str]) -> str:
    """A sentence to append to a message, naming the nearest choice or else all of them."""
    known = list(choices)
    nearest = [choice for choice in known if choice.startswith(f"{word}_")] or get_close_matches(word, known, n=1)
    return f' Did you mean "{nearest[0]}"?' if nearest else f" Known are: {', '.join(known)}."
