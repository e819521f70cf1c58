"""Files as users save them, and output that goes to awkward places."""
import json
import os
import pty
import signal
import subprocess

from command_case import LRS, PROGRAM, TINY, CommandCase


class Input(CommandCase):
    def test_windows_files_and_pasted_text(self) -> None:
        self.save("code.json", TINY)
        expected = self.data("encode code.json -", "[7, 3]")
        pasted = ("# from Sage\r\n{'family': 'LRS', 'field': {'p': 3, 'modulus': x^2 + 2*x + 2,}, 'k': 2,\r\n"
                  " 'a': [1, z2], /* points */ 'beta': [[0x1, $.1], [[1], \"3\"]],}\r\n")
        for encoding in ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"]:
            with self.subTest(encoding):
                self.save("code.json", pasted.encode(encoding))
                self.save("message.txt", "(2*a + 1, a**9)\r\n".encode(encoding))
                self.assertEqual(self.data("encode code.json message.txt"), expected)


class Output(CommandCase):
    def test_a_failed_command_leaves_the_file(self) -> None:
        self.save("out.json", "old")
        self.refused("code lrs --q 6 --n 2 --k 1 -o out.json", "prime power")
        done = self.shell(f"ulimit -f 0; sumrank {LRS} -o out.json")
        self.assertEqual(done.returncode, 2)
        self.assertIn("out.json: cannot write it", done.stderr)
        self.assertEqual([(path.name, path.read_text()) for path in self.folder.iterdir()], [("out.json", "old")])

    def test_input_and_output_may_be_one_file(self) -> None:
        self.transmit(LRS, "--weight 2")
        self.call("corrupt code.json sent.json --weight 2 --seed 2 -o sent.json")
        self.assertEqual(self.load("sent.json"), self.load("received.json"))

    def test_dev_stdout_joins_the_stream(self) -> None:
        self.shell(f"{{ echo '['; sumrank {LRS} -o /dev/stdout; echo ']'; }} > both.json")
        self.assertEqual(self.load("both.json"), [json.loads(self.text(LRS))])

    def test_a_full_disk_is_an_error(self) -> None:
        for line in [LRS, "--help"]:
            done = self.shell(f"sumrank {line} > /dev/full")
            self.assertEqual(done.returncode, 2)
            self.assertIn("cannot write", done.stderr)

    def test_a_closed_pipe_ends_it_quietly(self) -> None:
        reader, writer = os.pipe()
        os.close(reader)
        done = subprocess.run([PROGRAM, *LRS.split()], stdout=writer, stderr=subprocess.PIPE, timeout=60, check=False)
        os.close(writer)
        self.assertEqual((done.returncode, done.stderr), (-signal.SIGPIPE, b""))

    def test_long_work_shows_progress_on_a_terminal(self) -> None:
        self.transmit("code lrs --q 2 --blocks 1 --n 64 --k 4", "--weight 40 --blend 2")  # 2^25 branches
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        line = "decode code.json received.json --s 2 --enumeration-limit 4000000000"
        with subprocess.Popen([PROGRAM, *line.split()], cwd=self.folder, stdout=subprocess.DEVNULL, stderr=terminal,
                              env=os.environ | {"TERM": "xterm"}) as process:
            os.close(terminal)
            try:
                shown = b""
                while b"pruning the candidates: " not in shown or not shown.endswith(b"\r"):
                    shown += os.read(screen, 1000)  # raises if the program ends first
            finally:
                process.kill()
        self.assertRegex(shown.decode(), r"pruning the candidates: \d+")
