"""The manual's commands run, and print what it shows. The environment variable SUMRANK names the program."""
import os
import tempfile
import unittest
from pathlib import Path

from transcript import ROOT, examples, faults, lay_out_checkout


class Examples(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        lay_out_checkout(self.folder, Path(os.environ["SUMRANK"]).resolve())

    def check(self, name: str) -> None:
        page = (ROOT / name).read_text("utf-8")
        self.assertNotEqual(examples(page), [])
        if found := faults(page, self.folder):
            self.fail("\n".join(found))

    def test_readme_and_its_picture(self) -> None:
        picture = self.folder / "docs/radii.svg"
        picture.unlink()
        self.check("README.md")
        self.assertEqual(picture.read_bytes(), (ROOT / "docs/radii.svg").read_bytes(), "redraw it as the README shows")

    def test_tutorial(self) -> None:
        self.check("docs/tutorial.md")

    def test_commands(self) -> None:
        self.check("docs/commands.md")

    def test_a_wrong_example_is_found(self) -> None:
        for shown, count in [("1\n2\n3\n", 0), ("...\n2\n...\n3\n", 0), ("1\n2\n", 1), ("2\n...\n", 1),
                             ("...\n3\n...\n2\n...\n", 1), ("1\n.\n3\n", 1), ("", 1)]:
            with self.subTest(shown):
                self.assertEqual(len(faults(f"```console\n$ seq 3\n{shown}```", self.folder)), count)
        self.assertEqual(len(faults("```sh\n./run tests\n./run no-such-command | cat\n```", self.folder)), 1)
        with self.assertRaises(ValueError):
            examples("```python\nprint()\n```")
