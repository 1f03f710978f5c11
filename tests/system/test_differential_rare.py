"""What `verify` proves of a wide multiplier is right in Icarus, also for its one special operand.

GFGEN_TRIALS lengthens the test.
"""

import json
import os
import random
import re
from collections import Counter

import pytest
from helpers import gfgen, large, run
from rare_faults import TAIL, N, random_design

TRIALS = int(os.environ.get("GFGEN_TRIALS", "30"))


def product(a, b):
    p = 0
    for i in reversed(range(N)):
        p = (p << 1) % (1 << N) ^ (TAIL if p >> N - 1 else 0) ^ (a if b >> i & 1 else 0)
    return p


def value_in_yosys(folder, design):
    (folder / "value.v").write_text(design.value())
    script = "read_verilog value.v; proc; opt; eval -show e"
    shown = re.search(
        r"\\e = 48'([01]+)\.", run("yosys", "-p", script, cwd=folder, status=None).stdout
    )
    return int(shown[1], 2) if shown else 0


def is_right_in_icarus(folder, pairs):
    steps = "".join(f'#9 {{a, b}} = 80\'h{a << N | b:x}; #9 $display("%h", c); ' for a, b in pairs)
    (folder / "bench.v").write_text(
        f"module bench; reg [39:0] a, b; wire [39:0] c; m u (a, b, c);"
        f"initial begin {steps} end endmodule"
    )
    run("iverilog", "-g2012", "-s", "bench", "-o", "bench", "m.v", "bench.v", cwd=folder)
    return run("vvp", "bench", cwd=folder).stdout.split() == [f"{product(*p):010x}" for p in pairs]


def trial(folder, seed):
    """Yosys's own reader is alone in most trials, so that the vectors have to find the fault."""
    design = random_design(random.Random(seed))
    (folder / "m.v").write_text(design.text(value_in_yosys(folder, design)))
    reader = "yosys" if seed % 5 else "auto"
    words = ["m.v", "--top", "m", "--field", f"2^{N}", "--reader", reader, "--json"]
    done = gfgen("verify", *words, cwd=folder, status=None)
    assert done.stdout, (seed, done.stderr)
    found = json.loads(done.stdout)
    if found["result"] == "wrong":
        pair = [int(found["mismatch"][port], 16) for port in "ab"]
        return "false alarm" if is_right_in_icarus(folder, [pair]) else "caught"
    if is_right_in_icarus(folder, [(3, 5), (design.a, design.b)]):
        return "proved" if found["result"] == "proved" else "left open"
    return "false proof" if found["result"] == "proved" else "caught"


@pytest.mark.parametrize("part", [0, large(1)])
def test_no_rare_fault_is_proved(tmp_path, part):
    outcomes = {seed: trial(tmp_path, seed) for seed in range(part, 2 * TRIALS, 2)}
    counts = Counter(outcomes.values())
    print(counts)
    assert [seed for seed, outcome in outcomes.items() if outcome.startswith("false")] == []
    assert counts["proved"] > TRIALS / 4 and counts["caught"] > TRIALS / 10, counts
