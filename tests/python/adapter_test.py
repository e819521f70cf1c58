"""The adapter helper, and conformance as an assertion."""

import json
import multiprocessing
import os
import re
import signal
import tempfile
import time
import unittest
from pathlib import Path

import sumrank
from sumrank.adapter import OPERATIONS

VECTORS = Path(__file__).resolve().parents[2] / "spec/vectors"
HELLO = {"profile": "reed-solomon", "p": 7, "degree": 1, "n": {"max": 4}}


def encode(code, message):
    return [sum(f_j * a**j for j, f_j in enumerate(message)) % code.field.p for a in code.a]


def as_numbers(value):
    if isinstance(value, dict):
        return {key: item if key == "coordinates" else as_numbers(item) for key, item in value.items()}
    if isinstance(value, list):
        return list(map(as_numbers, value))
    return int(value) if isinstance(value, str) else value


class Answers(unittest.TestCase):
    def test_every_operation_passes_its_values_through(self):
        """Each function checks what it is given, and returns the reference's result as plain integers."""
        session = sumrank.Session()
        self.addCleanup(session.close)
        for op, (takes, gives) in OPERATIONS.items():
            vectors = json.loads((VECTORS / f"{op}.json").read_text())["vectors"]
            request = next(v["request"] for v in vectors if "error" not in v["expected"])
            request = {key: value for key, value in request.items() if key not in ("id", "op")}
            right = session.request(op, **request)

            def function(_, *arguments):
                flat = {**request, "word": sum(request.get("word", []), [])}
                self.assertEqual(list(arguments),
                                 [flat[n] if n == "side" else as_numbers(flat[n]) for n in takes.split()])
                results = [as_numbers(sum(right[n], []) if n == "word" else right[n]) for n in gives.split()]
                return results if len(results) > 1 else results[0]
            with self.subTest(op):
                reply = sumrank.Adapter({}, **{op: function}).answer({"id": "1", "op": op, **request})
                self.assertEqual([reply[name] for name in gives.split()], [right[name] for name in gives.split()])

    def test_wrong_shapes_and_elements_are_refused_before_the_function(self):
        code = sumrank.reed_solomon(q=7, n=2, k=1).document
        adapter = sumrank.Adapter({}, encode=self.fail, weight=self.fail)
        for op, data in [("encode", {"message": ["7"]}), ("encode", {"message": []}),
                         ("weight", {"word": [["1", "1"]]})]:
            self.assertIn("error", adapter.answer({"id": "1", "op": op, "code": code, **data}))

    def test_a_corrector_gets_the_roots_and_erasures(self):
        code = sumrank.reed_solomon(q=8, n=3, k=1, modulus=11, first_root=2, root_step=3, systematic=True).document

        def correct(code, word, erasures):
            self.assertEqual((code.systematic, code.first_root, code.root_step, word), (True, 2, 3, [0, 5, 7]))
            return ([1, 2, 3], 0) if erasures.positions == [1, 2] else None
        adapter = sumrank.Adapter({"erasures": ["positions"]}, correct=correct)
        self.assertEqual((adapter.hello["operations"], adapter.hello["corrected_word"]), (["unique_decode"], True))
        request = {"id": "1", "op": "unique_decode", "code": code, "word": [["0"], ["5"], ["7"]]}
        self.assertIsNone(adapter.answer(request)["word"])
        reply = adapter.answer({**request, "erasures": {"positions": [1, 2]}})
        self.assertEqual((reply["word"], reply["errors"]), ([["1"], ["2"], ["3"]], 0))

    def test_every_block_has_its_erasures_and_they_must_fit(self):
        seen = []
        adapter = sumrank.Adapter({"erasures": "rows"}, unique_decode=lambda code, word, known: seen.append(known))
        code = sumrank.lrs(q=3, blocks=2, n=4, k=1).document
        request = {"id": "1", "op": "unique_decode", "code": code, "word": [["0", "0"], ["0", "0"]]}
        adapter.answer({**request, "erasures": {"rows": [[], ["7"]]}})
        for wrong in [{"positions": [4]}, {"rows": [["7"]]}, {"rows": [[], [str(3**99)]]}, {"columns": [[["1"]], []]}]:
            self.assertIn("error", adapter.answer({**request, "erasures": wrong}))
        self.assertEqual(seen, [sumrank.Erasures([], [[], []], [[], [7]])])

    def test_a_plain_decoder_declines_erasures_and_corrected_words(self):
        code = sumrank.reed_solomon(q=7, n=2, k=1).document
        request = {"id": "1", "op": "unique_decode", "code": code, "word": [["1"], ["1"]]}
        for more in [{"erasures": {"positions": [0]}}, {"reply": "word"}]:
            self.assertIn("unsupported", sumrank.Adapter({}, unique_decode=self.fail).answer(request | more))

    def test_a_function_may_refuse_or_decline(self):
        for exception, member in [(sumrank.Invalid, "error"), (sumrank.Unsupported, "unsupported")]:
            def invert(field, x):
                raise exception("why")
            request = {"id": "1", "op": "field_invert", "field": {"p": 2, "modulus": [0, 1]}, "x": "0"}
            self.assertEqual(sumrank.Adapter({}, field_invert=invert).answer(request), {"id": "1", member: "why"})

    def test_a_misspelt_operation_is_not_left_untested(self):
        self.assertRaisesRegex(TypeError, "endcode", sumrank.Adapter, {}, endcode=encode)


class Assertion(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.options = {"failures": scratch.name, "fail_fast": True, "shrink_attempts": 2, "timeout": 120}

    def failure(self, function, **options):
        with self.assertRaises(AssertionError) as caught:
            sumrank.assert_conforms(sumrank.Adapter(HELLO, encode=function), **self.options | options)
        self.assertEqual(multiprocessing.active_children(), [])
        return str(caught.exception)

    def test_a_right_closure_passes_though_it_prints(self):
        def talkative(code, message):
            print("encoding")
            os.write(1, b"from a library\n")
            return encode(code, message)
        report = sumrank.assert_conforms(sumrank.Adapter(HELLO, encode=talkative), **self.options)
        self.assertGreater(report["counts"]["passed"], 20)

    def test_a_wrong_value_fails_and_can_be_replayed(self):
        def reversed_message(code, message):
            return encode(code, message[::-1])
        text = self.failure(reversed_message)
        self.assertIn("wrong-value", text)
        path = re.search(r"replay=(.*)\)", text)[1].strip("'")
        self.assertRaises(AssertionError, sumrank.assert_conforms, sumrank.Adapter(HELLO, encode=reversed_message),
                          replay=path)
        sumrank.assert_conforms(sumrank.Adapter(HELLO, encode=encode), replay=path)

    def test_a_symbol_too_many_is_not_cut_off(self):
        self.failure(lambda code, message: encode(code, message) + [0])

    def test_an_exception_fails_with_its_traceback(self):
        self.assertIn("ZeroDivisionError", self.failure(lambda code, message: 1 // 0))

    def test_a_crash_fails_and_spares_the_test(self):
        self.assertIn("crash", self.failure(lambda code, message: os.kill(os.getpid(), signal.SIGKILL)))

    def test_a_hang_fails_and_leaves_no_process(self):
        self.assertIn("timeout", self.failure(lambda code, message: time.sleep(3600), timeout=0.2))

    def test_a_command_on_one_code(self):
        code = sumrank.reed_solomon(q=7, n=3, k=1)
        report = sumrank.assert_conforms([os.environ["SUMRANK"], "serve"], code=code, filter="weight", budget=1,
                                         **self.options)
        self.assertTrue(any("code-1" in result["id"] for result in report["results"]))

    def test_a_wrong_option_is_no_verdict(self):
        self.assertRaisesRegex(sumrank.Refused, "--strict", sumrank.assert_conforms, ["true"], strcit=True)
