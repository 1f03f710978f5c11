"""Random formulas, in any field and any shape, against arithmetic in Python."""

import os
import random

import pytest
from helpers import bench_accepts, generate, result_of, run
from random_formulas import Formula, field_of

FIRST = int(os.environ.get("GFGEN_FIRST_SEED", "0"))
SEEDS = range(FIRST, FIRST + 2 * int(os.environ.get("GFGEN_TRIALS", "8")))
FIELDS = ["2^1", "2^4", "aes", "2^7", "2^19", "3^1", "3^4", "4^3", "5^2", "9^2", "16^2", "13^3"]
FIELDS += ["251^1", "512^2", "mlkem", "257^2", "mldsa --montgomery 23", "7681^3 --montgomery 16"]
FIELDS += ["257^4", "m31"]


def random_options(rng, manifest):
    on_tables = "p" not in manifest and manifest["q"] <= 256
    choices = [
        ["--optimize area", "--optimize depth", ""],
        ["--target lut4", "--target xilinx", "--target ecp5", "--target lut6", "", "", ""],
        ["--stages 1", "--stages 5", "--levels 2", "", ""],
        ["--algorithm karatsuba", "--algorithm schoolbook", "", "", ""],
        ["--basis normal", "--basis native", "--bit-order msb"] * on_tables + [""] * 9,
    ]
    options = " ".join(rng.choice(own) for own in choices)
    if "stages" in options or "levels" in options:
        options += f" --handshake {rng.choice(['enable', 'valid', 'stream'])}"
    if "xilinx" in options and "area" in options and on_tables and manifest["q"] == 2:
        options += rng.choice([" --dual-luts", ""])
    return options


@pytest.mark.parametrize("seed", SEEDS)
def test_a_random_formula(tmp_path, seed):
    rng = random.Random(seed)
    field = FIELDS[seed % len(FIELDS)]
    plain = generate(tmp_path / "plain", field)
    options = random_options(rng, plain)
    order = "msb" if "msb" in options else "lsb"
    formula = Formula(rng, field_of({**plain, "bit_order": order}), has_hex="basis" not in options)
    print(field, options, formula.text, sep="\n")
    folder = tmp_path / "core"
    generate(folder, f"{field} {options}", "--formula", formula.text)
    assert result_of("verify", folder)["result"] == "proved"
    files = [path for path in folder.glob("gf_mul*.v") if "_tb" not in path.name]
    run("verilator", "--lint-only", "-Wall", "--top-module", "gf_mul", *files)
    if "basis" in options:
        assert result_of("sim", folder, "--simulator", "icarus")["passed"]
    else:
        assert bench_accepts(folder, [formula.vector() for _ in range(8)])
