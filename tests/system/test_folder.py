"""generate, in a folder that holds other things."""

import fcntl
import shutil
import subprocess
import time
from pathlib import Path

import pytest
from helpers import GFGEN, ROOT, contents, edit, generate, gfgen, notes_of


def notes(folder, options):
    return notes_of(gfgen("generate", "-o", folder, "--field", *options.split()))


def test_files_of_an_earlier_design_are_named_and_kept(tmp_path):
    generate(tmp_path, "2^4 --name other --format bristol")
    generate(tmp_path, "2^4 --format bristol,tensor")
    gfgen("synth", tmp_path, "--name", "gf_mul")
    before = set(contents(tmp_path))
    assert notes(tmp_path, "2^4 --format tensor") == []
    [note] = notes(tmp_path, "2^5 --format tensor")
    assert note.endswith(": gf_mul.bristol, gf_mul.synth-gates.log, gf_mul.synth-gates.ys.")
    assert set(contents(tmp_path)) == before
    [note] = notes(tmp_path, "2^5")
    assert note.endswith(": gf_mul.bristol.")
    [note] = notes(tmp_path, "3^2 --stages 1")
    assert "gf_mul.bristol, gf_mul.tensor.json" in note


def test_replacing_a_file_of_the_users_is_noted(tmp_path):
    for name in ["gf_mul_tb.v", "gf_mul.json"]:
        (tmp_path / name).write_text("{}")
    bench, manifest = notes(tmp_path, "2^4")
    assert "replaced gf_mul_tb.v" in bench and "replaced gf_mul.json" in manifest
    assert notes(tmp_path, "2^5") == []


def test_replacing_an_edited_file_is_noted(tmp_path):
    generate(tmp_path, "2^4")
    edit(tmp_path / "gf_mul.core", "description", "# mine\ndescription")
    design = tmp_path / "gf_mul.v"
    design.write_bytes(design.read_bytes().replace(b"\n", b"\r\n"))
    [note] = notes(tmp_path, "2^5")
    assert "gf_mul.core" in note and "edited" in note


def test_a_stored_folder_is_replaced_without_a_note(tmp_path):
    folder = shutil.copytree(ROOT / "tests/data/format1_tensor", tmp_path / "stored")
    assert notes(folder, "2^4 --format tensor") == []


@pytest.mark.parametrize(("first", "second"), [("m", "m_tb"), ("m_tb", "m")])
def test_one_design_does_not_replace_a_file_of_another(tmp_path, first, second):
    generate(tmp_path, f"2^4 --name {first}")
    before = contents(tmp_path)
    done = gfgen("generate", "--field", "2^4", "--name", second, "-o", tmp_path, status=2)
    assert f"m_tb.v belongs to the design {first}" in done.stderr and contents(tmp_path) == before


@pytest.mark.parametrize("folder", ["file/inner", "taken", "dangling", "x" * 300, "/proc/self"])
def test_an_unwritable_folder_is_found_before_the_build(tmp_path, folder):
    (tmp_path / "file").touch()
    (tmp_path / "taken/gf_mul.core").mkdir(parents=True)
    (tmp_path / "dangling").symlink_to("nowhere/deep")
    # The build would end with status 2, as this curve has no place of degree 4.
    options = ["--field", "2^4", "--curve", "y^2+y=x^3"]
    gfgen("generate", *options, "-o", "fine/deep", cwd=tmp_path, status=2)
    assert "cannot" in gfgen("generate", *options, "-o", folder, cwd=tmp_path, status=1).stderr
    assert sorted(path.name for path in tmp_path.iterdir()) == ["dangling", "file", "taken"]


def test_an_unwritable_waveform_is_found_before_the_simulator_runs(tmp_path):
    generate(tmp_path, "2^4")
    waves, no_tools = tmp_path / "gf_mul.v/waves.vcd", {"PATH": str(tmp_path)}
    done = gfgen("sim", tmp_path, "--waves", waves, env=no_tools, status=1)
    assert "cannot create" in done.stderr


def start(folder, *options):
    command = [GFGEN, "generate", "-o", folder, "--field", *options]
    return subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)


def test_runs_into_one_folder_leave_one_whole_design(tmp_path):
    fields = ["2^3", "2^4", "3^2", "5^2", "7^2", "3^3"]
    whole = []
    for field in fields:
        generate(tmp_path / field, field)
        whole.append(contents(tmp_path / field))
    for attempt in range(20):
        folder = tmp_path / f"new{attempt}/out"
        assert [run.wait() for run in [start(folder, field) for field in fields]] == [0] * 6
        assert contents(folder) in whole


def has_open(process, name):
    try:
        links = Path(f"/proc/{process.pid}/fd").iterdir()
        return any(link.readlink().name == name for link in links)
    except FileNotFoundError:  # It closed a file just now.
        return False


def test_a_run_waits_for_the_folder_and_then_looks_again(tmp_path):
    generate(tmp_path / "other", "2^4 --name m_tb")
    folder = tmp_path / "out"
    folder.mkdir()
    with open(folder / ".gfgen.lock", "w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        process = start(folder, "2^4", "--name", "m")
        while not has_open(process, ".gfgen.lock"):
            assert process.poll() is None
            time.sleep(0.01)
        assert set(contents(folder)) == {".gfgen.lock"}
        shutil.copytree(tmp_path / "other", folder, dirs_exist_ok=True)
    assert process.wait() == 2 and contents(folder) == contents(tmp_path / "other")
