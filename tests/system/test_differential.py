"""What `verify` proves is right on all inputs in Icarus, and what it calls wrong fails there.

gfgen's own run in a simulator is off where it can be, as that would try all these inputs too.
GFGEN_TRIALS lengthens the test.
"""

import json
import os
import random
import re
from collections import Counter

import pytest
from helpers import NO_SIMULATOR, gfgen, large, run
from random_verilog import random_design

TRIALS = int(os.environ.get("GFGEN_TRIALS", "100"))
BENCH = """
module bench;
  reg clk = 0, rst, go, spare;
  reg [2:0] a, b;
  wire [2:0] c;
  integer i;
  m dut (clk, rst, go, spare, a, b, c);
  task tick; begin #1 clk = 1; #1 clk = 0; #1; end endtask
  initial begin
    for (i = 0; i < 64; i = i + 1) begin
      if (LATENCY) begin #1 {rst, go, a, b} = {2'b10, 6'bx}; tick; end
      #1 {rst, go, a, b} = {2'b01, i[5:0]};
      repeat (LATENCY) begin tick; {go, a, b} = {1'b0, 6'bx}; end
      #1 $display("%b %b", c, dut.e);
    end
  end
endmodule
"""


def product(a, b):
    wide = (a if b & 1 else 0) ^ (a << 1 if b & 2 else 0) ^ (a << 2 if b & 4 else 0)
    wide ^= 0b10110 if wide & 16 else 0
    return wide ^ (0b1011 if wide & 8 else 0)


RIGHT = [f"{product(a, b):03b}" for a in range(8) for b in range(8)]


def simulate(folder, text, latency):
    """The values of c and of e, for each pair."""
    (folder / "m.v").write_text(text)
    (folder / "bench.v").write_text(BENCH.replace("LATENCY", str(latency)))
    run("iverilog", "-g2005", "-s", "bench", "-o", "bench", "m.v", "bench.v", cwd=folder)
    return list(
        zip(*map(str.split, run("vvp", "bench", cwd=folder).stdout.splitlines()), strict=True)
    )


def claimed_fault(found):
    """Without a simulator, a fault that both readings share is only a suspect."""
    is_shared = "not wrong" not in found.get("reason", "")
    return found.get("mismatch") or (is_shared and found.get("suspect"))


def contradiction(found, results):
    if found["result"] == "proved" and list(results) != RIGHT:
        return "proved, and Icarus finds a fault"
    if fault := claimed_fault(found):
        pair = 8 * int(fault["a"]) + int(fault["b"])
        return "wrong where Icarus finds none" if results[pair] == RIGHT[pair] else None
    return None


def trial(folder, seed, reader, misread=False):
    """With `misread`, the table may cancel the noise as Yosys reads it, and not as it is meant."""
    chance = random.Random(seed)
    design = random_design(chance, misread)
    noise = simulate(folder, design.text(0, "meant"), 0)[1]
    other = simulate(folder, design.text(0, "misread"), 0)[1] if misread else noise
    cancelled = chance.choice([noise, other]) if misread else noise
    table = sum(int(re.sub("[xz]", "0", e), 2) << 3 * i for i, e in enumerate(cancelled))
    damaged = chance.random() < 0.25
    table ^= damaged << chance.randrange(192)
    results = simulate(folder, design.text(table, "meant"), design.latency)[0]
    (folder / "m.v").write_text(design.text(table, "typed"))
    env = {} if design.needs_simulator else NO_SIMULATOR
    words = ["m.v", "--top", "m", "--field", "2^3", "--reader", reader, *design.options, "--json"]
    done = gfgen("verify", *words, cwd=folder, env=env, status=None)
    # Yosys 0.23 stops at an assertion of its own, on a $signed() that stands alone on a port.
    if done.returncode == 2 and (reader == "slang" or "arg->is_signed" in done.stderr):
        return "refused"
    assert done.stdout, (seed, done.stderr)
    found = json.loads(done.stdout)
    assert not contradiction(found, results), (seed, found)
    verdict = "wrong" if claimed_fault(found) else found["result"]
    if noise != other:
        return "misread"
    if design.is_sound and set("".join(noise)) <= set("01"):
        return "settled" if verdict == ("wrong" if damaged else "proved") else "left open"
    return verdict


@pytest.mark.parametrize("part", [0, large(1)])
def test_no_verdict_contradicts_icarus(tmp_path, part):
    outcomes = Counter(trial(tmp_path, seed, "yosys") for seed in range(part, 2 * TRIALS, 2))
    assert outcomes["settled"] > TRIALS / 4 and outcomes["not proved"] > TRIALS / 5, outcomes
    assert outcomes["left open"] < outcomes["settled"] / 5, outcomes


@pytest.mark.parametrize("count", [TRIALS // 10, large(TRIALS // 3)])
def test_nor_does_one_through_slang(tmp_path, count):
    outcomes = Counter(trial(tmp_path, seed, "slang") for seed in range(count))
    assert outcomes["settled"] > count / 5, outcomes


@pytest.mark.parametrize(("reader", "count"), [("yosys", TRIALS), large("slang", TRIALS // 3)])
def test_nor_with_ports_of_other_widths_and_narrow_counters(tmp_path, reader, count):
    outcomes = Counter(trial(tmp_path, seed, reader, misread=True) for seed in range(count))
    assert outcomes["settled"] > count / 4 and outcomes["misread"] > count / 10, outcomes


def test_a_false_verdict_would_be_seen():
    assert contradiction({"result": "proved"}, ["xxx", *RIGHT[1:]])
    assert contradiction({"result": "wrong", "mismatch": {"a": "3", "b": "5"}}, RIGHT)
