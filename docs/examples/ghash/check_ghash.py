"""A cocotb test of ghash.v against AES-GCM. Usage: python check_ghash.py FOLDER_OF_THE_CORE"""

import random
import sys
from pathlib import Path

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles, RisingEdge
from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner
from cryptography.hazmat.primitives.ciphers import Cipher, algorithms, modes
from cryptography.hazmat.primitives.ciphers.aead import AESGCM


def aes(key, block):
    return int.from_bytes(Cipher(algorithms.AES(key), modes.ECB()).encryptor().update(block), "big")


def blocks_of(data):
    chunks = (data[i : i + 16].ljust(16, b"\0") for i in range(0, len(data), 16))
    return [int.from_bytes(chunk, "big") for chunk in chunks]


def message(chance, header_size, text_size):
    """Returns h, the blocks to hash, and the hash that the tag of AES-GCM implies."""
    key, nonce, header = chance.randbytes(16), chance.randbytes(12), chance.randbytes(header_size)
    sealed = AESGCM(key).encrypt(nonce, chance.randbytes(text_size), header)
    blocks = [*blocks_of(header), *blocks_of(sealed[:-16]), 8 * header_size << 64 | 8 * text_size]
    tag = int.from_bytes(sealed[-16:], "big")
    return aes(key, bytes(16)), blocks, tag ^ aes(key, nonce + b"\0\0\0\1")


async def send(dut, messages):
    for h, blocks, _ in messages:
        for index, block in enumerate(blocks, 1):
            dut.h.value, dut.block.value = h, block
            dut.block_last.value, dut.block_valid.value = index == len(blocks), 1
            await RisingEdge(dut.clk)
            while not dut.block_ready.value:
                await RisingEdge(dut.clk)
    dut.block_valid.value = 0


@cocotb.test(timeout_time=10000, timeout_unit="step")
async def messages_back_to_back(dut):
    chance = random.Random(1)
    messages = [message(chance, *sizes) for sizes in [(0, 0), (0, 16), (20, 60), (5, 0), (16, 33)]]
    Clock(dut.clk, 2, unit="step").start()
    dut.rst.value, dut.block_valid.value, dut.hash_ready.value = 1, 0, 0
    await ClockCycles(dut.clk, 2)
    dut.rst.value = 0
    cocotb.start_soon(send(dut, messages))
    for _, _, expected in messages:
        taken = False
        while not taken:
            dut.hash_ready.value = chance.getrandbits(1)
            await RisingEdge(dut.clk)
            taken = dut.hash_valid.value and dut.hash_ready.value
        assert dut.hash.value == expected


if __name__ == "__main__":
    core, here = Path(sys.argv[1]).resolve(), Path(__file__).resolve()
    runner = get_runner("icarus")
    sources = [here.with_name("ghash.v"), core / "ghash_mul.v"]
    runner.build(sources=sources, hdl_toplevel="ghash", build_dir=core / "cocotb", always=True)
    _, failures = get_results(runner.test(test_module=here.stem, hdl_toplevel="ghash"))
    sys.exit(failures)
