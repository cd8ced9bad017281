"""Translation for every part of the plugin, without Qt: the plugin installs the catalogues."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from string import Formatter
from typing import Any, Callable

CONTEXT = "SiteGeodesy"
# What follows an arrow in a template is advice to the operator. A no-break space tells it from a user's own arrow.
_ARROW, _ADVICE = ". → ", ". →\u00a0"

catalogues: dict[str, Callable[[str], str]] = {}
_language = "en"


@dataclass(frozen=True)
class Voice:
    """How one run's report speaks. `originals` has each text it has said, as the window would have."""

    language: str
    has_comma: bool = False
    originals: dict[str, str] = field(default_factory=dict)


_voice: ContextVar[Voice | None] = ContextVar("voice", default=None)


def use(lookup: Callable[[str], str] = str, language: str = "en") -> None:
    """Translate through `lookup` from now on. With no arguments, go back to English."""
    global _language
    catalogues[language], _language = lookup, language


@contextmanager
def speaking(voice: Voice | None) -> Iterator[None]:
    """In this thread only. None is the window's language."""
    token = _voice.set(voice)
    try:
        yield
    finally:
        _voice.reset(token)


def language() -> str:
    voice = _voice.get()
    return voice.language if voice else _language


def tr(template: str, /, **values: object) -> str:
    """Translate `template`, then fill in its `{placeholders}`. Values are never read as templates."""
    voice, translated = _voice.get(), catalogues.get(_language, str)(template).replace(_ARROW, _ADVICE)
    if voice is None:
        return translated.format(**values) if values else translated
    said = catalogues.get(voice.language, str)(template).replace(_ARROW, _ADVICE)
    if values:
        said = _Figures().format(said, **values)
        originals = {name: for_the_window(each) if isinstance(each, str) else each for name, each in values.items()}
        translated = translated.format(**originals)
    voice.originals[said] = translated
    return said


def for_the_window(text: str) -> str:
    voice = _voice.get()
    return voice.originals.get(text, text) if voice else text


def figures(text: str) -> str:
    """Text in which every point is a decimal mark."""
    voice = _voice.get()
    return text.replace(", ", "; ").replace(".", ",") if voice and voice.has_comma else text


def without_advice(message: str) -> str:
    finding, mark, _ = message.partition(_ADVICE)
    return finding + mark[:1]


class _Figures(Formatter):
    def format_field(self, value: Any, spec: str) -> str:
        text = format(value, spec)
        return figures(text) if isinstance(value, float) else text


def mark(template: str) -> str:
    """List a string for translation where it is declared; `tr` translates it where it is shown."""
    return template
