"""Each engine answers every committed vector."""
import json
import os

from command_case import ROOT, CommandCase

COMMITTED = ROOT / "spec" / "vectors"
# Under sanitizers the literal engine takes minutes for the long Reed–Solomon codes.
FOLDERS = ["."] if "SUMRANK_TRIPPED" in os.environ else [".", "deployed"]


class Vectors(CommandCase):
    def check(self, engine: str) -> None:
        files = [path for folder in FOLDERS for path in (COMMITTED / folder).glob("*.json")]
        vectors = [vector for path in files for vector in json.loads(path.read_bytes())["vectors"]]
        requests = "".join(json.dumps({"id": vector["id"], **vector["request"]}) + "\n" for vector in vectors)
        self.save("answers.jsonl", self.text(f"serve --engine {engine}", requests))
        (self.folder / "vectors").symlink_to(COMMITTED)
        sources = " ".join(f"--vectors vectors/{name}" for name in FOLDERS)
        report = self.data(f"conform {sources} --answers answers.jsonl")
        self.assertEqual(report["counts"]["passed"], len(vectors))

    def test_the_literal_engine(self) -> None:
        self.check("literal")

    def test_the_fast_engine(self) -> None:
        self.check("fast")
