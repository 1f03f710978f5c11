"""A cocotb test of ghash.v against AES-GCM. Usage: python check_ghash.py FOLDER_OF_THE_CORE"""

import json
import os
import random
import sys
from pathlib import Path

import cocotb
from cocotb.clock import Clock
from cocotb.simtime import get_sim_time
from cocotb.triggers import ClockCycles, RisingEdge
from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner
from gcm import beats_of, message


async def offer(dut, valid, ready):
    valid.value = 1
    await RisingEdge(dut.clk)
    while not ready.value:
        await RisingEdge(dut.clk)
    valid.value = 0


async def send(dut, messages, pauses):
    loaded = None
    for h, blocks, _ in messages:
        if h != loaded:
            dut.h.value = loaded = h
            await offer(dut, dut.h_valid, dut.h_ready)
        for beat in beats_of(blocks):
            while pauses():
                await RisingEdge(dut.clk)
            dut.blocks.value, dut.count.value, dut.last.value = beat
            await offer(dut, dut.beat_valid, dut.beat_ready)


async def check(dut, messages, pauses):
    """Returns the cycle in which each hash came."""
    Clock(dut.clk, 2, unit="step").start()
    dut.rst.value, dut.h_valid.value, dut.beat_valid.value, dut.hash_ready.value = 1, 0, 0, 0
    await ClockCycles(dut.clk, 2)
    dut.rst.value = 0
    cocotb.start_soon(send(dut, messages, pauses))
    cycles = []
    for _, _, expected in messages:
        taken = False
        while not taken:
            dut.hash_ready.value = not pauses()
            await RisingEdge(dut.clk)
            taken = dut.hash_valid.value and dut.hash_ready.value
        assert dut.hash.value == expected
        cycles.append(get_sim_time("step") // 2)
    return cycles


@cocotb.test(timeout_time=10000, timeout_unit="step")
async def any_length_and_new_keys_with_pauses(dut):
    chance = random.Random(1)
    keys = [chance.randbytes(16) for _ in range(3)]
    sizes = [(0, 0), (0, 16), (5, 3), (16, 32), (20, 60), (0, 100), (7, 170)]
    messages = [message(chance, keys[i // 3], *size) for i, size in enumerate(sizes)]
    await check(dut, messages, lambda: chance.random() < 0.3)


@cocotb.test(timeout_time=10000, timeout_unit="step")
async def back_to_back_at_full_rate(dut):
    chance, stages = random.Random(2), int(os.environ["STAGES"])
    keys = [chance.randbytes(16)] * 3 + [chance.randbytes(16)]
    messages = [message(chance, key, 0, 16 * 15) for key in keys]
    cycles = await check(dut, messages, lambda: False)
    each, with_key = (cycles[2] - cycles[0]) // 2, cycles[3] - cycles[2]
    print(f"{16 / each:.2f} blocks a cycle; a new key takes {with_key - each} cycles")
    assert (each, with_key - each) == (4 * stages, 3 * stages + 3)


if __name__ == "__main__":
    core, here = Path(sys.argv[1]).resolve(), Path(__file__).resolve()
    manifest = json.loads((core / "ghash_mul.json").read_text())
    runner = get_runner("icarus")
    runner.build(
        sources=[here.with_name("ghash.v"), core / "ghash_mul.v", core / "ghash_mul_prepare.v"],
        parameters={"PREPARED_WIDTH": manifest["prepared_width"]},
        hdl_toplevel="ghash",
        build_dir=core / "cocotb",
        always=True,
    )
    stages = {"STAGES": str(manifest["latency"])}
    _, failures = get_results(runner.test(here.stem, "ghash", extra_env=stages))
    sys.exit(failures > 0)
