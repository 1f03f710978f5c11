"""The output depends neither on the number of threads nor on the processor."""

import os
import signal
import subprocess
import time
from pathlib import Path

import pytest
from helpers import GFGEN, ROOT, contents, gfgen, large

# Each is large enough to start threads, and each kind of base field has its own vector loops.
DESIGNS = [
    large("2^170 --algorithm elliptic"),
    large("2^150 --algorithm higher-genus"),
    large("3^70 --target lut4 --stages 2"),
    "2^40 --optimize area --target lut6",
    "2^33 --shares 2",
    "2^60 --terms 5 --lanes 3 --prepared",
    "4^40",
    "7^20 --optimize depth",
    "243^6",
    large("2^571 --optimize area"),
    large("3^400"),
]
WAYS = [
    (["--threads", "1"], {"GFGEN_NO_AVX2": "1"}),
    (["--threads", "2"], {}),
    ([], {"OMP_NUM_THREADS": "7"}),
]


@pytest.mark.parametrize("design", DESIGNS)
def test_every_way_gives_the_same_bytes(tmp_path, design):
    outputs = []
    for number, (options, env) in enumerate(WAYS):
        here = tmp_path / str(number)
        here.mkdir()
        words = ["generate", "--field", *design.split(), *options, "-o", "out"]
        printed = gfgen(*words, env=env, cwd=here).stdout
        outputs.append((printed, contents(here / "out")))
    assert outputs[0] == outputs[1] == outputs[2]


def test_every_way_finds_the_same_fault(tmp_path):
    text = (ROOT / "tests/races/shortcut.v").read_text()
    (tmp_path / "m.v").write_text(text.replace("a != 0", "a != 0 && (a ^ 1365) + (b ^ 1365) > 9"))
    words = ["verify", tmp_path / "m.v", "--top", "m", "--field", "2^11"]
    said = {gfgen(*words, *options, env=env, status=1).stderr for options, env in WAYS}
    assert len(said) == 1 and "wrong" in said.pop()


def most_threads(folder, *options):
    words = [GFGEN, "generate", "--field", "2^170", "-o", folder, *options]
    most = 0
    with subprocess.Popen(words, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            most = max(most, len(os.listdir(f"/proc/{process.pid}/task")))
            time.sleep(0.002)
    assert process.returncode == 0
    return most


def test_the_option_sets_the_number_of_threads(tmp_path):
    assert most_threads(tmp_path, "--threads", "1") == 1
    assert most_threads(tmp_path, "--threads", "3") == 3


@pytest.mark.parametrize("count", ["-1", "1025", "many"])
def test_a_bad_number_of_threads_is_refused(tmp_path, count):
    done = gfgen("generate", "--field", "aes", "--threads", count, "-o", tmp_path, status=2)
    assert "--threads" in done.stderr


def test_an_interrupt_ends_all_threads(tmp_path):
    words = [GFGEN, "generate", "--field", "2^571", "--optimize", "area", "--threads", "4"]
    with subprocess.Popen([*words, "-o", tmp_path], stderr=subprocess.PIPE, text=True) as process:
        while len(list(Path(f"/proc/{process.pid}/task").iterdir())) < 4:
            assert process.poll() is None
            time.sleep(0.01)
        process.send_signal(signal.SIGINT)
        assert "interrupted" in process.communicate()[1]
    assert process.returncode != 0 and not contents(tmp_path)
