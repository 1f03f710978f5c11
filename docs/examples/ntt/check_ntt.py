"""A cocotb test of ntt.v against FIPS 203. Usage: python check_ntt.py FOLDER_OF_THE_CORES"""

import random
import sys
from pathlib import Path

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles, FallingEdge
from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner

Q, ZETA = 3329, 17


def transform(f):
    """The standard's definition: the remainders of f by each X^2 - zeta^(2 BitRev7(i) + 1)."""
    roots = [pow(ZETA, 2 * int(f"{i:07b}"[::-1], 2) + 1, Q) for i in range(128)]
    return [
        sum(k * pow(root, j, Q) for j, k in enumerate(f[parity::2])) % Q
        for root in roots
        for parity in (0, 1)
    ]


async def run(dut, values, inverse):
    dut.inverse.value, dut.write.value = inverse, 1
    for address, value in enumerate(values):
        dut.address.value, dut.write_data.value = address, value
        await FallingEdge(dut.clk)
    dut.write.value, dut.start.value = 0, 1
    await FallingEdge(dut.clk)
    dut.start.value, cycles = 0, 1
    while dut.busy.value:
        await FallingEdge(dut.clk)
        cycles += 1
    cocotb.log.info("%s: %d cycles", "inverse" if inverse else "forward", cycles)
    results = []
    for address in range(256):
        dut.address.value = address
        await FallingEdge(dut.clk)
        results.append(int(dut.read_data.value))
    return results


@cocotb.test(timeout_time=30000, timeout_unit="step")
async def both_directions_match_the_definition(dut):
    chance = random.Random(1)
    Clock(dut.clk, 2, unit="step").start()
    dut.rst.value, dut.start.value, dut.write.value, dut.inverse.value = 1, 0, 0, 0
    await ClockCycles(dut.clk, 2, FallingEdge)
    dut.rst.value = 0
    for f in [Q - 1] * 256, [chance.randrange(Q) for _ in range(256)]:
        assert await run(dut, f, 0) == transform(f)
        assert await run(dut, transform(f), 1) == f


if __name__ == "__main__":
    cores, here = Path(sys.argv[1]).resolve(), Path(__file__).resolve()
    runner = get_runner("icarus")
    runner.build(
        sources=[here.with_name("ntt.v"), cores / "butterfly.v", cores / "inverse_butterfly.v"],
        hdl_toplevel="ntt",
        build_dir=cores / "cocotb",
        always=True,
    )
    _, failures = get_results(runner.test(here.stem, "ntt"))
    sys.exit(failures > 0)
