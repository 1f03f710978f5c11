"""A cocotb test of fold.v against plain integers. Usage: python check_fold.py FOLDER_OF_THE_CORE"""

import json
import random
import sys
from pathlib import Path

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles, RisingEdge
from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner

P, W, ROUNDS = 2**31 - 2**27 + 1, 11, 5


def times(x, y):
    """The product modulo x^4 - W, where an element is its four coefficients."""
    return [
        sum(x[j] * y[(i - j) % 4] * (W if j > i else 1) for j in range(4)) % P for i in range(4)
    ]


def on_port(x):
    return sum((coefficient << 32) % P << 31 * i for i, coefficient in enumerate(x))


def evaluate(table, point):
    """The multilinear polynomial that has the table's values on the corners of a cube."""
    total = [0] * 4
    for corner, value in enumerate(table):
        for bit, r in enumerate(point):
            one_minus_r = [(i == 0) - coefficient for i, coefficient in enumerate(r)]
            value = times(value, r if corner >> bit & 1 else one_minus_r)
        total = [(x + y) % P for x, y in zip(total, value, strict=True)]
    return total


async def send(dut, values, chance):
    for low, high in zip(values[::2], values[1::2], strict=True):
        while chance.random() < 0.2:
            await RisingEdge(dut.clk)
        dut.low.value, dut.high.value, dut.in_valid.value = low, high, 1
        await RisingEdge(dut.clk)
        while not dut.in_ready.value:
            await RisingEdge(dut.clk)
        dut.in_valid.value = 0


async def fold(dut, values, challenge, chance):
    """One round, with pauses on both sides. It halves the values."""
    dut.challenge.value, dut.load.value = challenge, 1
    await RisingEdge(dut.clk)
    dut.load.value = 0
    cocotb.start_soon(send(dut, values, chance))
    folded = []
    while len(folded) < len(values) // 2:
        dut.out_ready.value = chance.random() < 0.8
        await RisingEdge(dut.clk)
        if dut.out_valid.value and dut.out_ready.value:
            folded.append(int(dut.folded.value))
    return folded


@cocotb.test(timeout_time=10000, timeout_unit="step")
async def folding_evaluates_the_polynomial_at_the_challenges(dut):
    chance = random.Random(1)
    table = [[chance.randrange(P) for _ in range(4)] for _ in range(2**ROUNDS)]
    point = [[chance.randrange(P) for _ in range(4)] for _ in range(ROUNDS)]
    Clock(dut.clk, 2, unit="step").start()
    dut.rst.value, dut.in_valid.value, dut.out_ready.value = 1, 0, 0
    await ClockCycles(dut.clk, 2)
    dut.rst.value = 0
    values = [on_port(x) for x in table]
    for r in point:
        values = await fold(dut, values, on_port(r), chance)
    assert values == [on_port(evaluate(table, point))]


if __name__ == "__main__":
    core, here = Path(sys.argv[1]).resolve(), Path(__file__).resolve()
    runner = get_runner("icarus")
    manifest = json.loads((core / "fold_mul.json").read_text())
    runner.build(
        sources=[here.with_name("fold.v"), core / "fold_mul.v", core / "fold_mul_prepare.v"],
        parameters={"PREPARED_WIDTH": manifest["prepared_width"]},
        hdl_toplevel="fold",
        build_dir=core / "cocotb",
        always=True,
    )
    _, failures = get_results(runner.test(here.stem, "fold"))
    sys.exit(failures > 0)
