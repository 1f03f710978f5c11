"""A bound on the depth, or on the LUTs."""

import re

import pytest
from helpers import generate, gfgen, large, refusal, result_of


def size_of(manifest):
    return manifest["luts"] or manifest["products"] + manifest["additions"]


@pytest.mark.parametrize(
    "options",
    [
        "2^20 --target lut4",
        "mlkem --target xilinx",
        "2^6 --operation invert",
        large("2^31"),
        large("3^11 --target lut6"),
        large("2^24 --target lut6 --terms 2 --lanes 5 --prepared"),
        large("2^19 --operation frobenius --power 7"),
        large("2^41 --digit 8 --target lut6"),
        large("2^7 --shares 2"),
    ],
)
def test_a_looser_depth_is_never_larger(tmp_path, options):
    free = generate(tmp_path / "free", f"{options} --optimize area")
    message = refusal(tmp_path, f"{options} --max-depth 1")
    least = int(re.search(r"Use --max-depth (\d+)", message)[1])
    assert f"has {least} levels" in refusal(tmp_path, f"{options} --max-depth {least - 1}")
    bounds = sorted({least, least + 1, least + 2, free["depth"]})
    found = [generate(tmp_path / str(bound), f"{options} --max-depth {bound}") for bound in bounds]
    assert all(manifest["depth"] <= bound for manifest, bound in zip(found, bounds, strict=True))
    sizes = [size_of(manifest) for manifest in found]
    assert sizes == sorted(sizes, reverse=True) and sizes[-1] <= size_of(free)


@pytest.mark.parametrize(("depth", "most"), [large(6, 5302), large(8, 4700), large(13, 3899)])
def test_the_curve_of_ghash(tmp_path, depth, most):
    generate(tmp_path, f"ghash --target lut6 --max-depth {depth}")
    found = result_of("synth", tmp_path, "--target", "lut6")
    assert found["depth"] <= depth and found["luts"] <= most


def test_the_bound_is_on_the_logic_of_a_pipeline(tmp_path):
    manifest = generate(tmp_path, "2^20 --target lut4 --max-depth 6 --levels 2")
    assert manifest["latency"] <= 3 and manifest["optimize"] == "area"
    assert "--max-depth 6" in (tmp_path / "gf_mul.v").read_text()


def test_the_summary_names_a_circuit_of_half_the_depth(tmp_path):
    words = ["--field", "2^16", "--target", "lut6", "-o", tmp_path]
    summary = gfgen("generate", *words, "--optimize", "area").stdout
    luts, deep = (int(re.search(rf"(?m)^{key} +(\d+)", summary)[1]) for key in ["LUTs", "depth"])
    depth, percent = map(int, re.search(r"--max-depth (\d+) takes at most (\d)%", summary).groups())
    named = result_of("generate", *words, "--max-depth", depth)
    assert 2 * named["depth"] <= deep and named["luts"] <= luts * (1 + percent / 100)


@pytest.mark.parametrize("field", ["2^5", "2^9", "3^5", large("2^23"), large("4^7"), large("5^4")])
def test_area_and_depth_do_not_beat_each_other_at_their_own_game(tmp_path, field):
    area, depth = (
        generate(tmp_path / goal, f"{field} --target lut6 --optimize {goal}")
        for goal in ["area", "depth"]
    )
    assert (area["luts"], area["depth"]) <= (depth["luts"], depth["depth"])
    assert (depth["depth"], depth["luts"]) <= (area["depth"], area["luts"])


def test_a_bound_on_the_depth_implies_area(tmp_path):
    assert "--optimize rank" in refusal(tmp_path, "aes --max-depth 9 --optimize rank")


@pytest.mark.parametrize(
    ("field", "target", "budget"),
    [
        ("2^24", "lut4", 150),
        ("2^24", "lut6", 400),
        ("mlkem", "ecp5", 129),
        ("2^16", "ice40", 120),
        large("2^233", "xilinx", 2000),
        large("2^61 --addend --terms 2", "ice40", 900),
        large("3^19", "ecp5", 500),
        large("aes --operation invert", "lut6", 100),
        large("cm31", "xilinx", 700),
        large("27^5", "lut6", 500),
        large("2^41 --operation invert", "lut6", 600),
    ],
)
def test_synthesis_stays_within_the_luts(tmp_path, field, target, budget):
    manifest = generate(tmp_path, f"{field} --target {target} --max-luts {budget}")
    assert manifest["handshake"] == "stream" and manifest["total_luts"] <= budget
    found = result_of("synth", tmp_path, "--target", target)
    assert 0.8 * manifest["total_luts"] <= found["luts"] <= budget


@pytest.mark.parametrize(
    ("options", "bound", "key"),
    [
        ("9^2 --target lut4", "--max-depth", "depth"),
        large("25^2 --target xilinx", "--max-depth", "depth"),
        large("34359738421 --target lut6 --prepared", "--max-luts", "luts"),
        large("mlkem --target lut4", "--max-luts", "luts"),
    ],
)
def test_the_tightest_budget_holds_after_synthesis(tmp_path, options, bound, key):
    least = int(re.search(rf"Use {bound} (\d+)", refusal(tmp_path, f"{options} {bound} 3"))[1])
    generate(tmp_path, f"{options} {bound} {least}")
    assert result_of("synth", tmp_path, "--target", options.split()[2])[key] <= least


def test_no_faster_shape_fits(tmp_path):
    options = "2^24 --target lut4 --optimize area"
    sizes = {
        -(-24 // digit): generate(tmp_path / str(digit), f"{options} --digit {digit}")["total_luts"]
        for digit in [1, 2, 3, 4, 5, 6, 8]
    }
    for cycles, luts in sizes.items():
        assert generate(tmp_path / f"m{luts}", f"{options} --max-luts {luts}")["interval"] == cycles
    assert f"Use --max-luts {sizes[24]}." in refusal(tmp_path, f"{options} --max-luts 20")
    parallel = generate(tmp_path / "parallel", f"{options} --max-luts 1000")
    assert (parallel["interval"], parallel["depth"]) == (1, 2)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("aes", "--target xilinx"),
        ("aes --target lut6 --digit 2", "chooses the shape"),
        ("aes --target lut6 --handshake valid", "always gives a stream"),
        ("aes --target lut6 --optimize depth", "optimizes for area"),
        ("27^4 --target lut6", "Use --max-luts"),
        ("goldilocks --target xilinx", "Use --max-luts"),
    ],
)
def test_what_a_budget_of_luts_refuses(tmp_path, options, words):
    assert words in refusal(tmp_path, f"{options} --max-luts 100")


def test_the_summary_of_a_serial_core_counts_all_of_it(tmp_path):
    words = ["--field", "2^40", "--digit", "6", "--hold", "--target", "lut6", "-o", tmp_path]
    said = int(re.search(r"about (\d+) .* whole core", gfgen("generate", *words).stdout)[1])
    assert 0.9 * said <= result_of("synth", tmp_path, "--target", "lut6")["luts"] <= said


def test_a_block_more_gives_no_deeper_core(tmp_path):
    options = "mldsa --target ecp5 --optimize depth"
    depths = [
        generate(tmp_path / str(i), f"{options} {bound}")["depth"]
        for i, bound in enumerate(["--dsp 1", "--dsp 2", ""])
    ]
    assert depths == sorted(depths, reverse=True) and depths[0] <= 13


def test_a_lower_clock_rate_gives_no_larger_core(tmp_path):
    slow, fast = (
        generate(tmp_path / str(mhz), f"3329^2 --target ice40 --mhz {mhz}") for mhz in [30, 40]
    )
    assert slow["dsps"] == fast["dsps"] and slow["luts"] <= fast["luts"] <= 1396


@pytest.mark.parametrize(
    ("options", "sides"),
    [
        ("mlkem --optimize area", ["more"]),
        ("mlkem", ["fewer"]),
        ("goldilocks --optimize area", ["fewer", "more"]),
        ("mlkem --optimize area --dsp 1", []),
        ("aes --optimize area", []),
    ],
)
def test_the_summary_names_the_nearest_number_of_blocks(tmp_path, options, sides):
    field, *rest = options.split()
    words = ["--field", field, "--target", "xilinx", "-o", tmp_path]
    summary = gfgen("generate", *words, *rest).stdout
    own = result_of("generate", *words, *rest)
    named = re.findall(r"(?m)^(fewer|more) DSP +(.*) takes about (\d+) LUTs", summary)
    assert [side for side, _, _ in named] == sides
    for side, more, luts in named:
        other = result_of("generate", *words, *rest, *more.split())
        assert other["dsps"] == own["dsps"] + (1 if side == "more" else -1)
        assert 0.8 * int(luts) <= other["total_luts"] <= 1.05 * int(luts)


def test_a_small_prime_takes_a_digit_where_no_circuit_of_integers_fits(tmp_path):
    manifest = generate(tmp_path, "11^8 --target ecp5 --max-luts 1200")
    assert manifest["digit"] and manifest["total_luts"] <= 1200


@pytest.mark.parametrize("objective", ["rank", "depth"])
def test_a_wide_binary_base_field_is_packed_for_any_objective(tmp_path, objective):
    manifest = generate(tmp_path, f"16^3 --target lut6 --optimize {objective}")
    assert manifest["luts"] == result_of("synth", tmp_path, "--target", "lut6")["luts"]


def test_a_named_construction_takes_digits_under_the_papers_plan(tmp_path):
    assert generate(tmp_path, "2^16 --algorithm crt --plan paper --digit 4")["interval"] == 4
