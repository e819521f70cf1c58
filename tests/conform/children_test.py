"""Children that crash, hang, flood, chatter, never start or leave others behind."""

import json
import signal
import subprocess
import time
from pathlib import Path
from xml.etree import ElementTree

from conform_case import SUMRANK, ConformCase, unruly

ONE_BAD_CASE = ["--cases", "0", "--exclude", "*/f8/largest", "--shrink-attempts", "0"]


class Faults(ConformCase):
    def assert_reported(self, mode, finding, detail, *options):
        report = self.conform(*ONE_BAD_CASE, *options, "--", *unruly(mode), status=1)
        [failure] = report["failed"]
        self.assertEqual((failure["id"], failure["reason"]), ("field_add/f8/random", finding))
        self.assertIn(detail, failure["detail"])
        self.assertIn({"id": "field_add/f256/random", "status": "passed", "statement": "§2.1"}, report["results"])
        return report

    def test_a_crash_is_reported_with_its_last_words_made_harmless(self):
        report = self.assert_reported("crash", "crash", "killed by signal 9", "--junit", "junit.xml")
        self.assertIn("<last>", report["text"])
        self.assertNotIn("\x1b", report["text"])
        self.assertIn("<last>", ElementTree.parse(self.folder / "junit.xml").find(".//failure").text)
        self.assertIn("signal 9", self.sumrank("conform", "--replay", report["failed"][0]["file"], status=1).stdout)

    def test_bad_replies(self):
        for mode, finding, detail in [
                ("exit", "crash", "exited with status 3"), ("flood", "flood", "bytes and no reply"),
                ("pretty", "garbled-reply", "on one line"), ("no-id", "garbled-reply", "must repeat"),
                ("other-id", "garbled-reply", "exactly one reply"), ("malformed", "malformed-reply", "value"),
                ("refuse", "refused-valid", "valid request: no")]:
            with self.subTest(mode):
                self.assert_reported(mode, finding, detail)

    def test_silences_are_told_apart(self):
        for mode, detail in [("hang", "does not flush"), ("close", "closed its stdout"), ("no-newline", "no newline"),
                             ("flood-stderr", "stderr ended"), ("deaf", "has not read")]:
            with self.subTest(mode):
                report = self.conform("--filter", "*/f8/random", "--timeout", "0.7", *ONE_BAD_CASE, "--", *unruly(mode),
                                      status=1)
                self.assertEqual([failure["reason"] for failure in report["failed"]], ["timeout"])
                self.assertIn(detail, report["text"])

    def test_noise_fails_once_and_hides_no_answer(self):
        report = self.conform("--cases", "0", "--", *unruly("noise"), status=1)
        self.assertEqual([failure["id"] for failure in report["failed"]], ["protocol/stdout"])
        self.assertIn("{'debug': 1}", report["text"])
        self.conform("--known-failures", self.write("known.json", '["protocol/stdout"]'), "--", *unruly("noise"))

    def test_a_child_that_keeps_dying_is_given_up_on(self):
        report = self.conform("--shrink-attempts", "0", "--", *unruly("once-only"), status=1)
        self.assertEqual(len(report["failed"]), 50)
        self.assertIn("on a restart", report["failed"][-1]["detail"])
        self.assertGreater(report["skips"]["abandoned"], 30)

    def test_a_failure_that_does_not_recur_is_called_so(self):
        self.assertIn("asked again", self.conform("--", *unruly("chance"), status=1)["text"])

    def test_a_failure_of_state_replays_from_its_file(self):
        failed = self.conform("--", *unruly("state"), status=1, max_size=4)["failed"]
        [diagnosed] = [failure for failure in failed if "failure" in failure]
        self.assertEqual([json.loads(line)["x"] for line in diagnosed["failure"]["earlier"]], ["1"])
        self.sumrank("conform", "--replay", diagnosed["file"], "--", *unruly("state"), status=1)
        self.sumrank("conform", "--replay", diagnosed["file"], "--", *unruly("behave"))

    def test_death_at_the_end_fails_with_the_top_of_the_stack(self):
        report = self.conform("--cases", "0", "--", *unruly("abort-at-end"), status=1)
        self.assertEqual([(r["id"], r["reason"]) for r in report["failed"]], [("protocol/exit", "crash")])
        self.assertIn("top_frame", report["text"])
        self.assertNotIn("legend", report["text"])

    def test_a_bad_status_at_the_end_is_told_and_fails_when_strict(self):
        self.assertIn("status 23", self.conform("--cases", "0", "--", *unruly("status-at-end"))["text"])
        report = self.conform("--cases", "0", "--strict", "--", *unruly("status-at-end"), status=1)
        self.assertEqual([failure["reason"] for failure in report["failed"]], ["unclean-exit"])

    def test_no_hello(self):
        for command, detail in [(["./absent"], "could not be started: No such file"), (["true"], "status 0"),
                                (["sleep", "600"], "no reply in 0.5 s"), (["yes"], "its stdout began: y")]:
            with self.subTest(command):
                report = self.conform("--start-timeout", "0.5", "--", *command, status=1)
                self.assertEqual([failure["id"] for failure in report["failed"]], ["protocol/hello"])
                self.assertIn(detail, report["text"])

    def test_bad_hello(self):
        for hello, detail in [({"format": 2}, "speaks format 1"), ({"degre": 4}, 'did you mean "degree"'),
                              ({"operations": ["decod"]}, "decode"), ({"operations": []}, "empty list"),
                              ({"k": {"min": 3, "max": 2}}, "min is above max"), ({"error": "busy"}, "refused: busy")]:
            with self.subTest(hello):
                self.assertIn(detail, self.conform("--", *unruly("hello", json.dumps(hello)), status=1)["text"])


class NoProcessIsLeft(ConformCase):
    def survivors(self):
        ids = (self.folder / "descendants").read_text().split()
        self.assertGreaterEqual(len(ids), 3)
        return [number for number in ids if Path("/proc", number).exists()]

    def wait_until(self, condition):
        deadline = time.monotonic() + 60
        while not condition():
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.02)

    def start_hanging_run(self):
        runner = subprocess.Popen(
            [SUMRANK, "conform", "--timeout", "600", "--report", "report.json", "--junit", "junit.xml", "--",
             *unruly("hang", "descendants")], cwd=self.folder, stdout=subprocess.DEVNULL,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
        self.addCleanup(runner.kill)
        self.wait_until((self.folder / "hanging").exists)
        return runner

    def test_after_a_pass_and_after_crashes(self):
        self.conform("--", *unruly("behave", "descendants"))
        report = self.conform(*ONE_BAD_CASE, "--", *unruly("exit", "descendants"), status=1)
        self.assertEqual(report["failed"][0]["reason"], "crash")
        self.assertEqual(self.survivors(), [])

    def test_after_ctrl_c_which_keeps_the_results(self):
        runner = self.start_hanging_run()
        runner.send_signal(signal.SIGINT)
        self.assertEqual(runner.wait(), -signal.SIGINT)
        self.assertEqual(self.survivors(), [])
        report = json.loads((self.folder / "report.json").read_text())
        self.assertEqual((report["interrupted"], report["passed"], report["counts"]["passed"]), (True, False, 4))
        self.assertIsNotNone(ElementTree.parse(self.folder / "junit.xml").find(".//error"))

    def test_after_the_runner_is_killed(self):
        runner = self.start_hanging_run()
        runner.kill()
        runner.wait()
        self.wait_until(lambda: not self.survivors())
