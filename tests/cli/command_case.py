"""What the end-to-end tests share. The environment variable SUMRANK names the program."""
import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any

PROGRAM = str(Path(os.environ["SUMRANK"]).resolve())
ROOT = Path(__file__).resolve().parents[2]

LRS = "code lrs --q 3 --blocks 2 --n 8 --k 2 --subfield-degree 4"
FLRS = "code flrs --q 5 --blocks 4 --eta 2 --lambda 4 --k 4"
SUBCODES = {
    "design": "code lrs --q 3 --blocks 2 --n 8 --k 2 --subfield-degree 4 --m 4 --subcode design --u 1 --t 1",
    "dvir-lovett": f"{FLRS} --subcode dvir-lovett --epsilon 1/4",
    "monte-carlo": f"{FLRS} --subcode monte-carlo --c 2 --t 6 --seed 1",
}
TINY: dict[str, Any] = {"family": "lrs", "field": {"p": 3, "modulus": [2, 2, 1], "base_degree": 1}, "k": 2,
                        "a": ["1", "3"], "beta": [["1", "3"], ["1", "3"]]}


class CommandCase(unittest.TestCase):
    """Runs the command in a folder of its own."""

    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def save(self, name: str, contents: Any) -> None:
        """Bytes and text are saved as they are, and anything else as JSON."""
        if not isinstance(contents, (str, bytes)):
            contents = json.dumps(contents)
        (self.folder / name).write_bytes(contents.encode() if isinstance(contents, str) else contents)

    def load(self, name: str) -> Any:
        return json.loads((self.folder / name).read_bytes())

    def call(self, line: str, stdin: str = "", status: int = 0) -> "subprocess.CompletedProcess[str]":
        done = subprocess.run([PROGRAM, *line.split()], input=stdin, cwd=self.folder, capture_output=True,
                              encoding="utf-8", timeout=300, check=False)
        self.assertEqual(done.returncode, status, f"sumrank {line}\n{done.stderr}")
        return done

    def text(self, line: str, stdin: str = "", status: int = 0) -> str:
        return self.call(line, stdin, status).stdout

    def data(self, line: str, stdin: str = "", status: int = 0) -> Any:
        return json.loads(self.text(line + " --json", stdin, status))

    def refused(self, line: str, cause: str, stdin: str = "") -> None:
        done = self.call(line, stdin, status=2)
        self.assertIn(cause, done.stderr)
        self.assertEqual(done.stdout, "")

    def shell(self, script: str) -> "subprocess.CompletedProcess[str]":
        """Runs a line of bash in which `sumrank` is the program."""
        return subprocess.run(["bash", "-o", "pipefail", "-ec", 'sumrank() { "$0" "$@"; }\n' + script, PROGRAM],
                              cwd=self.folder, stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8",
                              timeout=300, check=False)

    def transmit(self, code: str, noise: str) -> None:
        """Writes code.json, message.json, sent.json and received.json."""
        self.call(f"{code} -o code.json")
        self.call("message code.json --seed 1 -o message.json")
        self.call("encode code.json message.json -o sent.json")
        self.call(f"corrupt code.json sent.json {noise} --seed 2 -o received.json")
