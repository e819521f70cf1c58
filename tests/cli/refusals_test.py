"""Bad input and usage: exit status 2, a message that names the cause, and nothing on standard output."""
from pathlib import Path
from typing import Any

from command_case import FLRS, LRS, PROGRAM, TINY, CommandCase

FOLDED = {"family": "flrs", "field": TINY["field"], "k": 1, "a": [1], "gamma": 3, "lambda": 2, "eta": 1}


class Hypotheses(CommandCase):
    def test_code_files(self) -> None:
        cases: list[tuple[dict[str, Any], str]] = [
            (TINY | {"field": {"p": 3, "modulus": [2, 0, 1]}}, "reducible"),
            (TINY | {"field": {"p": 6, "modulus": [2, 2, 1]}}, "not prime"),
            (TINY | {"beta": [[1, 2], [1, 3]]}, "dependent"),
            (TINY | {"a": [1, 2]}, "conjugate"),
            (TINY | {"a": [0, 3]}, "zero"),
            (TINY | {"k": 5}, "k = 5"),
            (TINY | {"a": [1, 9]}, "a[1]: Field: the element 9 is out of range"),
            (FOLDED | {"eta": 2}, "ηλ ≤ m"),
            (FOLDED | {"gamma": 2}, "must have degree m"),
        ]
        for code, cause in cases:
            with self.subTest(cause):
                self.save("code.json", code)
                self.refused("encode code.json -", cause, "[1, 2]")
                self.refused("code show code.json --json", "code.json:1:")

    def test_messages_and_words(self) -> None:
        self.save("code.json", TINY)
        self.refused("encode code.json -", "<stdin>:1:1: wrong length", "[1, 2, 3]")
        self.refused("weight code.json -", "wrong length", "[[1, 2], [3]]")
        self.refused("encode code.json -", "out of range", "[1, 9]")
        self.refused("encode code.json code.json", "wrong kind of file")
        self.refused("encode code.json absent.json", "absent.json: cannot read it")
        self.refused("corrupt code.json - --weight 5", "the most is 4", "[[0, 0], [0, 0]]")
        self.refused("decode code.json - --s 2", "subfield", "[[0, 0], [0, 0]]")

    def test_a_radius_past_the_guarantee(self) -> None:
        for code in [LRS, FLRS]:
            self.transmit(code, "--weight 1")
            self.assertEqual(self.data("decode code.json received.json --s 2 --radius 4")["radius"], 4)
            self.refused("decode code.json received.json --s 2 --radius 5", "radius 5 is past the guarantee")
            self.refused("decode code.json received.json --s 0", "s = 0")

    def test_parameters_say_what_would_do(self) -> None:
        self.refused("code lrs --q 3 --blocks 3 --n 6 --k 1", "use a base field of more than 3 elements")
        self.refused("code flrs --q 3 --eta 2 --lambda 2 --m 3 --k 1", "use m ≥ 4")
        self.refused("code lrs --q 6 --n 2 --k 1", "not a prime power")


class Usage(CommandCase):
    def test_slips_are_named(self) -> None:
        for line, cause in [
            ("", "Usage: sumrank"), ("code", "code flrs"), ("decoed", 'did you mean "decode"?'),
            ("code frls", 'did you mean "flrs"?'), ("decode a", "WORD is missing"),
            ("decode a b c", 'unexpected argument "c"'), ("decode a b --raduis 1", "did you mean --radius?"),
            ("decode a b --s", "--s"), ("decode a b --s --json", "--s"), ("decode a b --s 1 --s 2", "given twice"),
            ("decode a b --s=-1", "must not be negative"), ("decode a b --s 1.5", "fraction"),
            ("decode a b --interpolator kotter", 'did you mean "koetter"?'), ("decode - -", "only one file"),
            ("corrupt a b", "--weight is required"), ("code lrs --q 3 --k 1", "either --n or --block-length"),
            ("code lrs --q 3 --k 1 --blocks 3,2", "--block-length 3,2,4"),
            ("code lrs --q 3 --k 1 --blocks 3 --block-length 1,2", "lists 2"),
        ]:
            with self.subTest(line):
                self.refused(line, cause)

    def test_version(self) -> None:
        self.assertRegex(self.text("--version"), r"^sumrank \d+\.\d+\.\d+\n$")

    def test_every_command_has_help_with_examples(self) -> None:
        rows = self.text("--help").split("Commands:\n")[1].split("\n\n")[0].splitlines()
        self.assertGreaterEqual(len(rows), 9)
        for row in rows:
            name = row.strip().split("  ")[0]
            self.assertRegex(self.text(f"help {name}"), rf"(?s)^Usage: sumrank {name} .*Examples:\n.*sumrank ")

    def test_the_examples_of_the_core_commands_run(self) -> None:
        for name in ["", "code lrs", "code flrs", "message", "encode", "weight", "corrupt", "decode"]:
            self.transmit(LRS, "--weight 4")
            for example in self.text(f"{name} --help").split("Examples:\n")[1].split("\n\n")[0].splitlines():
                if "demo" not in example:
                    done = self.shell(example)
                    self.assertEqual(done.returncode, 0, f"{example}\n{done.stderr}")


class Limits(CommandCase):
    def test_oversize_input_is_refused_within_a_gigabyte(self) -> None:
        # AddressSanitizer reserves far more address space than that before the program starts.
        cap = "" if b"__asan_init" in Path(PROGRAM).read_bytes() else "ulimit -v 1000000; "
        self.save("code.json", TINY)
        self.save("deep", "[" * 1_000_000)
        self.save("digits", "[1, " + "9" * 1_000_000 + "]")
        self.save("exponent", "[1, z^" + "9" * 1000 + "]")
        self.save("values", "[" + "0," * 2_100_000 + "]")
        self.save("degree", TINY | {"field": {"p": 2, "modulus": "x^1000000000 + x + 1"}})
        self.save("word", [[0, 0], [0, 0]])
        for line in ["encode code.json deep", "encode code.json digits", "encode code.json exponent",
                     "encode code.json values", "encode code.json - < <(yes)", "code show degree",
                     "code lrs --q 2 --n 1000000000 --k 1", "code lrs --q 2^1000000 --n 1 --k 1",
                     "code flrs --q 2^61 --blocks 1000000000000 --eta 1 --lambda 1 --k 1",
                     "decode code.json word --enumeration-limit 1000000000000"]:
            with self.subTest(line):
                done = self.shell(f"{cap}sumrank {line}")
                self.assertEqual(done.returncode, 2, done.stderr)
                self.assertRegex(done.stderr, r"past the limit of \d+")
                self.assertLess(len(done.stderr), 300)
