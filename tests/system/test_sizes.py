"""The counts that the project promises."""

import pytest
from helpers import generate, large, result_of

# Field, the paper's rank, and the most that the default may take.
RANKS = [
    ("2^163", 906, 846),
    ("3^57", 234, 231),
    ("3^97", 426, 404),
    ("2^8", None, 24),
    ("2^64", None, 300),
    ("2^128", None, 633),
    ("4^4", None, 8),
    ("3^9", None, 26),
]
LARGE_RANKS = [
    ("2^233", 1340, 1217),
    ("2^283", 1668, 1491),
    ("2^409", 2495, 2255),
    ("2^571", 3566, 3313),
    ("3^150", 681, 637),
    ("3^200", 925, 874),
    ("3^400", 1926, 1874),
    ("2^256", None, 1320),
]
# Where that needs a higher genus, the most on an elliptic curve.
ELLIPTIC_RANKS = {
    "2^128": 654, "2^163": 905, "2^233": 1339, "2^256": 1422, "2^283": 1661,
    "2^409": 2492, "2^571": 3562, "3^97": 407, "3^150": 641,
}  # fmt: skip
CHOICE_OF_THE_CURVE = [
    ("y^2+2x^3+2x^2+2=0", "6,3,4,21,0", "2,1,1,1,1", 240),
    ("y^2+2x^3+x^2+1=0", "2,5,12,15,1", "2,1,1,1,1", 240),
    ("y^2+2x^3+x^2+2=0", "5,5,5,15,3", "3,1,1,1,1", 241),
    ("y^2+2x^3+2x^2+1=0", "3,6,11,15,0", "3,1,1,1,1", 234),
    ("y^2+2x^3+2x=0", "4,6,8,9,6", "3,1,1,1,1", 239),
    ("y^2+2x^3+x+2=0", "7,0,7,18,0", "3,1,1,1,1", 239),
    ("y^2+2x^3+x+1=0", "1,3,9,19,1", "3,1,1,1,1", 251),
]


def products_in(folder):
    text = (folder / "gf_mul.v").read_text()
    return text.count("gf_mul_fq_mul u_") or text.count(" & ")


@pytest.mark.parametrize(("field", "paper", "most"), RANKS + LARGE_RANKS)
def test_planned_rank(field, paper, most):
    plans = result_of("plan", "--field", field)
    assert min(row["rank"] for row in plans["curves"] + plans["higher_genus"]) <= most
    assert plans["curves"][0]["rank"] <= ELLIPTIC_RANKS.get(field, most)
    if paper:
        assert result_of("plan", "--field", field, "--plan", "paper")["curves"][0]["rank"] == paper


@pytest.mark.parametrize(("field", "paper", "most"), RANKS + [large(*row) for row in LARGE_RANKS])
def test_built_rank(tmp_path, field, paper, most):
    assert generate(tmp_path, field)["rank"] == products_in(tmp_path) <= most
    if paper:
        assert generate(tmp_path, f"{field} --plan paper")["rank"] == products_in(tmp_path) == paper


@pytest.mark.parametrize(("curve", "places", "multiplicities", "rank"), CHOICE_OF_THE_CURVE)
def test_choice_of_the_curve(tmp_path, curve, places, multiplicities, rank):
    options = f"3^57 --plan paper --curve {curve}"
    assert result_of("plan", "--field", *options.split())["curves"][0]["rank"] == rank
    generate(tmp_path, f"{options} --places {places} --multiplicities {multiplicities}")
    assert products_in(tmp_path) == rank


def test_a_printed_plan_builds_as_printed(tmp_path):
    for row in result_of("plan", "--field", "2^17")["curves"]:
        places = ",".join(map(str, row["places"]))
        options = f"2^17 --places {places} --multiplicities {row['multiplicities']}"
        assert generate(tmp_path, options, "--curve", row["curve"])["rank"] == row["rank"]


@pytest.mark.parametrize(("field", "most"), [large("2^163", 29500), ("3^57", 6200)])
def test_additions_under_the_papers_plan(tmp_path, field, most):
    manifest = generate(tmp_path, f"{field} --plan paper")
    found = result_of("synth", tmp_path)
    assert found["additions"] == manifest["additions"] <= most
    assert (found["products"], found["depth"]) == (manifest["rank"], manifest["depth"])
    assert sum(manifest["additions_by_stage"].values()) == manifest["additions"]


@pytest.mark.parametrize(
    ("field", "gates", "ands"),
    [("2^128", 11912, 800), large("2^163", 17499, 1000), large("2^233", 29818, 1500)],
)
def test_area_beats_the_published_circuits(tmp_path, field, gates, ands):
    generate(tmp_path, f"{field} --optimize area")
    found = result_of("synth", tmp_path)
    assert found["gates"] < gates and found["and"] <= ands and found["depth"] < 60


@pytest.mark.full
@pytest.mark.parametrize("field", ["2^283", "2^409", "2^571"])
def test_area_beats_our_karatsuba(tmp_path, field):
    best, rival = (
        generate(tmp_path, f"{field} --optimize area --algorithm {name}")
        for name in ["auto", "karatsuba"]
    )
    assert best["rank"] + best["additions"] < rival["rank"] + rival["additions"]


@pytest.mark.parametrize(
    ("options", "most"), [("--algorithm elliptic", 10500), large("--optimize area", 6500)]
)
@pytest.mark.parametrize("by_yosys", [False, large(True)])
def test_luts_of_2_163(tmp_path, options, most, by_yosys):
    luts = generate(tmp_path, f"2^163 --target lut6 {options}")["luts"]
    assert luts <= most
    assert not by_yosys or result_of("synth", tmp_path, "--target", "lut6")["luts"] <= luts


@pytest.mark.parametrize("field", ["3^57", large("3^97")])
def test_luts_over_f3(tmp_path, field):
    best, karatsuba, schoolbook = (
        generate(tmp_path, f"{field} --optimize area --target lut6 --algorithm {name}")["luts"]
        for name in ["auto", "karatsuba", "schoolbook"]
    )
    assert best < karatsuba and best <= 0.6 * schoolbook


def test_depth_of_the_elliptic_multiplier(tmp_path):
    manifest = generate(tmp_path, "2^163 --algorithm elliptic --optimize depth")
    assert manifest["depth"] <= 19


@pytest.mark.full
def test_a_field_that_needs_two_runs_of_lanes_in_its_proof(tmp_path):
    assert generate(tmp_path, "5^260 --algorithm schoolbook")["rank"] == 260**2


def test_karatsuba_by_rank_recurses_to_single_bits(tmp_path):
    assert generate(tmp_path, "2^64 --algorithm karatsuba")["rank"] == 3**6
