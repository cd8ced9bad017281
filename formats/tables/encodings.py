"""Bytes to text. Legacy code pages carry no mark, so the one that yields real words is chosen."""

from __future__ import annotations

import codecs
import re
import unicodedata
from dataclasses import dataclass

from ...geodesy.errors import UserError
from ...i18n import tr

TCVN3, VIETNAMESE, WESTERN = "TCVN3", "Windows-1258", "Windows-1252"

# Runs of TCVN3 (ABC) letters by their first byte. Python has no codec for it.
_TCVN3_RUNS = {
    0xA1: "ĂÂÊÔƠƯĐăâêôơưđ",
    0xB5: "àảãáạ",
    0xBB: "ằẳẵắ",
    0xC6: "ặầẩẫấậè",
    0xCE: "ẻẽéẹềểễếệìỉ",
    0xDC: "ĩíịò",
    0xE1: "ỏõóọồổỗốộờởỡớợùủũúụừửữứựỳỷỹýỵ",
}
_TCVN3_LETTERS = {first + step: letter for first, run in _TCVN3_RUNS.items() for step, letter in enumerate(run)}
_MARKS = (
    (codecs.BOM_UTF32_LE, "UTF-32"),
    (codecs.BOM_UTF32_BE, "UTF-32"),
    (codecs.BOM_UTF8, "UTF-8"),
    (codecs.BOM_UTF16_LE, "UTF-16"),
    (codecs.BOM_UTF16_BE, "UTF-16"),
)
_TONES = "\u0300\u0301\u0303\u0309\u0323"
_SYLLABLE = re.compile(
    r"(?:ngh?|[cgknpt]h|tr|qu|gi|[bcdđghklmnprstvx])?"
    r"(?:[aeêioôơuưy]|[aâeêiư]u|[aâ]y|[aoôơuư]i|[ae]o|[iuư]a|o[ae]|u[êyơ]|[iy]êu|oa[iy]|oeo|uây|uôi|ươ[iu]|uy[au]"
    r"|(?:[aăâeêioôơuư]|[iy]ê|o[aăeo]|u[âêôy]|ươ|uyê)(?:ng|nh|[mn]|(?P<stop>ch|[cpt])))"
)
_ACCENTED_WORD = re.compile(rb"[A-Za-z]{0,12}[\xa1-\xaf\xb5-\xb9\xbb-\xff][A-Za-z\xa1-\xaf\xb5-\xb9\xbb-\xff]{0,12}")
_SAMPLE_BYTES = 2_000_000


@dataclass(frozen=True)
class Decoded:
    text: str
    encoding: str
    warnings: list[str]


def decode(data: bytes, encoding: str = "") -> Decoded:
    """The text, with composed accents. A byte-order mark outranks `encoding`."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), encoding.strip() or _wide(data))
    warnings: list[str] = []
    if not encoding:
        try:
            return Decoded(_composed(data.decode()), "UTF-8", [])
        except UnicodeDecodeError as error:
            _refuse_mixed(data, error)
            encoding, warnings = _legacy(data)
    return Decoded(_composed(_decode(data, encoding)), encoding, warnings)


def decode_loosely(data: bytes) -> str:
    """For ASCII logs, which may have binary messages between their lines."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), _wide(data) or "latin-1")
    return data.decode(encoding, "replace").replace("\ufeff", "")


def is_tcvn3(encoding: str) -> bool:
    return re.sub(r"\W", "", encoding).upper() in ("TCVN3", "TCVN", "ABC", "TCVN5712")


def from_tcvn3(text: str) -> str:
    """Text typed in a .Vn font, which other programs show as Latin-1."""
    return text.translate(_TCVN3_LETTERS)


def looks_like_tcvn3(text: str) -> bool:
    """Whether Unicode text, as from a workbook, is really TCVN3 shown as Latin-1."""
    try:
        return _legacy(text.encode("latin-1")) == (TCVN3, [])
    except UnicodeEncodeError:
        return False


def _composed(text: str) -> str:
    # Files joined end to end carry a byte-order mark at each seam.
    return unicodedata.normalize("NFC", text.replace("\ufeff", ""))


def _decode(data: bytes, encoding: str, errors: str = "strict") -> str:
    if is_tcvn3(encoding):
        return from_tcvn3(data.decode("latin-1"))
    try:
        return data.decode(encoding, errors)
    except UnicodeDecodeError as error:
        raise _undecodable(data, error, encoding) from error
    except (LookupError, ValueError) as error:
        raise UserError(
            "'{encoding}' is not a known encoding. Use UTF-8, UTF-16, Windows-1258, Windows-1252 or TCVN3.",
            encoding=encoding,
        ) from error


def _undecodable(data: bytes, error: UnicodeDecodeError, encoding: str) -> UserError:
    return UserError(
        "Line {line} is not {encoding} text. Set ENCODING, or save the file again as UTF-8.",
        line=data.count(b"\n", 0, error.start) + 1,
        encoding=encoding,
    )


def _refuse_mixed(data: bytes, error: UnicodeDecodeError) -> None:
    """A damaged UTF-8 file read as a code page would have every accented name garbled."""
    text = data[:_SAMPLE_BYTES].decode("utf-8", "replace")
    broken = text.count("\ufffd")
    if len(re.findall(r"[^\x00-\x7f]", text)) - broken > 2 * max(broken, 1):
        raise _undecodable(data, error, "UTF-8")


def _wide(data: bytes) -> str:
    """UTF-16 without a mark shows as a zero in every other byte."""
    even, odd = data[0:2000:2], data[1:2000:2]
    if 2 * odd.count(0) > len(odd) and 4 * even.count(0) < len(even):
        return "UTF-16-LE"
    return "UTF-16-BE" if 2 * even.count(0) > len(even) and 4 * odd.count(0) < len(odd) else ""


def _is_vietnamese(word: str) -> bool:
    letters = unicodedata.normalize("NFD", word.lower())
    tones = [mark for mark in letters if mark in _TONES]
    match = _SYLLABLE.fullmatch(unicodedata.normalize("NFC", re.sub(f"[{_TONES}]", "", letters)))
    if not match or len(tones) > 1:
        return word in ("Đ", "đ") or bool(re.fullmatch(r"[A-ZĐ]{2,4}", word))  # point codes, such as ĐC
    return not match["stop"] or tones in (["\u0301"], ["\u0323"])


def _is_western(word: str) -> bool:
    if not word.isalpha() or not (word.isupper() or word[1:] == word[1:].lower()):
        return False
    return not re.search(r"[ðÐþÞªµ]|[^\x00-\x7f]{3}", word)


def _legacy(data: bytes) -> tuple[str, list[str]]:
    words = list(dict.fromkeys(_ACCENTED_WORD.findall(data[:_SAMPLE_BYTES])))[:2000]
    tests = {VIETNAMESE: _is_vietnamese, TCVN3: _is_vietnamese, WESTERN: _is_western}
    readings = {name: [_composed(_decode(word, name, "replace")) for word in words] for name in tests}
    scores = {name: sum(map(tests[name], readings[name])) for name in tests}
    # Lone symbols such as Ø or ± are no evidence for Vietnamese.
    best = max(tests, key=lambda name: (scores[name], name == WESTERN and max(map(len, words), default=0) < 2))
    rivals = [name for name in tests if scores[name] == scores[best] and readings[name] != readings[best]]
    runs = re.findall(rb"[\x80-\xff]+", data[:_SAMPLE_BYTES])
    is_double_byte = all(len(run) % 2 == 0 and min(run) > 0xA0 for run in runs) and not any(
        re.search(rb"[a-z]", word) for word in words
    )
    if (
        (is_double_byte and bool(runs))
        or 2 * scores[best] < sum(len(word) > 1 for word in words)
        or re.search(rb"[\x81-\x83\x8d\x8f\x90]", data[:_SAMPLE_BYTES])
    ):
        return best, [
            tr(
                "The file's encoding is unknown, and was read as {encoding}. If names look wrong, set ENCODING.",
                encoding=best,
            )
        ]
    if not rivals:
        return best, []
    ours, theirs = next(pair for pair in zip(readings[best], readings[rivals[0]]) if pair[0] != pair[1])
    return best, [
        tr(
            "The file's encoding is uncertain: '{ours}' in {encoding} would be '{theirs}' in {rival}. If the "
            "accents look wrong, set ENCODING.",
            ours=ours,
            encoding=best,
            theirs=theirs,
            rival=rivals[0],
        )
    ]
