"""Whatever `generate` accepts is read back as the same core, and `verify` and `sim` pass on it.

GFGEN_TRIALS lengthens the test.
"""

import json
import os
import random

import pytest
from helpers import gfgen, large, result_of

TRIALS = int(os.environ.get("GFGEN_TRIALS", "100"))
FIELDS = [
    "2^1",
    "2^2",
    "2^4",
    "2^5",
    "2^7",
    "2^9",
    "3^1",
    "3^4",
    "4^3",
    "5^2",
    "9^2",
    "16^2",
    "13^1",
    "257^2",
    "mlkem",
]
OPERATIONS = ["multiply"] * 5 + ["polynomial", "frobenius", "frobenius", "scale", "sqrt", "invert"]
RESETS = ["sync-low", "async-high", "async-low"]


def random_options(chance):
    operation = chance.choice(OPERATIONS)
    words = ["--field", chance.choice(FIELDS), "--operation", operation]

    def sometimes(probability, *choices):
        if chance.random() < probability:
            words.extend(chance.choice(choices).split())

    if operation == "frobenius":
        words += ["--power", str(chance.choice([-1000000, -7, -3, -2, -1, 0, 2, 3, 1000000]))]
    if operation == "scale":
        words += ["--constant", chance.choice(["0", "1", "x^3", "a^-2"])]
    if words[1] in FIELDS[-2:]:
        sometimes(0.5, "--montgomery 16")
    else:
        sometimes(0.3, "--bit-order msb")
        sometimes(0.3, "--modulus primitive", "--modulus conway")
        sometimes(0.3, "--basis montgomery", "--basis normal", "--basis tower")
    sometimes(0.2, "--terms 2", "--terms 3")
    sometimes(0.3, "--lanes 2")
    sometimes(0.2, "--addend")
    sometimes(0.3, "--optimize area", "--optimize depth")
    sometimes(0.4, "--target lut4", "--target lut6")
    pipelines = ["--stages 1", "--stages 3", "--levels 1", "--levels 2"]
    shape = chance.choice(["plain", "pipeline", "pipeline", "serial", "late", "masked"])
    if shape == "masked" and words[1].startswith("2^"):
        sometimes(1, "--shares 2", "--shares 3 --gadget hpc1")
        sometimes(0.5, "--stages 3 --handshake valid", "--levels 1 --handshake enable")
    elif shape == "serial":
        sometimes(1, "--digit 1", "--digit 2", "--digit 3")
        sometimes(0.5, "--hold")
        sometimes(0.4, "--handshake valid")
    elif shape == "late":
        sometimes(1, *(f"--prepared --late-b {stages}" for stages in pipelines[1:]))
        sometimes(0.6, "--handshake valid", "--handshake enable")
    else:
        sometimes(0.2, "--prepared")
        sometimes(shape == "pipeline", *pipelines)
        sometimes(0.5 * (shape == "pipeline"), "--handshake valid", "--handshake enable")
    sometimes(0.5 * (shape != "plain"), *(f"--reset-style {style}" for style in RESETS))
    sometimes(0.4 * (shape != "plain"), "--user 1", "--user 33")
    return words


@pytest.mark.parametrize("part", [0, large(1)])
def test_what_is_generated_is_read_back(tmp_path, part):
    accepted, drawn = 0, set()
    for seed in range(part, 2 * TRIALS, 2):
        words, folder = random_options(random.Random(seed)), tmp_path / str(seed)
        done = gfgen("generate", *words, "-o", folder, "--json", status=None)
        assert done.returncode in (0, 2), (words, done.stderr)
        if done.returncode:
            continue
        manifest, found = json.loads(done.stdout), result_of("verify", folder)
        for key in manifest.keys() & found.keys() - {"handshake"}:
            assert found[key] == manifest[key], (words, key)
        assert found["claim"].startswith(manifest["formula"]), words
        assert result_of("sim", folder, "--simulator", "icarus", "--vectors", 10)["passed"], words
        accepted += 1
        drawn |= {*words}
    assert accepted > TRIALS / 4
    assert drawn >= {"--hold", "--late-b", "--shares", "--lanes", "invert", "--user", *RESETS}
