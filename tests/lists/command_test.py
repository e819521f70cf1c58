"""Words with several near codewords, through the command."""
import json
import re

from command_case import FLRS, LRS, SUBCODES, CommandCase
from schemas_test import faults

LARGE = "code flrs --q 5 --blocks 4 --eta 4 --lambda 8 --k 32"


class Lists(CommandCase):
    def valid(self, name: str, document: object) -> None:
        self.assertEqual(faults(name, document), [])

    def test_a_blend_decodes_to_its_codewords(self) -> None:
        self.transmit(LARGE, "--weight 8 --blend 2")
        received = self.load("received.json")
        self.valid("word", received)
        decoding = self.data("decode code.json received.json --s 3")
        self.valid("decoding", decoding)
        self.assertEqual(decoding["search"]["method"], "pruning")
        listed = [{"word": self.data("encode code.json -", json.dumps(entry["message"]))["word"],
                   "distance": entry["distance"]} for entry in decoding["list"]]
        self.assertCountEqual(listed, received["error"]["blend"])
        self.assertEqual(received["error"]["blend"][0]["word"], self.load("sent.json")["word"])
        self.assertRegex(self.text("decode code.json received.json --s 3 --explain"),
                         r"(?s)branches at the first level.*within distance 8 of the word: 2")

    def test_the_limit_gives_the_members_found_so_far(self) -> None:
        self.transmit(LARGE, "--weight 8 --blend 2")
        whole = self.data("decode code.json received.json --s 3")
        line = f"decode code.json received.json --s 3 --enumeration-limit {whole['search']['steps'] - 1}"
        partial = self.data(line, status=3)
        self.valid("decoding", partial)
        self.assertEqual(partial["list"], [])
        self.assertTrue(partial["found"] and all(entry in whole["list"] for entry in partial["found"]))
        self.assertIn("steps to prune", partial["obstacle"])
        self.assertIn("found so far", self.text(line + " --explain", status=3))

    def test_named_words_are_blended(self) -> None:
        self.transmit(FLRS, "--weight 1")
        self.save("other.json", self.text("encode code.json -", "[1, 2, 3, 4]"))
        word = self.text("corrupt code.json sent.json other.json --weight 4 --seed 1")
        messages = [entry["message"] for entry in self.data("decode code.json - --s 2", word)["list"]]
        self.assertIn(["1", "2", "3", "4"], messages)
        self.assertIn(self.load("message.json")["message"], messages)
        self.refused("corrupt code.json sent.json other.json --weight 3", "needs radius 4")
        self.refused("corrupt code.json sent.json other.json --weight 4 --blend 2", "not both")

    def test_a_subcode_blends_its_own_words(self) -> None:
        self.transmit(SUBCODES["dvir-lovett"], "--weight 4 --blend 2")
        solved = self.data("decode code.json received.json")
        self.assertEqual(len(solved["list"]), 2)
        searched = self.data("decode code.json received.json --solver-limit 1 --explain")
        self.assertEqual((searched["list"], searched["subcode"]["members"]), (solved["list"], None))

    def test_an_impossible_blend_is_refused(self) -> None:
        self.transmit(LRS, "--weight 1")
        self.refused("corrupt code.json sent.json --weight 4 --blend 3", "needs radius 5")
        self.refused("corrupt code.json sent.json --weight 4 --blend 1", "from 2 to")
        self.refused("corrupt code.json sent.json --weight 4 --blend 2 --subfield", "not for a blend")

    def test_the_examples_of_corrupt_decode_to_lists(self) -> None:
        self.transmit("code lrs --q 3 --blocks 2 --n 8 --k 2", "--weight 1")
        examples = re.findall(r"sumrank corrupt .*\| sumrank decode .*", self.text("corrupt --help"))
        self.assertEqual(len(examples), 3)
        for example in examples:
            done = self.shell(example.replace(" |", " --seed 1 |") + " --json")
            self.assertEqual(done.returncode, 0, done.stderr)
            messages = [entry["message"] for entry in json.loads(done.stdout)["list"]]
            self.assertIn(self.load("message.json")["message"], messages)
