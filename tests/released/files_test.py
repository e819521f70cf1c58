"""Files that format 1's release wrote still open, whole."""
import json
from pathlib import Path

from command_case import CommandCase

HERE = Path(__file__).parent


class AuditReports(CommandCase):
    def setUp(self) -> None:
        super().setUp()
        self.shards = [json.loads((HERE / f"audit-shard-{number}.json").read_bytes()) for number in (1, 2)]
        for number, shard in enumerate(self.shards):
            self.save(f"{number}.json", shard)

    def test_every_witness_replays(self) -> None:
        recorded = [check["name"] for check in self.shards[0]["checks"] if check["failures"]]
        self.assertIn("injectivity/printed", recorded)
        self.assertEqual([witness["check"] for witness in self.data("replay 0.json")["witnesses"]], recorded)

    def test_shards_merge_and_newer_checks_are_run(self) -> None:
        merged = {check["name"]: check for check in self.data("audit merge 0.json 1.json")["checks"]}
        today = self.data("audit 4.3 4.4 injectivity 4.10 --depth quick --seed 1")["checks"]
        self.assertEqual(list(merged), [check["name"] for check in today])
        recorded = {first["name"]: first["nontrivial"] + second["nontrivial"]
                    for first, second in zip(self.shards[0]["checks"], self.shards[1]["checks"])}
        for check in today:
            self.assertEqual(merged[check["name"]]["nontrivial"], recorded.get(check["name"], check["nontrivial"]))
