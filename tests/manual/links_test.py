"""The links of all Markdown in the checkout. `./run package` checks those of the installed manual."""
import tempfile
import unittest
from pathlib import Path

from links import is_alive, links

ROOT = Path(__file__).resolve().parents[2]


def pages(folder: Path) -> list[Path]:
    """Build folders hold other projects' pages, and installed copies of ours."""
    inner = [path for path in folder.iterdir() if path.is_dir() and not path.name.startswith((".", "build"))]
    return sorted(folder.glob("*.md")) + [page for path in inner for page in pages(path)]


def dead_links(root: Path) -> list[str]:
    return [f"{page.relative_to(root)}: {link}"
            for page in pages(root) for link in links(page) if not is_alive(link, page, root)]


class Links(unittest.TestCase):
    maxDiff = None

    def test_every_link_and_anchor_is_alive(self) -> None:
        self.assertIn(ROOT / "spec/errata.md", pages(ROOT))
        self.assertEqual(dead_links(ROOT), [])

    def test_the_readme_links_to_every_page(self) -> None:
        linked = {ROOT / link.partition("#")[0] for link in links(ROOT / "README.md")}
        self.assertEqual([page.name for page in pages(ROOT / "docs") if page not in linked], [])

    def test_a_dead_link_is_found(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            root = Path(folder).resolve()
            (root / "docs").mkdir()
            (root / "a.md").write_text("# The σ of `x`\n[good](docs/b.md#b) [good](#the-σ-of-x) ![](lost.svg)", "utf-8")
            (root / "docs/b.md").write_text("# B\n[bad](../a.md#b) [bad](a.md) `[code](none)`", "utf-8")
            self.assertEqual(dead_links(root), ["a.md: lost.svg", "docs/b.md: ../a.md#b", "docs/b.md: a.md"])
