"""Curves of any genus, and the script with which a reader checks their counts."""

import json
import sys
from pathlib import Path

import pytest
from helpers import GFGEN, ROOT, generate, gfgen, large, result_of, run


def check_tensor(path, **options):
    return run(sys.executable, "-I", ROOT / "docs/examples/tensor/check_tensor.py", path, **options)


@pytest.mark.full
def test_2_163_takes_846_products_by_the_readers_own_check(tmp_path):
    manifest = generate(tmp_path, "2^163 --format tensor")
    assert (manifest["algorithm"], manifest["genus"]) == ("higher-genus", 12)
    assert manifest["curve"] == "y^4 + y^2 + y = x^9" and manifest["symmetric"]
    assert result_of("synth", tmp_path)["gates"] <= 29000
    assert check_tensor(tmp_path / "gf_mul.tensor.json").stdout == (
        "PASS: 846 products in GF(2) multiply modulo x^163 + x^7 + x^6 + x^3 + x^0\n"
    )


@pytest.mark.parametrize("field", ["2^11", "3^7", "9^5", "16^6"])
def test_the_readers_check_finds_each_kind_of_damage(tmp_path, field):
    generate(tmp_path, f"{field} --algorithm higher-genus --format tensor")
    path = tmp_path / "gf_mul.tensor.json"
    assert check_tensor(path).stdout.startswith("PASS")
    text = path.read_text()
    for key in ["U", "V", "W", "modulus_coefficients", "rank"]:
        tensor = json.loads(text) | {"symmetric": False}
        if key == "rank":
            tensor[key] -= 1
        else:
            row = tensor[key] if key == "modulus_coefficients" else tensor[key][-1]
            row[1] = int(not row[1])
        path.write_text(json.dumps(tensor))
        assert check_tensor(path, status=1).stderr.startswith("FAIL")


@pytest.mark.parametrize(("n", "rank"), [(13, 27), (14, 29), (15, 31)])
def test_the_genus_two_example_that_the_paper_cites(tmp_path, n, rank):
    manifest = generate(tmp_path, f"16^{n} --curve y^2+y=x^5")
    assert (manifest["rank"], manifest["genus"]) == (rank, 2)
    assert generate(tmp_path, f"16^{n}")["rank"] == rank


@pytest.mark.parametrize(
    ("algorithm", "genus"), [("elliptic", 1), ("crt", 0), ("karatsuba", None), ("schoolbook", None)]
)
def test_the_genus_of_the_other_constructions(tmp_path, algorithm, genus):
    assert generate(tmp_path, f"2^9 --algorithm {algorithm}")["genus"] == genus


@pytest.mark.parametrize(
    "options",
    [
        "2^31 --target lut6 --stages 3",
        "2^29 --optimize depth --bit-order msb",
        "2^24 --optimize area --target lut4",
        "2^19 --shares 2",
        large("3^22 --stages 2"),
        "2^4 --curve y^8+y=x^13",
        "2^7 --curve y^2+y=x^5+x^3+1",
    ],
)
def test_each_shape_is_verified_and_simulated(tmp_path, options):
    assert generate(tmp_path, f"{options} --algorithm higher-genus")["genus"] > 1
    gfgen("verify", tmp_path)
    gfgen("sim", tmp_path, "--simulator", "icarus", "--vectors", 10)


def test_each_planned_curve_builds_as_printed(tmp_path):
    rows = result_of("plan", "--field", "3^31")["higher_genus"]
    assert [row["rank"] for row in rows] == sorted(row["rank"] for row in rows)
    for row in rows[:4]:
        places = ",".join(map(str, row["places"]))
        options = f"3^31 --places {places} --multiplicities {row['multiplicities']}"
        assert generate(tmp_path, options, "--curve", row["curve"])["rank"] == row["rank"]
    marked = [
        line for line in gfgen("plan", "--field", "3^31").stdout.split("\n") if "+ " in line[:2]
    ]
    assert rows[0]["curve"] in marked[0]


def test_the_search_prints_a_curve_that_saves_products():
    row = run(Path(GFGEN).with_name("search_curve"), 11, 1, 200).stdout
    own = result_of("plan", "--field", "11^200", "--curve", row.split('"')[1])["curves"][0]
    assert own["rank"] < result_of("plan", "--field", "11^200")["curves"][0]["rank"]


def test_a_plan_on_whole_fibres_of_x_needs_no_more_places(tmp_path):
    assert generate(tmp_path, "4^171")["rank"] == 609
    assert result_of("plan", "--field", "4^171")["higher_genus"][0]["rank"] == 609


@pytest.mark.parametrize(("n", "rank"), [(80, 288), large(322, 1014)])
def test_a_sparse_modulus_whose_first_places_are_special_or_missing(n, rank):
    found = result_of("plan", "--field", f"9^{n}", "--curve", "y^9+y=x^10")
    assert found["curves"][0]["rank"] == rank
