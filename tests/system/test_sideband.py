"""--user: its ports, its proof, and its test bench."""

import json

import pytest
from helpers import NO_SIMULATOR, NO_SLANG, edit, generate, gfgen, large, refusal, result_of, run

PIPELINE, LOOP = "aes --stages 3 --user 5", "mlkem --digit 4 --stages 3 --user 5"


def bench(folder):
    run("iverilog", "-g2005", "-o", folder / "bench", *folder.glob("gf_mul*.v"))
    return run("vvp", "-n", "bench", cwd=folder, status=None).stdout


@pytest.mark.parametrize(
    ("options", "registers"),
    [
        ("aes --stages 3", 3),
        ("aes --stages 1 --handshake valid", 1),
        ("3^5 --formula x=a+w*b;y=a-w*b --stages 2 --handshake enable", 2),
        ("aes --shares 2", 1),
        ("aes --shares 2 --gadget hpc1 --stages 3 --handshake enable", 3),
        ("aes --prepared --late-b --stages 4", 4),
        ("aes --digit 3", 2),
        ("aes --digit 3 --hold --handshake valid --reset-style async-low", 1),
        ("2^33 --operation invert --digit 8", 1),
        ("mlkem --formula x=a+w*b;y=a-w*b --stages 3 --target xilinx", 3),
        ("mlkem --digit 4 --stages 6 --hold", 6),
        large("2^128 --levels 1 --target ecp5 --optimize area", None),
    ],
)
def test_each_shape(tmp_path, options, registers):
    plain, manifest = (generate(tmp_path, f"{options} --user {bits}") for bits in (0, 37))
    assert manifest["user"] == 37 and plain["user"] == 0
    assert not registers or manifest["flip_flops"] - plain["flip_flops"] == 37 * registers
    assert result_of("verify", tmp_path)["sideband"]
    assert "PASS" in bench(tmp_path)
    run("verilator", "--lint-only", "-Wall", tmp_path / "gf_mul.v")


@pytest.mark.parametrize(
    ("options", "old", "new", "reason"),
    [
        (PIPELINE, "out_user = user_3", "out_user = user_2", "is not bit 0 of in_user, after 3"),
        (PIPELINE, "<= in_user", "<= {in_user[3], in_user[4], in_user[2:0]}", "not bit 3 of"),
        (PIPELINE, r"if \(user_enable_1\)", "if (1'b1)", "its enable is high when"),
        (PIPELINE, r"if \(user_enable_1\)", "if (user_enable_1 && in_valid)", "enable is low"),
        (LOOP, r"if \(user_enable_0\)", "if (advance)", "its enable is high when"),
        ("aes --shares 2 --user 5", "<= in_user", "<= ~in_user", "breaks the sideband"),
    ],
)
def test_the_proof_and_the_bench_catch_a_fault(tmp_path, options, old, new, reason):
    generate(tmp_path, options)
    edit(tmp_path / "gf_mul.v", old, new)
    assert reason in gfgen("verify", tmp_path, status=1, env=NO_SIMULATOR | NO_SLANG).stderr
    assert "out_user is wrong" in bench(tmp_path)


def test_a_sideband_that_reaches_the_result_is_not_proved(tmp_path):
    generate(tmp_path, "mlkem --stages 1 --user 12")
    edit(tmp_path / "gf_mul.v", r"assign c = (\w+);", r"assign c = &out_user ? 12'd0 : \1;")
    gfgen("verify", tmp_path, status=1, env=NO_SIMULATOR | NO_SLANG)


@pytest.mark.full
def test_its_netlist_keeps_the_enable(tmp_path):
    generate(tmp_path, "2^4 --stages 7 --user 2 --target xilinx")
    found = result_of("synth", tmp_path, "--target", "xilinx", "--check", env={"YOSYS": "yosys"})
    assert found["check"]["passed"]


def test_refusals(tmp_path):
    assert "--user applies only to a clocked core" in refusal(tmp_path, "aes --user 2")
    assert "4096" in refusal(tmp_path, "aes --stages 1 --user 4097")
    assert "name of a port" in refusal(tmp_path, "aes --stages 1 --user 1 --name in_user")
    manifest = generate(tmp_path, PIPELINE)
    (tmp_path / "gf_mul.json").write_text(json.dumps(manifest | {"user": 4}))
    assert "in_user" in gfgen("verify", tmp_path, status=2).stderr
