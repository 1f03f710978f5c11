"""The largest fields that the manual allows. scripts/bench.sh has their times and their memory."""

import resource

import pytest
from helpers import generate, gfgen

LARGEST = {
    "2^2048": "x^2048 + x^19 + x^14 + x^13 + 1",
    "3^1292": "x^1292 + x^135 + 2",
    "4^1024": "x^1024 + x^63 + 2*x^42 + 3",
}


@pytest.mark.full
@pytest.mark.parametrize("field", LARGEST)
def test_the_largest_fields_generate(tmp_path, field):
    manifest = generate(tmp_path, field)
    assert manifest["modulus"] == LARGEST[field]
    assert 2 * manifest["n"] - 1 <= manifest["rank"] <= 8 * manifest["n"]


@pytest.mark.parametrize("field", ["2^2049", "3^1293", "4^1025"])
def test_the_next_are_refused(tmp_path, field):
    assert "2^2048" in gfgen("generate", "--field", field, "-o", tmp_path, status=2).stderr


@pytest.mark.full
def test_the_most_terms_and_lanes_fit_in_four_gigabytes(tmp_path):
    def limit():
        resource.setrlimit(resource.RLIMIT_AS, (4 << 30, 4 << 30))

    words = "--field 2^32 --terms 64 --lanes 64 --optimize area --target lut6 --threads 2"
    assert (
        "4096 values" in gfgen("generate", *words.split(), "-o", tmp_path, preexec_fn=limit).stdout
    )


def test_a_core_whose_rivals_had_fewer_lanes_gets_them_all(tmp_path):
    manifest = generate(tmp_path, "243^2 --terms 33 --lanes 32 --optimize area --levels 4")
    assert (manifest["lanes"], manifest["products"]) == (32, 33 * 32 * manifest["rank"])
