"""gfgen sim, and the test bench."""

import json
import re

import pytest
from helpers import bench_accepts, edit, generate, gfgen, large, result_of, run

SIMULATORS = ["verilator", "icarus"]


@pytest.mark.parametrize("simulator", SIMULATORS)
def test_a_damaged_gate_fails(tmp_path, simulator):
    generate(tmp_path, "2^9")
    found = result_of("sim", tmp_path, "--simulator", simulator)
    assert found["passed"] and found["vectors"] == (10000 if simulator == "verilator" else 100)
    edit(tmp_path / "gf_mul.v", r"(wire s5 = \w+) \^", r"\1 |")
    done = gfgen("sim", tmp_path, "--simulator", simulator, "--seed", "77", "--json", status=1)
    shown = dict(re.findall(r"(\w+) += (\w+)", done.stderr))
    assert shown == json.loads(done.stdout)["mismatch"] and "seed 77" in done.stderr
    product = gfgen("mul", "--field", "2^9", shown["a"], shown["b"]).stdout.strip()
    assert product == shown["expected"] != shown["got"]


def test_the_bench_alone_fails_on_a_damaged_gate(tmp_path):
    generate(tmp_path, "3^5")
    edit(tmp_path / "gf_mul.v", "gf_mul_fq_add u_", "gf_mul_fq_mul u_")
    run("iverilog", "-g2005", "-o", "bench", "gf_mul_tb.v", "gf_mul.v", cwd=tmp_path)
    assert "FAIL" in run("vvp", "-n", "bench", cwd=tmp_path, status=1).stdout


@pytest.mark.parametrize("simulator", SIMULATORS)
@pytest.mark.parametrize("options", ["9^5 --stages 4", large("2^70 --shares 2 --algorithm crt")])
def test_clocked_cores_and_their_waves(tmp_path, options, simulator):
    generate(tmp_path, options)
    waves = tmp_path / "two words.vcd"
    gfgen("sim", tmp_path, "--simulator", simulator, "--vectors", "30", "--waves", waves)
    text = waves.read_text()
    assert re.search(r"\$var +wire +\d+ \S+ c \[", text) and text.count("\n#") > 100


BROKEN_SHELLS = {
    "no reset": (r"if \(rst\) full", "if (1'b0) full"),
    "a reset that keeps a stage": (
        r"full <= 3'd0",
        "full <= {2'b0, full[0] === 1'b1}",
    ),
    "ignores stalls": (r"out_ready \|\| !full\[2\]", "1'b1"),
    "ready in a stall": (r"advance && !rst", "!rst"),
    "ignores bubbles": (r", in_valid\}", ", 1'b1}"),
    "data moves in a stall": (r"if \(advance_0\) q", "q"),
    "ready in a reset": (r"advance && !rst", "advance"),
    "valid in a reset": (r"\] && !rst", "]"),
    "valid in a reset, if taken": (r"\] && !rst", "] && (!rst || out_ready)"),
    "valid in a reset, if stalled": (r"\] && !rst", "] && (!rst || !out_ready && full !== 3'bx)"),
    "never valid": (r"= full\[2\]", "= 1'b0"),
}


@pytest.mark.parametrize(
    ("fault", "simulator"),
    [(fault, "icarus") for fault in BROKEN_SHELLS]
    + [("ignores stalls", "verilator"), large("ready in a reset", "verilator")],
)
def test_a_broken_handshake_fails(tmp_path, fault, simulator):
    generate(tmp_path, "aes --stages 3")
    edit(tmp_path / "gf_mul.v", *BROKEN_SHELLS[fault])
    assert not result_of("sim", tmp_path, "--simulator", simulator, status=1)["passed"]


@pytest.mark.parametrize("stages", [1, 40])
def test_one_vector_is_enough_to_reach_the_resets(tmp_path, stages):
    generate(tmp_path, f"aes --stages {stages}")
    assert bench_accepts(tmp_path, [(0x57, 0x83, 0xC1)])
    edit(
        tmp_path / "gf_mul.v",
        r"(out_valid = \S+) && !rst",
        r"\1 && (!rst || !out_ready && ^full !== 1'bx)",
    )
    assert not bench_accepts(tmp_path, [(0x57, 0x83, 0xC1)])


@pytest.mark.parametrize(
    "bit",
    [
        "d[0] ? 1'b1 : 1'bx",
        "d[0] ? 1'bx : 1'b0",
        "d[0] | undriven[0]",
        "d[0] ^ undriven[0] ^ undriven[1]",
        "d[0] | (a == 4'd9 && b == 4'd11) & 1'bx",
    ],
)
def test_verilator_does_not_take_an_unknown_for_the_right_value(tmp_path, bit):
    generate(tmp_path, "2^4")
    edit(tmp_path / "gf_mul.v", r"\n\);\n", "\n);\nwire [3:0] d, undriven;\n")
    edit(tmp_path / "gf_mul.v", r"\.c\(c\)\);", f".c(d)); assign c = {{d[3:1], {bit}}};")
    assert result_of("sim", tmp_path, status=1)["mismatch"]


def test_the_bench_checks_the_latency(tmp_path):
    generate(tmp_path, "aes --stages 3")
    edit(tmp_path / "gf_mul.json", '"latency": 3', '"latency": 4')
    assert "latency" in gfgen("sim", tmp_path, "--simulator", "icarus", status=1).stderr


def test_the_longest_pipeline(tmp_path):
    assert generate(tmp_path, "2^3 --stages 256")["latency"] == 256
    assert result_of("sim", tmp_path, "--simulator", "icarus", "--vectors", "3000")["passed"]


def test_shares_that_do_not_recombine_fail(tmp_path):
    generate(tmp_path, "2^5 --shares 2")
    edit(tmp_path / "gf_mul.v", r"\.r\(r\)", ".r(~r)")
    assert "mismatch" in gfgen("sim", tmp_path, "--simulator", "icarus", status=1).stderr


@pytest.mark.full
@pytest.mark.parametrize("field", ["3^57", "2^163"])
def test_the_papers_multipliers_in_verilator(tmp_path, field):
    generate(tmp_path, f"{field} --plan paper")
    assert result_of("sim", tmp_path)["passed"]
