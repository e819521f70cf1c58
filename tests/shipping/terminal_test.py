"""An adapter that reaches for the terminal does not stall a run that was started from one."""
import fcntl
import os
import pty
import subprocess
import sys
import termios

from command_case import PROGRAM, CommandCase

ADAPTER = """
import contextlib, os, sys, tty
with contextlib.suppress(OSError):
    {}(os.open("/dev/tty", os.O_RDWR))
os.execv(sys.argv[1], sys.argv[1:])
"""


class Terminal(CommandCase):
    def test_reading_it_or_setting_its_modes(self):
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, terminal)
        modes = termios.tcgetattr(terminal)
        for use in ["(lambda terminal: os.read(terminal, 1))", "tty.setraw"]:
            with self.subTest(use):
                done = subprocess.run(
                    [PROGRAM, "conform", "--filter", "field_add/f8", "--", sys.executable, "-c", ADAPTER.format(use),
                     PROGRAM, "serve"], cwd=self.folder, stdin=terminal, capture_output=True, text=True, check=False,
                    start_new_session=True, preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0))
                self.assertEqual(done.returncode, 0, done.stdout)
                self.assertEqual(termios.tcgetattr(terminal), modes)
