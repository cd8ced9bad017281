"""The manual's Markdown as web pages. QGIS ships no converter, so this knows just what the manual uses."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).parents[1]
_STYLE = """
body { font: 11pt/1.5 "Segoe UI", Arial, sans-serif; color: #222; background: #fff; margin: 0; display: flex; }
nav { flex: 0 0 13em; padding: 1.5em; background: #f3f5f8; min-height: 100vh; font-size: 10pt; }
nav a { display: block; padding: .15em 0; text-decoration: none; }
main { max-width: 54em; min-width: 0; padding: .5em 2.5em 3em; } a { color: #005a8e; } img { max-width: 100%; }
table { border-collapse: collapse; margin: 1em 0; font-size: 10pt; } th { background: #f3f5f8; }
th, td { border: 1px solid #d5d9de; padding: .3em .6em; text-align: left; vertical-align: top; }
code, pre { background: #f3f5f8; font-size: 9.5pt; } pre { padding: .8em; overflow-x: auto; }
"""
_INLINE = re.compile(r"`([^`]+)`|(!?)\[([^]]*)\]\(([^)]+)\)|\*\*([^*]+)\*\*|(?<![\w*])\*([^\s*][^*]*)\*")
_ITEM = re.compile(r"^(?:-|\d+\.) ", re.MULTILINE)


def pages() -> dict[str, str]:
    """By file name: the README as the index, each page of the manual, and one for each algorithm."""
    paths = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")), ROOT / "samples" / "README.md"]
    texts = {path: path.read_text(encoding="utf-8") for path in paths}
    listed = re.findall(r"^\| \[([^]]+)\]\(([^)#]+)\)", texts[paths[0]], re.MULTILINE)
    links = "".join(
        f'<a href="{_page_name(ROOT / target)}">{html.escape(title)}</a>' for title, target in dict.fromkeys(listed)
    )
    index = f'<a href="index.html"><b>Site Geodesy</b></a>{links}'
    made = {_page_name(path): _page(text, path.parent, index) for path, text in texts.items()}
    for key, text in re.findall(
        r"^### (\w+)\n(.*?)(?=^##|\Z)", texts[ROOT / "docs/reference.md"], re.MULTILINE | re.DOTALL
    ):
        title, rest = re.split(r"\.\*\* ", text.strip().removeprefix("**"), maxsplit=1)
        made[algorithm_page(key)] = _page(f"# {title}\n\n`sitegeodesy:{key}`\n\n{rest}", ROOT / "docs", index)
    return made


def algorithm_page(key: str) -> str:
    return f"algorithm-{key}.html"


def anchor(heading: str) -> str:
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


def _page_name(path: Path) -> str:
    if path.name != "README.md":
        return f"{path.stem}.html"
    return "index.html" if path.parent.resolve() == ROOT.resolve() else f"{path.parent.name}.html"


def _page(text: str, folder: Path, index: str) -> str:
    title, body = html.escape(text.partition("\n")[0].lstrip("# ")), "\n".join(_blocks(text, folder))
    head = f'<meta charset="utf-8"><title>{title}</title><style>{_STYLE}</style>'
    return f"<!DOCTYPE html>\n<html><head>{head}</head><body><nav>{index}</nav><main>\n{body}\n</main></body></html>\n"


def _blocks(text: str, folder: Path) -> Iterator[str]:
    for number, piece in enumerate(re.split(r"^```.*\n", text, flags=re.MULTILINE)):
        if number % 2:
            yield f"<pre>{html.escape(piece)}</pre>"
        else:
            yield from (_block(block.strip(), folder) for block in piece.split("\n\n") if block.strip())


def _block(block: str, folder: Path) -> str:
    if block.startswith("#"):
        marks, _, words = block.partition(" ")
        return f'<h{len(marks)} id="{anchor(words)}">{_inline(words, folder)}</h{len(marks)}>'
    if block.startswith("|"):
        head, _, *rows = (re.split(r"(?<!\\)\|", line)[1:-1] for line in block.splitlines())
        tagged = [("th", head), *(("td", row) for row in rows)]
        cells = ("".join(f"<{tag}>{_inline(cell.strip(), folder)}</{tag}>" for cell in row) for tag, row in tagged)
        return "<table>{}</table>".format("".join(f"<tr>{row}</tr>" for row in cells))
    if _ITEM.match(block):
        items = "".join(f"<li>{_inline(item, folder)}</li>" for item in _ITEM.split(block)[1:])
        return f"<ul>{items}</ul>" if block[0] == "-" else f'<ol start="{block.partition(".")[0]}">{items}</ol>'
    return f"<p>{_inline(block, folder)}</p>"


def _inline(text: str, folder: Path) -> str:
    def marked(found: re.Match[str]) -> str:
        code, is_image, words, target, bold, italic = found.groups()
        if target is None:
            tag = "code" if code else "b" if bold else "i"
            return f"<{tag}>{code or bold or italic}</{tag}>"
        file, mark, place = target.partition("#")
        address = (
            ""
            if not file
            else _page_name(folder / file)
            if file.endswith(".md")
            else (folder / file).resolve().as_uri()
        )
        if is_image:
            return f'<img alt="{words}" src="{address}">'
        return f'<a href="{address}{mark}{place}">{_INLINE.sub(marked, words)}</a>'

    return _INLINE.sub(marked, html.escape(text))
