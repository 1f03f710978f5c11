"""Odd paths, failing tools, full disks and interrupts."""

import os
import re
import resource
import signal
import subprocess
import time
from pathlib import Path

import pytest
from helpers import GFGEN, contents, generate, gfgen, result_of, script


def test_odd_paths_are_only_paths(tmp_path):
    odd = tmp_path / "a b'c\"d $(touch made) ;touch made; `touch made` #\n*é"
    folder, options = odd / "-out", {"cwd": tmp_path, "env": {"TMPDIR": str(odd)}}
    generate(folder, "2^4 --stages 1")
    gfgen("sim", folder, "--waves", odd / "w $x.vcd", "--vectors", "5", **options)
    gfgen("sim", folder, "--simulator", "icarus", **options)
    gfgen("synth", folder, "--target", "ice40", "--route", **options)
    gfgen("verify", folder, **options)
    generate(odd, "2^4")
    gfgen("verify", odd / "gf_mul.v", "--top", "gf_mul", "--field", "2^4", **options)
    gfgen("compare", "--field", "2^4", "--svg", odd / "p;q.svg", **options)
    assert not list(tmp_path.rglob("made"))
    assert not any(b"touch" in content for content in contents(folder).values())


@pytest.mark.parametrize(
    ("command", "package"),
    [("sim", "verilator"), ("sim --simulator icarus", "iverilog"), ("synth", "yosys")],
)
def test_a_missing_tool_is_named_with_its_install_command(tmp_path, command, package):
    generate(tmp_path, "2^4")
    done = gfgen(*command.split(), tmp_path, env={"PATH": str(tmp_path)}, status=1)
    assert f"apt-get install {package}" in done.stderr


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().split()[2] != "Z"
    except (FileNotFoundError, ProcessLookupError):
        return False


def eventually(condition):
    deadline = time.monotonic() + 30
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.02)
    return condition()


@pytest.fixture
def design(tmp_path):
    """A folder with a design, a file of the user's and an earlier log. All must stay whole."""
    folder = tmp_path / "out"
    generate(folder, "2^4")
    (folder / "notes.tmp").write_text("mine")
    before = contents(folder)
    yield folder
    after = contents(folder)
    assert {name: after[name] for name in before} == before
    assert not [name for name in after if name.startswith(".")]


@pytest.mark.parametrize(
    ("ending", "how"), [("kill -SEGV $$", "crashed"), ("exit 3", "status 3"), ("", "stat.json")]
)
def test_a_failing_tool(tmp_path, design, ending, how):
    tool = script(tmp_path / "tool", f"sleep 60 & echo $! > {tmp_path}/child; seq 100; {ending}")
    done = gfgen("synth", design, env={"YOSYS": "./tool"}, cwd=Path(tool).parent, status=1)
    assert how in done.stderr
    if ending:
        log = Path(re.search(r"log is (\S+),", done.stderr)[1])
        assert log.parent == design and log.read_text().startswith("1\n2\n")
        assert done.stderr.endswith("  99\n  100\n") and "  50\n" not in done.stderr
    assert eventually(lambda: not is_running(int((tmp_path / "child").read_text())))


def test_a_simulator_that_says_nothing_has_not_passed(tmp_path, design):
    silent = {"VVP": script(tmp_path / "tool", "exit 0")}
    assert "no result" in gfgen("sim", design, "--simulator", "icarus", env=silent, status=1).stderr


def test_a_yosys_that_crashes_on_a_foreign_file_keeps_its_log(tmp_path):
    (tmp_path / "m.v").write_text("module m; endmodule")
    env = {"TMPDIR": str(tmp_path), "YOSYS": script(tmp_path / "tool", "echo last; kill -SEGV $$")}
    done = gfgen("verify", tmp_path / "m.v", "--top", "m", "--field", "aes", env=env, status=1)
    assert Path(re.search(r"log is (\S+),", done.stderr)[1]).read_text() == "last\n"


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupt_ends_the_tool_and_its_children(tmp_path, design, number):
    child, scratch = tmp_path / "child", tmp_path / "scratch"
    scratch.mkdir()
    tool = script(tmp_path / "tool", f"trap '' TERM; sleep 60 & echo $! > {child}; wait")
    env = {**os.environ, "YOSYS": tool, "TMPDIR": str(scratch)}
    with subprocess.Popen([GFGEN, "synth", design], env=env, stderr=subprocess.PIPE) as process:
        assert eventually(lambda: child.exists() and child.read_text())
        process.send_signal(number)
        assert b"interrupted" in process.communicate()[1]
    assert process.returncode == -number
    assert eventually(lambda: not is_running(int(child.read_text())))
    assert not list(scratch.iterdir())


def test_an_interrupt_during_generate(design):
    command = [GFGEN, "generate", "--field", "2^1630", "-o", design]
    with subprocess.Popen(command, stderr=subprocess.PIPE) as process:
        status = Path(f"/proc/{process.pid}/status")
        assert eventually(lambda: int(re.search(r"SigCgt:\s*(\w+)", status.read_text())[1], 16) & 2)
        process.send_signal(signal.SIGINT)
        assert b"interrupted" in process.communicate()[1]


def test_a_write_that_fails_part_way(tmp_path, design):
    def limit():  # Room for gf_mul.v, and not for the test bench after it.
        resource.setrlimit(resource.RLIMIT_FSIZE, (6000, 6000))

    for folder in [design, tmp_path / "new/deep"]:
        done = gfgen("generate", "--field", "2^3", "-o", folder, preexec_fn=limit, status=1)
        assert "gf_mul_tb.v: File too large" in done.stderr
    assert not (tmp_path / "new").exists()


def test_a_folder_that_cannot_be_written(design):
    done = gfgen("generate", "--field", "2^3", "-o", design / "notes.tmp/inner", status=1)
    assert "cannot create the folder" in done.stderr


def test_a_folder_in_the_way_of_one_file(design):
    (design / "gf_mul.bristol").mkdir()
    done = gfgen("generate", "--field", "2^3", "--format", "bristol", "-o", design, status=1)
    (design / "gf_mul.bristol").rmdir()
    assert "not a file" in done.stderr


def test_a_full_standard_output():
    with open("/dev/full", "w") as full:
        command = [GFGEN, "mul", "--field", "aes", "1", "1"]
        done = subprocess.run(command, stdout=full, stderr=subprocess.PIPE)
    assert done.returncode == 1 and b"cannot write the result" in done.stderr


def test_generating_again_keeps_other_files(tmp_path):
    generate(tmp_path, "2^4 --format bristol")
    (tmp_path / "mine.json").write_text("{")
    generate(tmp_path, "2^5")
    assert (tmp_path / "mine.json").exists() and (tmp_path / "gf_mul.bristol").exists()
    assert result_of("verify", tmp_path)["field"] == "2^5"


def test_a_closed_pipe_leaves_no_working_folder(tmp_path, design):
    scratch = tmp_path / "scratch"
    scratch.mkdir()
    reader, writer = os.pipe()
    os.close(reader)
    env = {**os.environ, "TMPDIR": str(scratch)}
    done = subprocess.run([GFGEN, "synth", design], stdout=writer, env=env)
    os.close(writer)
    assert done.returncode == -signal.SIGPIPE and not list(scratch.iterdir())
