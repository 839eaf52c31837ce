"""Letters that a console's code page lacks, spelled out instead of printed as `?`."""

from __future__ import annotations

import codecs
import re
import unicodedata

# The name of the codecs' error handler.
SPELLED = "geartools-spelled"
_SIGNS = {
    "µ": "u", "°": "deg", "±": "+-", "×": "x", "–": "-", "−": "-", "—": "-", "′": "'", "″": '"',
    "≤": "<=", "≥": ">=", "≈": "~", "∞": "inf", "⌀": "dia ", "Ø": "dia ", "·": "*",
}  # fmt: skip


def _spell(error: UnicodeError) -> tuple[str, int]:
    """A Greek letter by its name, a sign by its nearest in ASCII."""
    assert isinstance(error, UnicodeEncodeError)
    letter = error.object[error.start]
    greek = re.fullmatch(r"GREEK (\w+) LETTER (?:\w+ )?(\w+)", unicodedata.name(letter, ""))
    if greek:
        name = greek[2].replace("LAMDA", "LAMBDA")
        return (name.lower() if greek[1] == "SMALL" else name.title()), error.start + 1
    plain = unicodedata.normalize("NFKD", letter).encode("ascii", "ignore").decode()
    return _SIGNS.get(letter) or plain or ascii(letter)[1:-1], error.start + 1


codecs.register_error(SPELLED, _spell)
