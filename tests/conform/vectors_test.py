"""The committed vectors, vectors for a user's code, and answers computed offline."""

import json

from conform_case import EXAMPLES, PYTHON, ROOT, ConformCase, validate

COMMITTED = ROOT / "spec" / "vectors"
CODE = {"family": "flrs", "field": {"p": 5, "modulus": [2, 0, 0, 0, 1]}, "k": 3, "a": ["1", "5", "25", "125"],
        "gamma": "5", "lambda": 4, "eta": 1}


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.glob("*.json")}


class Committed(ConformCase):
    def test_they_keep_their_schema_and_their_promises(self):
        vectors = []
        for text in contents(COMMITTED).values():
            validate(json.loads(text), "vectors.schema.json")
            vectors += json.loads(text)["vectors"]
        size = sum(map(len, contents(COMMITTED).values()))
        invalid = sum(not vector["valid"] for vector in vectors)
        self.assertEqual(len({vector["id"] for vector in vectors}), len(vectors))
        self.assertTrue(len(vectors) >= 500 and invalid >= 100 and size < 5_000_000)
        self.assertTrue(all(vector.get("expected", {}).get("complete", True) for vector in vectors))
        self.assertGreaterEqual(sum(len(vector.get("expected", {}).get("list", [])) > 1 for vector in vectors), 43)

    def test_they_regenerate_byte_for_byte(self):
        self.sumrank("vectors", "--output", "again")
        again, committed = contents(self.folder / "again"), contents(COMMITTED)
        self.assertEqual(sorted(again), sorted(committed))
        self.assertEqual([name for name in again if again[name] != committed[name]], [])

    def test_their_expected_answers_pass_as_answers(self):
        vectors = [vector for text in contents(COMMITTED).values() for vector in json.loads(text)["vectors"]]
        lines = []
        for vector in vectors:
            reply = vector.get("expected", {"error": "invalid"})
            if "D" in reply:
                row, D, k = reply["basis"][-1], reply["D"], vector["request"]["code"]["k"]
                reply = {"Q": [row[:D + k]] + [row[i:i + D + 1] for i in range(D + k, len(row), D + 1)]}
            lines.append(json.dumps({"id": vector["id"], **reply}))
        report = self.conform("--vectors", str(COMMITTED), "--answers", self.write("answers.jsonl", "\n".join(lines)))
        self.assertEqual(report["counts"]["passed"], len(vectors))


class Deployed(ConformCase):
    def test_they_keep_their_schema_and_regenerate(self):
        self.sumrank("vectors", "--deployed", "--output", "again")
        self.assertTrue(contents(self.folder / "again") == contents(COMMITTED / "deployed") != {})
        for text in contents(COMMITTED / "deployed").values():
            validate(json.loads(text), "vectors.schema.json")


class Offline(ConformCase):
    def answers(self, *selection):
        requests = self.sumrank("vectors", "--requests", *selection).stdout
        return [json.loads(line) for line in self.sumrank("serve", stdin=requests).stdout.splitlines()]

    def judge(self, answers, *options, status=0):
        text = "\ufeff// computed elsewhere\r\n" + "\r\n".join(map(json.dumps, reversed(answers)))
        return self.conform("--answers", self.write("answers.jsonl", text), *options, status=status)

    def test_a_users_code(self):
        selection = ["--code", self.write("code.json", json.dumps(CODE)), "--s", "2", "--filter", "*code"]
        made = self.sumrank("vectors", *selection).stdout
        validate(json.loads(made), "vectors.schema.json")
        answers = self.answers(*selection)
        for answer in answers:
            validate(answer, "protocol.schema.json#/$defs/reply")
        options = ["--vectors", self.write("vectors.json", made)]
        self.assertEqual(self.judge(answers, *options)["counts"]["passed"], len(json.loads(made)["vectors"]))

        [several] = [answer for answer in answers if answer["id"] == "decode/code-1/s2-r2/two-near"]
        for entry in several["list"]:
            entry["message"].reverse()
        report = self.judge(answers, *options, status=1)
        self.assertEqual([failure["id"] for failure in report["failed"]], [several["id"]])
        self.assertIn("highest coefficient first", report["text"])

    def test_a_missing_answer_fails_and_a_hello_narrows(self):
        answers = self.answers("--filter", "weight/lrs-*")
        self.assertEqual({failure["reason"] for failure in self.judge(answers, status=1)["failed"]}, {"no-answer"})
        self.judge(answers + [{"id": "hello", "format": 1, "operations": ["weight"], "families": ["lrs"]}])

    def test_answers_in_other_layouts(self):
        answers = self.answers("--filter", "sigma")
        lines = list(map(json.dumps, answers))
        for text in [json.dumps(answers, indent=1), "\r".join(lines), "/* mine */\n" + ",\n".join(lines) + ","]:
            self.assertEqual(self.conform("--answers", self.write("answers", text))["counts"]["passed"], len(answers))

    def test_a_typed_vector_reaches_the_adapter_in_plain_form(self):
        request = {"op": "Sigma", "field": {"p": "2", "modulus": "x^2 + x + 1"}, "x": "z", "i": "1"}
        vector = {"id": "sigma/mine", "statement": "§2.2", "catches": "mine", "valid": True, "request": request}
        self.write("mine.json", json.dumps({"kind": "vectors", "vectors": [vector]}))
        self.conform("--vectors", "mine.json", "--", *PYTHON, str(EXAMPLES / "adapter.py"))

    def test_bad_input(self):
        self.write("code.json", json.dumps(CODE))
        self.write("twice.jsonl", '{"id": "a"}\n{"id": "a"}')
        vectors = json.loads((COMMITTED / "sigma.json").read_text())
        vectors["vectors"][0]["request"]["field"]["p"] = "4"
        self.write("mislabelled.json", json.dumps(vectors))
        vectors["vectors"][0]["valid"] = False
        self.write("edited.json", json.dumps(vectors))
        for words, cause in [(["vectors", "--code", "code.json", "--s", "9"], "cannot be decoded"),
                             (["vectors", "--code", "code.json", "--filter", "nothing"], "no vector matches"),
                             (["vectors", "--requests", "--output", "x"], "does not go with"),
                             (["conform", "--answers", "twice.jsonl"], "line 2"),
                             (["conform", "--vectors", "code.json", "--", "true"], "wrong kind"),
                             (["conform", "--vectors", "mislabelled.json", "--", "true"], "p = 4 is not prime"),
                             (["conform", "--vectors", "edited.json", "--", "true"], "not a request"),
                             (["conform", *["--vectors", str(COMMITTED / "sigma.json")] * 2, "--", "true"], "second")]:
            self.assertIn(cause, self.sumrank(*words, status=2).stderr)
