"""Digit-serial cores over a prime, and the example that uses one."""

import random
import shutil
import sys

import pytest
from helpers import (
    NO_SIMULATOR,
    NO_SLANG,
    ROOT,
    bench_accepts,
    edit,
    generate,
    gfgen,
    large,
    refusal,
    result_of,
    run,
)

P25519, P256 = 2**255 - 19, 2**256 - 2**224 + 2**192 + 2**96 - 1
DENSE = 0xDB7C2ABF62E35E668076BEAD208B


@pytest.mark.parametrize(
    ("p", "options", "interval", "latency"),
    [
        (P25519, "--digit 17 --dsp 11 --target xilinx", 16, 19),
        (P256, "--digit 17 --target ecp5 --hold --stages 2", 18, 19),
        (DENSE, "--digit 24 --target xilinx --montgomery 112 --handshake valid", 6, 9),
        (DENSE, "--digit 100 --montgomery 128 --stages 7 --reset-style async-low", 3, 10),
        (2**31 - 1, "--digit 1 --target xilinx --optimize area", 32, 33),
        (3329, "--digit 12 --target ice40 --dsp 0 --montgomery 5 --hold", 3, 3),
        # A result can wait while a later pair is in its last step at the ports.
        (3329, "--digit 12 --hold --stages 3", 3, 5),
        (3329, "--digit 6 --hold --stages 9", 4, 12),
        (251, "--digit 3", 4, 5),
        (2**31 - 2**27 + 1, "--digit 24 --target xilinx --optimize area", 3, 4),
        large(2**1024 - 105, "--digit 17 --target ultrascale", 62, 65),
    ],
    ids=lambda value: value.bit_length() if isinstance(value, int) else value,
)
def test_a_product_against_python(tmp_path, p, options, interval, latency):
    manifest = generate(tmp_path, f"{p} {options}")
    assert (manifest["interval"], manifest["latency"]) == (interval, latency)
    assert result_of("verify", tmp_path)["result"] == "proved"
    run("verilator", "--lint-only", "-Wall", tmp_path / "gf_mul.v")
    rng, scale = random.Random(p), pow(2, -manifest["montgomery"], p)
    pairs = [(p - 1, p - 1), (p - 1, 1), (p // 2 + 1, 2), (0, 5)]
    pairs += [(rng.randrange(p), rng.randrange(p)) for _ in range(6)]
    assert bench_accepts(tmp_path, [(a, b, a * b * scale % p) for a, b in pairs])


@pytest.mark.parametrize(
    "options",
    ["qm31 --digit 16 --addend", "mldsa^2 --digit 5 --terms 2 --lanes 2 --hold --target lut4"],
)
def test_extensions_and_sums(tmp_path, options):
    generate(tmp_path, options)
    assert result_of("verify", tmp_path)["result"] == "proved"
    assert result_of("sim", tmp_path, "--simulator", "icarus", "--vectors", 5)["passed"]


def test_one_coefficient_of_a_small_prime_is_still_a_digit(tmp_path):
    assert generate(tmp_path, "251 --digit 1")["latency"] == 2


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ("p256 --digit 257", "at most the 256 bits"),
        ("p256 --digit 17 --levels 2", "combined with --levels"),
        ("p256 --digit 17 --algorithm crt", "Omit that"),
        ("p256 --digit 17 --prepared", "--digit and --prepared"),
        ("p256 --hold", "add --digit N"),
        ("mldsa --target ecp5 --max-luts 50 --formula x=a*b+a", "cannot be met"),
        ("mldsa --target ecp5 --max-luts 50 --operation scale --constant 77777", "cannot be met"),
        ("p256 --target ecp5 --digit 17 --mhz 200", "cannot be met"),
    ],
)
def test_a_refusal_gives_its_reason(tmp_path, options, reason):
    assert reason in refusal(tmp_path, options)


@pytest.mark.parametrize(("field", "luts"), [("curve25519", 2000), large("p256", 2600)])
def test_sizes(tmp_path, field, luts):
    manifest = generate(tmp_path, f"{field} --digit 17 --dsp 11 --target xilinx")
    found = result_of("synth", tmp_path, "--target", "xilinx")
    assert found["dsps"] == manifest["dsps"] == 11 and manifest["interval"] <= 18
    assert found["luts"] <= min(luts, 1.1 * manifest["total_luts"])


def test_a_budget_of_luts_gives_a_digit(tmp_path):
    manifest = generate(tmp_path, "goldilocks --target ice40 --dsp 0 --max-luts 1200")
    assert manifest["digit"] > 1
    assert result_of("synth", tmp_path, "--target", "ice40")["luts"] <= 1200


@pytest.mark.parametrize(
    ("pattern", "replacement", "reason"),
    [
        (r"sum_1 <= \{next_1,", "sum_1 <= {1'b0, next_1[47:0],", "not proved"),
        (r"(sum_0 <= \d+'[dh]\w+)", r"\1 ^ 1'b1", "seems wrong"),
        (r"112'h6dbe", "112'h6dbf", "wrong entry"),
        (r"(c_0 = \w+) \+ [^;]*;", r"\1;", "not proved"),
        (r"if \((advance_\d)\) (\w+_q2 <=)", r"if (\1 && has_room) \2", "the next pair's stage"),
        (r"(count <= [^;]*\? \d+'d)7", r"\g<1>6", "not proved"),
    ],
    ids=["carry", "start", "entry", "last subtraction", "last stages", "one step less"],
)
def test_the_proof_fails(tmp_path, pattern, replacement, reason):
    generate(tmp_path, f"{DENSE} --digit 17 --target xilinx")
    edit(tmp_path / "gf_mul.v", pattern, replacement)
    done = gfgen("verify", tmp_path, status=1, env=NO_SLANG | NO_SIMULATOR)
    assert reason in done.stdout + done.stderr


@pytest.mark.full
@pytest.mark.parametrize("broken", [False, True])
def test_the_x25519_example(tmp_path, broken):
    folder = shutil.copytree(ROOT / "docs/examples/x25519", tmp_path / "example")
    if broken:
        edit(folder / "x25519.v", "121665", "121666")
    common = "curve25519 --target ecp5 --handshake valid --name"
    generate(folder / "cores", f"{common} field_mul --digit 17")
    generate(folder / "cores", f"{common} field_add --mhz 80 --formula sum=a+b;difference=a-b")
    run("verilator", "--lint-only", "-Wall", folder / "x25519.v", *folder.glob("cores/field_???.v"))
    done = run(sys.executable, folder / "check_x25519.py", folder / "cores", status=int(broken))
    assert f"FAIL={int(broken)}" in done.stdout
