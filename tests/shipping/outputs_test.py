"""No file is lost or left half written, whatever becomes of standard output or of another file."""
import fcntl
import json
import os
import shlex
import signal
import subprocess
import termios
import time

from command_case import LRS, PROGRAM, CommandCase

AUDIT = "audit 2.3 --depth quick --seed 1"
CONFORM = "conform --filter field_add/f8"
REFUSER = shlex.quote("""read -r _; echo '{"id": "hello", "format": 1, "operations": ["field_add"]}'
                         sed -u 's/,"op".*/,"error":"no"}/'""")
# Each command that writes both files and standard output, with those files.
WRITERS = [
    (f"{AUDIT} --report a.json --html a.html --junit a.xml --witnesses found", ["a.json", "a.html", "a.xml", "found"]),
    (f"{AUDIT} --report - --junit b.xml", ["b.xml"]),
    (f"{CONFORM} --report c.json --junit c.xml -- {PROGRAM} serve", ["c.json", "c.xml"]),
    (f"{CONFORM} --shrink-attempts 0 --report d.json --failures saved -- sh -c {REFUSER}", ["d.json", "saved"]),
    ("plan --rate 1/2 --epsilon 1/4 --plot plan.svg", ["plan.svg"]),
]


class BrokenStandardOutput(CommandCase):
    def assert_files_survive(self, status, message, **streams):
        for line, files in WRITERS:
            with self.subTest(line):
                done = subprocess.run([PROGRAM, *shlex.split(line)], cwd=self.folder, stderr=subprocess.PIPE,
                                      text=True, timeout=300, check=False, **streams)
                self.assertEqual(done.returncode, status, done.stderr)
                self.assertRegex(done.stderr, message)
                for name in files:
                    path = self.folder / name
                    text = (next(path.iterdir()) if path.is_dir() else path).read_text()
                    self.assertRegex(text, r"(?s)\A(\{.*\}|<.*>)\s*\Z")

    def test_a_pipe_with_no_reader(self):
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        self.assert_files_survive(-signal.SIGPIPE, r"\A\Z", stdout=writer)

    def test_a_full_device(self):
        with open("/dev/full", "w") as full:
            self.assert_files_survive(2, "cannot write", stdout=full)

    def test_closed_descriptors(self):
        self.assert_files_survive(2, "cannot write", preexec_fn=lambda: os.closerange(0, 2))

    def test_a_non_blocking_pipe_is_waited_for(self):
        reader, writer = os.pipe2(0)
        fcntl.fcntl(writer, fcntl.F_SETPIPE_SZ, 4096)
        os.set_blocking(writer, False)
        line = f"{AUDIT} --html -"
        with subprocess.Popen([PROGRAM, *line.split()], stdout=writer) as process, open(reader) as pipe:
            os.close(writer)
            while process.poll() is None and fcntl.ioctl(reader, termios.FIONREAD, bytes(4)) == bytes(4):
                time.sleep(0.05)
            text = pipe.read()
        self.assertEqual((process.returncode, text.rstrip()[-7:]), (0, "</html>"))
        self.assertGreater(len(text), 4096)


class BrokenFiles(CommandCase):
    def test_one_report_does_not_cost_another(self):
        for line in [f"{AUDIT} --report /dev/full --junit kept", f"{AUDIT} --junit /dev/full --report kept",
                     f"{CONFORM} --report /dev/full --junit kept -- {PROGRAM} serve"]:
            with self.subTest(line):
                done = self.call(line, status=2)
                self.assertIn("/dev/full: cannot write it: No space", done.stderr)
                self.assertNotEqual(done.stdout, "")
                (self.folder / "kept").unlink()

    def test_a_folder_is_refused_before_the_run(self):
        self.refused("audit --report .", "is a folder")


class FixedNames(CommandCase):
    """Files that may be written and not replaced, as those that are mounted into a container."""

    def in_own_mounts(self, script):
        if self.shell("unshare -rm mount -t tmpfs none .").returncode != 0:
            self.skipTest("this system allows no private mounts")
        return self.shell(f"unshare -rm bash -ec {shlex.quote(script)}")

    def test_a_bind_mount(self):
        for old in ["short", "long" * 10000]:
            for folder in ["", "mount --bind inner inner; mount -o remount,bind,ro inner;"]:
                self.save("outer.json", old)
                done = self.in_own_mounts(f"""mkdir -p inner; touch inner/code.json; {folder}
                    mount --bind outer.json inner/code.json; {PROGRAM} {LRS} -o inner/code.json; ls -A inner""")
                self.assertEqual((done.returncode, done.stdout), (0, "code.json\n"), done.stderr)
                self.assertEqual(self.load("outer.json"), json.loads(self.text(LRS)))

    def test_a_bind_mount_on_a_full_disk_keeps_its_contents(self):
        done = self.in_own_mounts(f"""mkdir small; mount -t tmpfs -o size=4k none small; echo old > small/file
            touch page.html; mount --bind small/file page.html
            {PROGRAM} {AUDIT} --html page.html > /dev/null || cat page.html""")
        self.assertIn("page.html: cannot write it: No space", done.stderr)
        self.assertEqual(done.stdout, "old\n")
