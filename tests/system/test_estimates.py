"""What the summary says of a core's size, against synthesis."""

import os
import random
import re

import pytest
from helpers import generate, gfgen, large, notes_of, result_of

# Each kind of base field, as fields and the options that lead to its kind of circuit.
KINDS = {
    "bits": (["2^9", "2^14", "2^21"], ""),
    "packed": (["3^5", "3^8", "4^5", "4^7"], ""),
    "packed on a LUT6 alone": (["5^3", "7^3", "8^4"], ""),
    "2^e as cells": (["16^3", "32^3", "256^2"], "--prepared"),
    "2^e as bits": (["16^3", "64^2", "256^2"], "--optimize area"),
    "3^e": (["9^3", "27^2", "81^2"], ""),
    "p^e": (["25^2", "49^2"], ""),
    "p as cells": (["11^2", "19^2", "31^2"], "--algorithm karatsuba"),
    "p as integers": (["13^3", "61^2", "251^2"], "--optimize area"),
    "a large prime": (["mlkem", "65537", "babybear"], "--optimize area"),
}
PIPELINES = ["", "--levels 2", "--levels 3 --handshake valid", "--stages 2 --handshake enable"]
TRIALS = int(os.environ.get("GFGEN_TRIALS", "400")) // 100


def claims_in(summary):
    """Each figure, and whether the summary calls it an estimate."""
    luts = re.search(r"(?m)^LUTs +(about )?(\d+)", summary)
    depth = re.search(r"(?m)^depth .*?(about )?(\d+) LUTs?", summary)
    flip_flops = re.search(r"(?m)^flip-flops +(\d+)(, of which)?", summary)
    return {
        "luts": (int(luts[2]), bool(luts[1])),
        "depth": (int(depth[2]), bool(depth[1])),
        "flip_flops": (int(flip_flops[1]), bool(flip_flops[2])) if flip_flops else (0, False),
    }


def check_summary(folder, options):
    summary = gfgen("generate", "-o", folder, "--field", *options.split()).stdout
    named = re.search(r"synth --target (\w+) counts", summary)
    found = result_of("synth", folder, "--target", named[1] if named else options.split()[-1])
    claims = claims_in(summary)
    (luts, is_rough), (depth, is_depth_rough) = claims["luts"], claims["depth"]
    flip_flops, may_drop = claims["flip_flops"]
    if is_rough:
        assert 0.65 * luts <= found["luts"] <= 1.3 * luts, summary
    else:
        control = re.search(r"up to (\d+) for the handshake", summary)
        assert luts <= found["luts"] <= luts + (int(control[1]) if control else 0), summary
    if is_depth_rough:
        assert depth / 2 - 1 <= found["depth"] <= 1.5 * depth + 1, summary
    else:
        assert found["depth"] == depth, summary
    least = 0.4 if found["dsps"] else 0.85
    assert (least if may_drop else 1) * flip_flops <= found["flip_flops"] <= flip_flops, summary


@pytest.mark.parametrize("trial", [0, *map(large, range(1, TRIALS))])
@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_of_base_field(tmp_path, kind, trial):
    chance, (fields, options) = random.Random(f"{kind} {trial}"), KINDS[kind]
    shape = f"{chance.choice(PIPELINES)} --target {chance.choice(['lut4', 'lut6'])}"
    check_summary(tmp_path, f"{chance.choice(fields)} {options} {shape}")


@pytest.mark.parametrize(
    "options",
    [
        "2^33 --digit 3 --target lut4",
        large("2^40 --digit 6 --hold --target lut6"),
        large("2^24 --digit 2 --hold --basis normal --target lut4"),
        large("3^13 --digit 2 --addend --handshake valid --target lut6"),
        large("9^5 --digit 2 --target lut4"),
        "2^35 --operation invert --digit 5 --target lut6",
        large("2^41 --operation invert --levels 2 --target lut4"),
        large("3^19 --operation invert --lanes 2 --target lut6"),
        large("5^3 --operation invert --target lut4"),
        large("2^64 --levels 1 --optimize area --target lut4"),
    ],
)
def test_a_core_with_more_than_its_netlist(tmp_path, options):
    check_summary(tmp_path, options)


@pytest.mark.parametrize(("field", "levels"), [("256^2", 1), ("27^3", 5), large("25^3", 6)])
def test_levels_are_luts_in_any_base_field(tmp_path, field, levels):
    manifest = generate(tmp_path, f"{field} --target lut6 --levels {levels} --handshake valid")
    assert manifest["lut_depth"] <= levels
    slack = 0 if manifest["luts"] else 1
    assert result_of("synth", tmp_path, "--target", "lut6")["depth"] <= levels + slack
    gfgen("verify", tmp_path)


def test_a_cell_that_is_deeper_than_the_levels_gets_a_note(tmp_path):
    options = "--field 251^2 --algorithm karatsuba --target lut6 --levels 2"
    [note] = notes_of(gfgen("generate", *options.split(), "-o", tmp_path))
    depth = int(re.search(r"GF\(251\) is about (\d+) LUTs deep", note)[1])
    assert 0.75 * depth <= result_of("synth", tmp_path, "--target", "lut6")["depth"] <= 1.25 * depth


@pytest.mark.parametrize("field", ["16^7", *map(large, ["9^9", "2^40", "5^9", "27^6", "49^5"])])
def test_area_saves_what_the_summary_promises(tmp_path, field):
    promised = generate(tmp_path / "rank", f"{field} --target lut4")["area_saves_percent"]
    generate(tmp_path / "area", f"{field} --target lut4 --optimize area")
    rank, area = (result_of("synth", tmp_path / o, "--target", "lut4") for o in ["rank", "area"])
    assert area["luts"] <= rank["luts"] * (1 - (promised or 0) / 100)
    assert promised or area["luts"] > 0.5 * rank["luts"]


def test_a_carry_cell_counts_as_its_luts(tmp_path):
    generate(tmp_path, "13^2 --algorithm schoolbook")
    found = result_of("synth", tmp_path, "--target", "ecp5")
    assert found["luts"] == found["cells"]["LUT4"] + 2 * found["cells"]["CCU2C"]
