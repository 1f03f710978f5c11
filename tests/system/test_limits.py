"""The largest fields that the manual allows. scripts/bench.sh has their times and their memory."""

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
