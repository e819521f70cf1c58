"""The child process: found, shared, killed and interrupted."""

import concurrent.futures
import json
import multiprocessing
import os
import select
import signal
import subprocess
import sys
import tempfile
import threading
import unittest
from pathlib import Path
from unittest import mock

import sumrank

PATIENCE = 120


def square(code, x):
    return code.encode([0, 0, x])[1]


class SessionCase(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)
        self.session = sumrank.Session()
        self.addCleanup(self.session.close)
        self.code = sumrank.reed_solomon(q=101, k=3, points=[1, 2, 3], session=self.session)
        self.fifo = self.folder / "fifo"
        os.mkfifo(self.fifo)

    def in_mid_command(self, action):
        """Has the child wait for a code file that never comes, and acts once it is doing so."""
        def act():
            writer = open(self.fifo, "w")
            self.addCleanup(writer.close)
            action()
        actor = threading.Thread(target=act)
        actor.start()
        self.addCleanup(actor.join)
        sumrank.load(self.fifo, session=self.session)

    def assert_gone(self, pid):
        self.assertRaises(ProcessLookupError, os.kill, pid, 0)


class Lifetime(SessionCase):
    def test_one_child_serves_every_call_and_ends_with_its_session(self):
        pid = self.session.pid
        self.assertRaises(sumrank.Refused, self.code.encode, [101, 0, 0])
        self.assertEqual((square(self.code, 5), self.session.pid), (20, pid))
        self.session.close()
        self.assert_gone(pid)

    def test_a_child_killed_at_work_is_reported_and_replaced(self):
        pid = self.session.pid
        with self.assertRaisesRegex(sumrank.CommandDied, "signal 9"):
            self.in_mid_command(lambda: os.kill(pid, signal.SIGKILL))
        self.assert_gone(pid)
        self.assertEqual(square(self.code, 5), 20)

    def test_a_child_killed_at_rest_is_replaced(self):
        os.kill(self.session.pid, signal.SIGKILL)
        os.waitid(os.P_PID, self.session.pid, os.WEXITED | os.WNOWAIT)
        self.assertEqual(square(self.code, 5), 20)

    def test_an_interrupt_ends_the_child_and_leaves_no_stale_reply(self):
        self.addCleanup(signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, signal.default_int_handler))
        pid = self.session.pid
        with self.assertRaises(KeyboardInterrupt):
            self.in_mid_command(lambda: signal.pthread_kill(threading.main_thread().ident, signal.SIGINT))
        self.assert_gone(pid)
        self.assertEqual(square(self.code, 5), 20)

    def test_a_busy_child_does_not_outlive_a_killed_python(self):
        with subprocess.Popen([sys.executable, "-Bc", "import sumrank, sys; sumrank.load(sys.argv[1])", self.fifo],
                              stderr=subprocess.PIPE) as python, open(self.fifo, "w"):
            python.kill()
            # The child shares that pipe, so it closes only when both are gone.
            self.assertTrue(select.select([python.stderr], [], [], PATIENCE)[0])
            self.assertEqual(python.stderr.read(), b"")

    def test_a_missing_command_says_how_to_get_it(self):
        with mock.patch.dict(os.environ, SUMRANK=str(self.folder / "absent")):
            with self.assertRaisesRegex(sumrank.CommandNotFound, r"absent.*\./run.*PATH"):
                sumrank.lrs(q=3, n=2, k=1, session=sumrank.Session())

    def test_an_older_command_is_named_as_such(self):
        (self.folder / "old").write_text("#!/bin/sh\nexit 2\n")
        (self.folder / "old").chmod(0o755)
        with self.assertRaisesRegex(sumrank.CommandDied, "older"):
            sumrank.lrs(q=3, n=2, k=1, session=sumrank.Session(self.folder / "old"))


class Sharing(SessionCase):
    def test_threads_get_their_own_replies(self):
        with concurrent.futures.ThreadPoolExecutor(4) as pool:
            self.assertEqual(list(pool.map(square, [self.code] * 25, range(25))), list(range(0, 100, 4)))

    def test_a_fork_starts_its_own_child(self):
        def work():
            sys.exit(square(self.code, 5) != 20 or self.session.pid == pid)
        pid = self.session.pid
        fork = multiprocessing.get_context("fork").Process(target=work)
        fork.start()
        fork.join()
        self.assertEqual((fork.exitcode, square(self.code, 5), self.session.pid), (0, 20, pid))

    def test_codes_and_exceptions_cross_to_other_processes(self):
        with concurrent.futures.ProcessPoolExecutor(1, multiprocessing.get_context("fork")) as pool:
            self.assertEqual(pool.submit(square, self.code, 5).result(), 20)
            self.assertRaises(sumrank.Refused, pool.submit(square, self.code, 101).result)


class Serving(SessionCase):
    def test_a_command_cannot_disturb_the_requests_and_replies(self):
        text = json.dumps(self.code.document)
        for words in [[], ["serve"], ["encode", text, "-"], ["encode", text, "/dev/stdin"], ["decode", "--help"],
                      ["code", "show", f"{self.fifo}\0.json"],
                      ["message", text, "--output", str(self.folder / "message.json")]]:
            with self.subTest(words):
                self.assertRaises(sumrank.Refused, self.session.run, *words)
                self.assertEqual(square(self.code, 5), 20)

    def test_the_protocols_own_operations_stay(self):
        field = {"p": 2, "modulus": [1, 1, 1]}
        self.assertEqual(self.session.request("field_multiply", field=field, x="2", y="2")["value"], "3")
        self.assertRaises(sumrank.Refused, self.session.request, "field_invert", field=field, x="0")

    def test_commands_are_run_only_when_asked_for(self):
        lines = json.dumps({"op": "command", "arguments": "code gabidulin --q 2 --n 2 --k 1".split()}) + "\n{\n"
        for flags, errors in [([], [True, True]), (["--commands"], [False, True])]:
            replies = subprocess.run([os.environ["SUMRANK"], "serve", *flags], input=lines, text=True, check=True,
                                     stdout=subprocess.PIPE).stdout.splitlines()
            self.assertEqual(["error" in json.loads(reply) for reply in replies], errors)
