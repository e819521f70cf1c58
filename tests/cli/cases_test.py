"""The command against results computed by an independent SageMath model, in cases/."""
import json
from pathlib import Path
from typing import Any

from command_case import CommandCase


class Cases(CommandCase):
    def check(self, case: dict[str, Any]) -> None:
        self.save("code.json", case["code"])
        self.save("input.json", case.get("text") or {"message" if case["op"] == "encode" else "word": case["input"]})
        line = f"{case['op']} code.json input.json" + (f" --s {case['s']}" if "s" in case else "")
        if "expect" not in case:
            self.refused(line, "input.json:1:")
            return
        # A case that gives only the space may have too many candidates to list.
        space_only = case["op"] == "decode" and not {"messages", "contains"} & case["expect"].keys()
        result = self.data(f"{line} --enumeration-limit 0", status=3) if space_only else self.data(line)
        messages = sorted(entry["message"] for entry in result.get("list", []))
        for key, expected in case["expect"].items():
            if key == "contains":
                self.assertIn(expected, messages)
            else:
                self.assertEqual(messages if key == "messages" else result[key], expected, key)

    def check_file(self, name: str) -> None:
        cases = json.loads((Path(__file__).parent / "cases" / name).read_bytes())
        self.assertTrue(cases)
        for case in cases:
            with self.subTest(case["name"]):
                self.check(case)

    def test_small_codes(self) -> None:
        self.check_file("codec.json")

    def test_lists_of_several_at_full_size(self) -> None:
        self.check_file("lists.json")

    def test_input_as_other_systems_print_it(self) -> None:
        self.check_file("pasted.json")

    def test_workloads(self) -> None:
        self.check_file("workloads.json")
