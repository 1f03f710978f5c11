"""A cocotb test of ghash_interleaved.v against AES-GCM.

Usage: python check_interleaved.py FOLDER_OF_THE_CORES
"""

import json
import random
import sys
from collections import deque
from pathlib import Path

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles, FallingEdge, RisingEdge
from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner
from gcm import beats_of, message


def full_beats(blocks):
    return [(beat, last) for beat, _, last in beats_of([0] * (-len(blocks) % 4) + blocks)]


async def start(dut):
    """Returns the number of slots."""
    Clock(dut.clk, 6, unit="step").start()
    Clock(dut.key_clk, 14, unit="step").start()
    dut.rst.value, dut.key_rst.value, dut.h_valid.value, dut.beat_valid.value = 1, 1, 0, 0
    await ClockCycles(dut.key_clk, 2)
    dut.rst.value, dut.key_rst.value = 0, 0
    return int(dut.STAGES.value)


async def load_key(dut, h):
    await RisingEdge(dut.key_clk)
    dut.h.value, dut.h_valid.value = h, 1
    await RisingEdge(dut.key_clk)
    while not dut.h_ready.value:
        await RisingEdge(dut.key_clk)
    dut.h_valid.value = 0


async def check(dut, slots, pauses):
    """Hashes a list of messages in each slot, all under one key. Returns the cycle of each hash."""
    await load_key(dut, slots[0][0][0])
    beats = [deque(beat for _, blocks, _ in own for beat in full_beats(blocks)) for own in slots]
    hashes = [deque(expected for _, _, expected in own) for own in slots]
    cycle, cycles = 0, []
    while any(hashes):
        await FallingEdge(dut.clk)
        cycle += 1
        if dut.hash_valid.value:
            assert dut.hash.value == hashes[int(dut.hash_slot.value)].popleft()
            cycles.append(cycle)
        waiting = beats[int(dut.slot.value)]
        dut.beat_valid.value = offers = bool(waiting) and not pauses()
        if offers:
            dut.blocks.value, dut.last.value = waiting.popleft()
    return cycles


@cocotb.test(timeout_time=100000, timeout_unit="step")
async def any_length_and_new_keys_with_pauses(dut):
    chance, stages = random.Random(1), await start(dut)
    sizes = [(0, 0), (0, 16), (5, 3), (16, 32), (20, 60), (0, 100), (7, 170)]
    for key in [chance.randbytes(16) for _ in range(2)]:
        slots = [
            [message(chance, key, *size) for size in chance.sample(sizes, 2)] for _ in range(stages)
        ]
        await check(dut, slots, lambda: chance.random() < 0.3)


@cocotb.test(timeout_time=100000, timeout_unit="step")
async def back_to_back_at_full_rate(dut):
    chance, stages = random.Random(2), await start(dut)
    key, blocks = chance.randbytes(16), 8
    for used in [stages, 1]:
        slots = [
            [message(chance, key, 0, 16 * (blocks - 1)) for _ in range(2 * (slot < used))]
            for slot in range(stages)
        ]
        cycles = await check(dut, slots, lambda: False)
        rate = used * blocks / (cycles[used] - cycles[0])
        print(f"{rate:.2f} blocks a cycle in {used} of {stages} slots")
        assert rate == 4 * used / stages


if __name__ == "__main__":
    cores, here = Path(sys.argv[1]).resolve(), Path(__file__).resolve()
    manifest = json.loads((cores / "ghash_mul.json").read_text())
    generated = ["ghash_mul.v", "ghash_mul_prepare.v", "ghash_power.v"]
    runner = get_runner("icarus")
    runner.build(
        sources=[here.with_name("ghash_interleaved.v"), here.with_name("ghash_key.v")]
        + [cores / name for name in generated],
        parameters={"PREPARED_WIDTH": manifest["prepared_width"], "STAGES": manifest["latency"]},
        hdl_toplevel="ghash_interleaved",
        build_dir=cores / "cocotb",
        always=True,
    )
    _, failures = get_results(runner.test(here.stem, "ghash_interleaved"))
    sys.exit(failures > 0)
