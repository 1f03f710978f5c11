"""The Verilog over a prime is fit to be read."""

import re

import pytest
from helpers import command_in, contents, generate, gfgen


@pytest.mark.parametrize(
    "options",
    [
        "babybear4 --montgomery 32 --target xilinx --dsp 27 --optimize area --stages 5",
        "koalabear --formula x=(a+b)^3;y=x*c+0x12345*a --target ecp5 --stages 3 --handshake enable",
        "bn254 --target xilinx --stages 2",
        "p521 --digit 32 --target xilinx --montgomery 544 --addend --format axis",
    ],
    ids=lambda options: options.split()[0],
)
def test_columns_blocks_and_names(tmp_path, options):
    folder = tmp_path / "gf_mul"
    manifest = generate(folder, options)
    text = (folder / "gf_mul.v").read_text()
    lines = [line for path in folder.glob("*.v") for line in path.read_text().splitlines()]
    assert max(map(len, lines)) <= 100
    top = text.split("endmodule")[0]
    stages = manifest["latency"] - manifest["interval"] + 1
    assert top.count("always @") == stages
    assert max(map(len, re.findall(r"\b[a-z]\w*", top.split("\nmodule")[1]))) <= 32
    before = contents(folder)
    gfgen(*command_in(folder / "gf_mul.v"), cwd=folder)
    assert contents(folder / "gf_mul") == before
