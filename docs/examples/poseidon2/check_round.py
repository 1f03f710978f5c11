"""A cocotb test of the core from round.gf, against the galois package.

Usage: python check_round.py FOLDER_OF_THE_CORE. The core has --montgomery 32, a stream, and the
name poseidon2_round.
"""

import random
import sys
from pathlib import Path

import cocotb
import galois
import numpy
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles, RisingEdge
from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner

P, STATES = 2**31 - 2**24 + 1, 12


def full_round(state, constants):
    """The matrix is circ(2 M, M, M, M), where M is circ(2, 3, 1, 1)."""
    field = galois.GF(P, primitive_element=3, verify=False, compile="python-calculate")
    small = [numpy.roll([2, 3, 1, 1], row) for row in range(4)]
    matrix = field(numpy.kron(numpy.eye(4, dtype=int) + 1, small).tolist())
    return (matrix @ (field(state) + field(constants)) ** 3).tolist()


def on_port(values):
    return sum((value << 32) % P << 31 * i for i, value in enumerate(values))


async def send(dut, inputs, chance):
    for state, constants in inputs:
        while chance.random() < 0.2:
            await RisingEdge(dut.clk)
        dut.s.value, dut.rc.value, dut.in_valid.value = on_port(state), on_port(constants), 1
        await RisingEdge(dut.clk)
        while not dut.in_ready.value:
            await RisingEdge(dut.clk)
        dut.in_valid.value = 0


@cocotb.test(timeout_time=10000, timeout_unit="step")
async def each_state_gets_its_round(dut):
    chance = random.Random(1)
    inputs = [[[chance.randrange(P) for _ in range(16)] for _ in range(2)] for _ in range(STATES)]
    inputs[0] = [[P - 1] * 16] * 2
    Clock(dut.clk, 2, unit="step").start()
    dut.rst.value, dut.in_valid.value, dut.out_ready.value = 1, 0, 0
    await ClockCycles(dut.clk, 2)
    dut.rst.value = 0
    cocotb.start_soon(send(dut, inputs, chance))
    results = []
    while len(results) < STATES:
        dut.out_ready.value = chance.random() < 0.8
        await RisingEdge(dut.clk)
        if dut.out_valid.value and dut.out_ready.value:
            results.append(int(dut.y.value))
    assert results == [on_port(full_round(*own)) for own in inputs]


if __name__ == "__main__":
    core = Path(sys.argv[1]).resolve()
    runner = get_runner("icarus")
    runner.build(
        sources=[core / "poseidon2_round.v"],
        hdl_toplevel="poseidon2_round",
        build_dir=core / "cocotb",
        always=True,
    )
    _, failures = get_results(runner.test(Path(__file__).stem, "poseidon2_round"))
    sys.exit(failures > 0)
