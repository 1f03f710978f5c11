"""The handshake's proof, FuseSoC and the GHASH example."""

import shutil
import sys
from pathlib import Path

import pytest
from helpers import GFGEN, ROOT, edit, generate, large, run


def shell_is_proved(folder, stages):
    shutil.copy(Path(__file__).with_name("stream_properties.v"), folder)
    commands = (
        "read_verilog gf_mul.v; proc; expose gf_mul_stream/w:full; "
        f"read_verilog -sv -formal stream_properties.v; chparam -set STAGES {stages} "
        "stream_properties; prep -flatten -top stream_properties; "
        "sat -tempinduct -prove-asserts -maxsteps 12"
    )
    log = run("yosys", "-p", commands, cwd=folder).stdout
    assert "SUCCESS!" in log or "model found for base case: FAIL!" in log
    return "Induction step proven: SUCCESS!" in log


@pytest.mark.parametrize("stages", [1, 2, 6])
def test_induction_proves_the_shell(tmp_path, stages):
    generate(tmp_path, f"2^2 --stages {stages}")
    assert shell_is_proved(tmp_path, stages)


@pytest.mark.parametrize(
    "fault",
    [
        (r"out_ready \|\| !full\[1\]", "1'b1"),
        (r"advance && !rst", "!rst"),
        (r"\] && !rst", "]"),
    ],
)
def test_induction_refutes_a_broken_shell(tmp_path, fault):
    generate(tmp_path, "2^2 --stages 2")
    edit(tmp_path / "gf_mul.v", *fault)
    assert not shell_is_proved(tmp_path, 2)


def test_fusesoc_runs_both_targets(tmp_path):
    generate(tmp_path / "core", "3^5 --stages 2 --name trit_mul")
    home = {name: str(tmp_path) for name in ["XDG_CACHE_HOME", "XDG_DATA_HOME", "XDG_CONFIG_HOME"]}

    def fusesoc(target, status):
        command = ["fusesoc", "--cores-root", "core", "run", f"--target={target}", "trit_mul"]
        shutil.rmtree(tmp_path / "build", ignore_errors=True)
        return run(*command, cwd=tmp_path, env=home, status=status).stdout

    fusesoc("lint", 0)
    assert "PASS" in fusesoc("sim", 0)
    edit(tmp_path / "core/trit_mul.v", r"nonzero \^ negative", "nonzero, nonzero")
    fusesoc("lint", 1)
    assert "FAIL" in fusesoc("sim", 1)


@pytest.mark.parametrize(("stages", "broken"), [(1, False), large(3, False), large(3, True)])
def test_the_ghash_example(tmp_path, stages, broken):
    folder = shutil.copytree(ROOT / "docs/examples/ghash", tmp_path / "example")
    options = f"--terms 4 --prepared --algorithm karatsuba --stages {stages} --name ghash_mul"
    run(GFGEN, "generate", "--field", "ghash", *options.split(), "-o", folder / "core")
    if broken:
        edit(folder / "ghash.v", "job == STATE \\? hash", "1'b0 ? hash")
    done = run(sys.executable, folder / "check_ghash.py", folder / "core", status=int(broken))
    assert ("PASS=0 FAIL=2" if broken else f"{4 / stages:.2f} blocks a cycle") in done.stdout


@pytest.mark.parametrize(
    ("stages", "fault"),
    [(2, None), large(7, None), large(4, r"parked\[slot\]"), large(4, r"hash(?= :)")],
)
def test_the_interleaved_ghash_example(tmp_path, stages, fault):
    folder = shutil.copytree(ROOT / "docs/examples/ghash", tmp_path / "example")
    common = "ghash --algorithm karatsuba --handshake valid"
    options = f"--terms 4 --prepared --late-b --stages {stages}"
    generate(folder / "cores", f"{common} {options} --name ghash_mul")
    generate(folder / "cores", f"{common} --digit 32 --name ghash_power")
    if fault:
        edit(folder / "ghash_interleaved.v", fault, "128'd0")
    check = [sys.executable, folder / "check_interleaved.py", folder / "cores"]
    said = run(*check, status=int(bool(fault)), env={"PYTEST_CURRENT_TEST": ""}).stdout
    assert ("AssertionError" if fault else f"4.00 blocks a cycle in {stages} of") in said
