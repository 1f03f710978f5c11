"""Pipelines for a clock rate, and the estimate of that."""

import json
import re
import shlex
from statistics import median

import pytest
from helpers import contents, generate, gfgen, large, refusal, result_of


@pytest.mark.parametrize(
    "options",
    [
        "2^19 --target ecp5",
        "mlkem --target xilinx --handshake valid",
        large("2^19 --target ice40 --handshake enable --optimize rank"),
        large("2^19 --target xilinx --dual-luts"),
        large("2^19 --target ecp5 --max-depth 5"),
        large("2^17 --target ecp5 --terms 2 --prepared --late-b"),
        large("2^9 --target ecp5 --shares 2 --gadget hpc1 --handshake valid"),
        "2^12 --target ice40 --operation invert",
        large("2^37 --target xilinx --operation invert"),
        large("2^31 --target ecp5 --operation square"),
        large("3^9 --target ecp5 --plan paper"),
        large("9^4 --target ecp5"),
        large("64^3 --target xilinx --optimize rank"),
        large("31^2 --target ice40"),
        large("babybear --target ecp5"),
        large("cm31 --target ice40 --prepared --late-b"),
    ],
)
def test_the_rate_that_a_refusal_names_is_met(tmp_path, options):
    top = float(re.search(r"Use --mhz ([\d.]+)\.", refusal(tmp_path, f"{options} --mhz 5000"))[1])
    assert f"Use --mhz {top:g}." in refusal(tmp_path, f"{options} --mhz {top * 1.1:.1f}")
    rates = [1, round(top * 0.6), top]
    found = [generate(tmp_path / str(rate), f"{options} --mhz {rate}") for rate in rates]
    assert all(m["estimated_mhz"] >= rate for m, rate in zip(found, rates, strict=True))
    assert found[0]["flip_flops"] <= min(found[1]["flip_flops"], found[2]["flip_flops"])
    gfgen("verify", tmp_path / str(top))
    gfgen("sim", tmp_path / str(rates[1]), "--simulator", "icarus", "--vectors", "10")


@pytest.mark.parametrize(("field", "rate"), [("3^11 --algorithm karatsuba", 220), ("mlkem", 150)])
def test_one_stage_fewer_is_too_slow(tmp_path, field, rate):
    options = f"{field} --target ecp5 --handshake valid --optimize area"
    stages = generate(tmp_path / "met", f"{options} --mhz {rate}")["latency"]
    assert generate(tmp_path / "less", f"{options} --stages {stages - 1}")["estimated_mhz"] < rate


@pytest.mark.parametrize(
    ("options", "rate", "target"),
    [
        ("2^13", 180, "ice40"),
        large("2^24", 200, "ecp5"),
        large("mlkem", 100, "ice40"),
        large("babybear --montgomery 32", 120, "ecp5"),
    ],
)
def test_the_router_agrees(tmp_path, options, rate, target):
    estimate = generate(tmp_path, f"{options} --target {target} --mhz {rate}")["estimated_mhz"]
    command = ["synth", tmp_path, "--target", target, "--route", "--seed"]
    routed = median(result_of(*command, seed)["mhz"] for seed in [1, 2, 3])
    assert routed >= 0.95 * rate and abs(estimate / routed - 1) <= 0.2


def test_a_block_gives_way_to_luts_that_are_faster(tmp_path):
    options = "babybear --target ecp5 --handshake valid --mhz"
    slow, fast = (generate(tmp_path / rate, options, rate) for rate in ["100", "170"])
    assert slow["dsps"] > 0 and fast["dsps"] == 0


@pytest.mark.parametrize(
    ("options", "source"),
    [
        ("aes --stages 2 --target xilinx", "published delays, and nothing was routed"),
        ("aes --digit 2 --target ice40", "iCE40HX8K; an estimate"),
        ("65537 --levels 2 --dsp 1 --target ice40", "iCE40UP5K; an estimate"),
        ("2^33 --operation invert --target ecp5", "ECP5-85k; an estimate"),
        ("aes --target ecp5", None),
        ("aes --stages 2 --target lut4", None),
    ],
)
def test_each_clocked_core_on_a_device_has_an_estimate(tmp_path, options, source):
    summary = gfgen("generate", "--field", *options.split(), "-o", tmp_path).stdout
    assert ("MHz" in summary) == ("estimated_mhz" in (tmp_path / "gf_mul.json").read_text())
    assert source in summary if source else "MHz" not in summary


@pytest.mark.parametrize("typed", ["156.25", "156.250 MHz", "0156.24901mhz"])
def test_the_command_in_the_file_builds_it_again(tmp_path, typed):
    generate(tmp_path / "gf_mul", "2^13 --target ice40 --mhz", typed)
    first = contents(tmp_path / "gf_mul")
    command = re.search(r"gfgen (generate .*?-o gf_mul)", first["gf_mul.v"].decode(), re.DOTALL)[1]
    assert "--target ice40" in command and "--mhz 156.25 " in command
    gfgen(*shlex.split(command), cwd=tmp_path)
    assert contents(tmp_path / "gf_mul") == first


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("aes --mhz 999 --target ice40", "--handshake valid may reach more"),
        ("aes --mhz 100", "Use --target ecp5, ice40, xilinx"),
        ("mlkem --mhz 100 --target lut6", "lut6 names none"),
        ("aes --mhz 100 --target ecp5 --stages 2", "each decides the latency"),
        ("aes --mhz 100 --target ecp5 --levels 2", "each decides the latency"),
        ("aes --mhz 100 --target ecp5 --digit 2", "cannot be combined with --mhz"),
        ("aes --mhz 100 --target ecp5 --max-luts 99", "chooses the shape"),
        *(
            (f"aes --target ecp5 --mhz={bad}", "such as 200")
            for bad in ["0.5", "1e3", "-9", "2GHz"]
        ),
        ("aes --target ecp5 --mhz 99999999999", "from 1 to 10000"),
    ],
)
def test_what_it_refuses(tmp_path, options, words):
    assert words in refusal(tmp_path, options)


@pytest.mark.full
def test_a_far_faster_multiplier_can_bring_an_inverter_to_its_rate(tmp_path):
    assert generate(tmp_path, "2^64 --operation invert --target ecp5 --mhz 100")["latency"] <= 78


def test_a_path_from_a_block_without_registers_counts(tmp_path):
    estimate = generate(tmp_path, "12289 --stages 1 --dsp 1 --target ice40")["estimated_mhz"]
    done = gfgen("synth", tmp_path, "--target", "ice40", "--route", "--json")
    assert "upper bound" in done.stderr
    assert estimate < json.loads(done.stdout)["mhz"] < 2 * estimate
