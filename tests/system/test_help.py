"""--help, and what a mistyped option suggests."""

import fcntl
import os
import pty
import re
import struct
import subprocess
import termios

import pytest
from helpers import GFGEN, gfgen, refusal


def letters(text):
    return "".join(text.split())


def test_the_common_options_come_first():
    text = gfgen("generate", "--help").stdout
    assert re.findall(r"(?m)^(\w.*):$", text)[:2] == ["Common options", "What the core computes"]
    common = text[: text.index("What the core computes")]
    assert all(f"--{name} " in common for name in ["field", "output", "target", "optimize", "mhz"])
    listed = re.findall(r"(?m)^  (?:-\w, )?(--[\w-]+)", text)
    completed = re.search(r"'generate '\*' -'\*\) words='(.*?)'", gfgen("--bash-completion").stdout)
    assert sorted(listed) == sorted(completed[1].split())


@pytest.mark.parametrize("command", [[], ["generate"], ["verify"]])
@pytest.mark.parametrize("width", [40, 80, 132])
def test_it_wraps_and_loses_nothing(command, width):
    text = gfgen(*command, "--help", env={"COLUMNS": str(width)}).stdout
    assert max(map(len, text.splitlines())) <= width
    assert letters(text) == letters(gfgen(*command, "--help", env={"COLUMNS": "999"}).stdout)


def test_it_takes_the_terminals_width():
    ours, theirs = pty.openpty()
    fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("4H", 24, 50, 0, 0))
    subprocess.run([GFGEN, "mul", "--help"], stdout=theirs, env={}, check=True)
    lines = os.read(ours, 1 << 16).decode().splitlines()
    os.close(ours)
    os.close(theirs)
    assert 40 < max(map(len, lines)) <= 50


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("feild", "field"),
        ("handshak", "handshake"),
        ("max_luts", "max-luts"),
        ("reset-stile", "reset-style"),
        ("output-dir", "output"),
        ("algor", "algorithm"),
        ("s", None),
        ("topology", None),
        ("nameserver", None),
        ("speed", None),
        ("pipeline", None),
        ("delays", None),
    ],
)
def test_only_a_near_match_is_suggested(tmp_path, typed, meant):
    found = re.search(r"Did you mean --(.*?)\?", refusal(tmp_path, f"aes --{typed} 1"))
    assert (found and found[1]) == meant


def test_an_option_of_another_command_is_placed(tmp_path):
    assert "belongs to gfgen synth" in refusal(tmp_path, "aes --route")
