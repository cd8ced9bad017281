"""Translation for every part of the plugin, without Qt: the plugin installs the lookup."""

from __future__ import annotations

from typing import Callable

CONTEXT = "SiteGeodesy"

_lookup: Callable[[str], str] = str
_language = "en"


def use(lookup: Callable[[str], str] = str, language: str = "en") -> None:
    """Translate through `lookup` from now on. With no arguments, go back to English."""
    global _lookup, _language
    _lookup, _language = lookup, language


def language() -> str:
    return _language


def tr(template: str, /, **values: object) -> str:
    """Translate `template`, then fill in its `{placeholders}`. Values are never read as templates."""
    translated = _lookup(template)
    return translated.format(**values) if values else translated


def mark(template: str) -> str:
    """List a string for translation where it is declared; `tr` translates it where it is shown."""
    return template
