"""Each engine answers every committed vector."""
import json

from command_case import ROOT, CommandCase

COMMITTED = ROOT / "spec" / "vectors"


class Vectors(CommandCase):
    def check(self, engine: str) -> None:
        vectors = [vector for path in COMMITTED.rglob("*.json") for vector in json.loads(path.read_bytes())["vectors"]]
        requests = "".join(json.dumps({"id": vector["id"], **vector["request"]}) + "\n" for vector in vectors)
        self.save("answers.jsonl", self.text(f"serve --engine {engine}", requests))
        (self.folder / "vectors").symlink_to(COMMITTED)
        report = self.data("conform --vectors vectors --vectors vectors/deployed --answers answers.jsonl")
        self.assertEqual(report["counts"]["passed"], len(vectors))

    def test_the_literal_engine(self) -> None:
        self.check("literal")

    def test_the_fast_engine(self) -> None:
        self.check("fast")
