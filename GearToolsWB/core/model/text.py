"""Text for users: an English template with arguments, translated when it is shown."""

from __future__ import annotations

from collections.abc import Callable

_translator: Callable[[str], str] = str


def set_translator(translator: Callable[[str], str]) -> None:
    global _translator
    _translator = translator


def translate(source: str) -> str:
    """`source` in the user's language."""
    return _translator(source)


def translation_notes() -> list[str]:
    """What a paper must say of its language. Each translation gives its own code for "en"."""
    return [] if translate("en") == "en" else [translate("This text is machine-translated.")]


class Text:
    """A `str.format` template with its arguments. Write the template as one literal."""

    def __init__(self, template: str, **arguments: object) -> None:
        self.template = template
        self.arguments = arguments

    def using(self, **arguments: object) -> Text:
        return Text(self.template, **{**arguments, **self.arguments})

    def __str__(self) -> str:
        """In English: what documents and exceptions hold, whatever the user's language."""
        return self.template.format(**self.arguments)

    def translated(self) -> str:
        arguments = {
            name: value.translated() if isinstance(value, Text) else value
            for name, value in self.arguments.items()
        }
        return translate(self.template).format(**arguments)
