"""Checks every link of every Markdown page under a folder, anchors included: links.py FOLDER"""

import re
import sys
from pathlib import Path
from urllib.parse import unquote

LINK = re.compile(r"""\]\(([^()\s]+)[^()]*\)|^\[[^]]+\]: +(\S+)|<(?:a|img)\b[^>]*\b(?:href|src)="([^"]+)""", re.M)


def without_code_blocks(page: Path) -> str:
    return re.sub(r"^ *```.*?^ *```", "", page.read_text(), flags=re.M | re.S)


def anchors(page: Path) -> set[str]:
    """As GitHub makes them from the headings."""
    text = without_code_blocks(page)
    found = set(re.findall(r'<a (?:id|name)="([^"]+)"', text))
    for heading in re.findall(r"^#+ +(.*)", text, flags=re.M):
        name = re.sub(r"[^\w\- ]", "", re.sub(r"\]\([^)]*\)", "", heading).lower()).replace(" ", "-")
        found.add(next(numbered for i in range(len(found) + 1)
                       if (numbered := f"{name}-{i}" if i else name) not in found))
    return found


def links(page: Path) -> list[str]:
    prose = re.sub(r"`[^`\n]*`", "", without_code_blocks(page))
    return [link for link in map("".join, LINK.findall(prose)) if not re.match(r"[a-z]+:", link)]


def is_alive(link: str, page: Path, root: Path) -> bool:
    path, _, anchor = unquote(link).partition("#")
    target = (page.parent / path).resolve() if path else page
    return target.is_relative_to(root) and target.exists() and (
        not anchor or target.suffix != ".md" or anchor in anchors(target))


def main() -> int:
    root = Path(sys.argv[1]).resolve()
    found = [(page, link) for page in sorted(root.rglob("*.md")) for link in links(page)]
    dead = [f"{page.relative_to(root)}: {link}" for page, link in found if not is_alive(link, page, root)]
    print(*dead, f"{len(dead)} of {len(found)} links are dead", sep="\n")
    return 1 if dead or not found else 0


if __name__ == "__main__":
    sys.exit(main())
