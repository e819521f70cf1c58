"""Real output against the schemas in spec/schemas."""
import json
from typing import Any

import jsonschema

from command_case import FLRS, LRS, ROOT, SUBCODES, CommandCase


def faults(name: str, instance: Any) -> list[str]:
    path = ROOT / "spec" / "schemas" / f"{name}.schema.json"
    schema = json.loads(path.read_bytes())
    jsonschema.Draft202012Validator.check_schema(schema)
    validator = jsonschema.Draft202012Validator(schema, resolver=jsonschema.RefResolver(path.as_uri(), schema))
    return [error.message for error in validator.iter_errors(instance)]


class Schemas(CommandCase):
    def check(self, name: str, instance: dict[str, Any]) -> None:
        self.assertEqual(faults(name, instance), [])
        self.assertTrue(faults(name, instance | {"format": 2}))
        self.assertTrue(faults(name, instance | {"stray": 0}))

    def test_every_output(self) -> None:
        for code in [LRS, FLRS, *SUBCODES.values()]:
            with self.subTest(code):
                self.transmit(code, "--weight 2")
                for schema, name in [("code", "code"), ("message", "message"), ("word", "sent"), ("word", "received")]:
                    self.check(schema, self.load(f"{name}.json"))
                self.check("code", self.data("code show code.json"))
                self.check("weight", self.data("weight code.json sent.json"))
                self.check("decoding", self.data("decode code.json received.json --s 2 --explain"))

    def test_partial_and_empty_decodings(self) -> None:
        self.transmit(LRS, "--weight 4")
        self.check("decoding", self.data("decode code.json received.json"))
        self.check("decoding", self.data("decode code.json received.json --s 2 --enumeration-limit 0", status=3))

    def test_demo(self) -> None:
        self.check("demo", self.data("demo --seed 3"))

    def test_definitions_in_other_files_are_followed(self) -> None:
        self.assertTrue(faults("word", {"format": 1, "word": [[7]]}))
        self.assertTrue(faults("code", self.data(LRS) | {"gamma": "1"}))
