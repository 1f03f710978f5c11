"""A cocotb test against reedsolo. Usage: python check_reed_solomon.py FOLDER MODULUS FIRST_ROOT"""

import os
import random
import sys
from pathlib import Path

import cocotb
import reedsolo
from cocotb.clock import Clock
from cocotb.triggers import FallingEdge
from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner


class Bench:
    def __init__(self, dut):
        self.dut, self.chance = dut, random.Random(1)
        self.bits, self.parity = int(dut.BITS.value), int(dut.PARITY.value)
        modulus, self.root = (int(word, 0) for word in os.environ["CODE"].split())
        length = 2**self.bits - 1
        self.codec = reedsolo.RSCodec(self.parity, length, self.root, modulus, c_exp=self.bits)
        self.lengths = [1, length - self.parity]
        self.lengths += [self.chance.randint(*self.lengths[:2]) for _ in range(6)]
        Clock(dut.clk, 2).start()

    def codewords(self):
        for length in self.lengths:
            message = [self.chance.getrandbits(self.bits) for _ in range(length)]
            yield list(self.codec.encode(message))

    def symbols_of(self, port):
        return [int(port.value) >> self.bits * i & 2**self.bits - 1 for i in range(self.parity)]

    async def send(self, word):
        """With random pauses. The next word may follow at once."""
        dut, count = self.dut, int(self.dut.SYMBOLS.value)
        word = [0] * (-len(word) % count) + word
        for start in range(0, len(word), count):
            while self.chance.random() < 0.2:
                dut.valid.value, dut.data.value = 0, self.chance.getrandbits(len(dut.data))
                await FallingEdge(dut.clk)
            own = reversed(word[start : start + count])
            dut.data.value = sum(symbol << self.bits * i for i, symbol in enumerate(own))
            dut.valid.value, dut.first.value = 1, start == 0
            await FallingEdge(dut.clk)


@cocotb.test()
async def rs_encoder(dut):
    bench = Bench(dut)
    await FallingEdge(dut.clk)
    for word in bench.codewords():
        await bench.send(word[: -bench.parity])
        assert bench.symbols_of(dut.parity)[::-1] == word[-bench.parity :]


@cocotb.test()
async def rs_syndromes(dut):
    bench = Bench(dut)
    await FallingEdge(dut.clk)
    for number, word in enumerate(bench.codewords()):
        for position in bench.chance.sample(range(len(word)), number % 3):
            word[position] ^= bench.chance.randrange(1, 2**bench.bits)
        await bench.send(word)
        syndromes = bench.symbols_of(dut.syndromes)
        assert [0, *syndromes] == reedsolo.rs_calc_syndromes(word, bench.parity, bench.root)
        assert any(syndromes) == (number % 3 > 0)


if __name__ == "__main__":
    folder, failures = Path(sys.argv[1]).resolve(), 0
    for top in ["rs_encoder", "rs_syndromes"]:
        runner = get_runner("icarus")
        sources = [folder / "reed_solomon.v", folder / f"{top}_step.v"]
        runner.build(sources=sources, hdl_toplevel=top, build_dir=folder / top, always=True)
        code = {"CODE": " ".join(sys.argv[2:])}
        tests, failed = get_results(
            runner.test(Path(__file__).stem, top, testcase=top, extra_env=code)
        )
        failures += failed or not tests
    sys.exit(failures > 0)
