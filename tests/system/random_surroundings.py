"""A user's top module: random cores, between random adders, products, slices and registers.

The user's own logic has none of the patterns that Yosys maps wrongly: no three registers in a row,
and no sum before or after a product. Each such pattern therefore has a core in it.
"""

import re

PRIMES = ["mlkem", "65521^1", "mldsa", "257^1", "12289^1", "3329^2", "131071^1", "babybear", "m31"]
FIELDS = ["aes", "2^16", "2^5", "3^4", "4^3", "5^2", "9^2", "2^12"]
TARGETS = ["xilinx", "xilinx", "xilinx", "ecp5", "ice40", "ice40", "gates"]
FORMULAS = ["c=(a-b)*d+1", "c=[a+b*d,a-b*d]", "c=(a+d)^3-b", "c=a*b*d-a", "c=(a+1)^2*b"]


def random_core(rng, on_words, handshake):
    """The options of a core. A handshake of None gives one without a clock."""
    words = [rng.choice(PRIMES if on_words else FIELDS), "--target", rng.choice(TARGETS)]
    words += ["--optimize", rng.choice(["area", "rank", "depth"])]
    operation = rng.choice(["", "", "--addend", "--addend", "--terms 2", "scale", "scale --addend"])
    words += operation.replace("scale", "--operation scale --constant 2").split()
    if rng.random() < 0.3:
        words, operation = [*words[:5], "--formula", rng.choice(FORMULAS)], "formula"
    if handshake is None:
        return " ".join(words)
    timing = [f"--stages {rng.randint(1, 9)}", f"--levels {rng.randint(1, 2)}"]
    if not on_words and not operation and handshake != "enable":
        timing += ["--digit 2", "--digit 1"]
    if on_words and operation in ("", "--addend", "--terms 2") and handshake != "enable":
        timing += [f"--digit {rng.randint(2, 8)}"]
    words += [rng.choice(timing), "--handshake", handshake]
    if handshake != "enable":
        words += ["--reset-style", rng.choice(["sync-high", "sync-low", "async-high", "async-low"])]
    return " ".join(words)


class Top:
    """Every value comes from the input x, and every result goes to the output y."""

    def __init__(self, rng):
        self.rng, self.lines, self.outputs, self.results = rng, [], [], []

    def wire(self, width, value):
        name = f"w{len(self.lines)}"
        self.lines.append(f"wire [{width - 1}:0] {name} = {value};")
        return name

    def fresh(self, width):
        """Some bits of x. No two values have the same."""
        self.lines.append(f"wire [{width - 1}:0] x{len(self.lines)} = x[@{width}];")
        return f"x{len(self.lines) - 1}"

    def register(self, width, value, enable):
        name = f"r{len(self.lines)}"
        load = self.rng.choice(
            3 * [f"if ({enable}) {name} <= {value};"]
            + [
                f"{name} <= {value};",
                f"if (rst) {name} <= 0; else if ({enable}) {name} <= {value};",
            ]
        )
        self.lines.append(f"reg [{width - 1}:0] {name}; always @(posedge clk) {load}")
        return name

    def delayed(self, width, value, enable):
        for _ in range(self.rng.choice([0, 0, 1, 2, 2])):
            value = self.register(width, value, enable)
        return value

    def sum(self, width, value):
        other = self.rng.choice([self.fresh(width), self.fresh(width // 2 + 1), f"{width}'d1"])
        return self.wire(width, f"{value} {self.rng.choice('++-')} {other}")

    def operand(self, width, enable):
        """One coefficient, or a whole port."""
        rng, part = self.rng, self.rng.randint(1, width - 1)
        kind = rng.choice(
            [
                "plain",
                "sum",
                "sum",
                "sum",
                "product",
                "shifted",
                "short",
                "signed",
                "result",
                "constant",
            ]
        )
        earlier = [name for name, own in self.results if own >= width]
        if kind == "sum":
            value = self.sum(width, self.fresh(width))
        elif kind == "product":
            value = self.wire(48, f"{self.fresh(12)} * {self.fresh(12)}")
            value = self.wire(width, f"{value} >> {rng.choice([0, 0, 17])}")
        elif kind == "shifted":
            low = rng.choice([f"{width - part}'d0", self.fresh(width - part)])
            value = self.wire(width, f"{{{self.sum(part, self.fresh(part))}, {low}}}")
        elif kind == "short":
            value = self.wire(width, self.sum(part, self.fresh(part)))
        elif kind == "signed":
            value = self.wire(width, f"$signed({self.fresh(part)})")
        elif kind == "result" and earlier:
            value = self.wire(width, rng.choice(earlier))
        elif kind == "constant":
            return self.wire(width, f"{width}'d{rng.choice([0, 1, rng.getrandbits(width - 1)])}")
        else:
            value = self.fresh(width)
        return self.delayed(width, value, enable)

    def use(self, width, value, enable):
        kind, part = self.rng.choice(["plain", "sum", "product", "product"]), min(width, 15)
        value = self.delayed(width, value, enable)
        if kind == "sum":
            value = self.sum(width, value)
        elif kind == "product":
            value, width = f"{self.wire(part, value)} * {self.fresh(9)}", part + 9
        self.outputs.append((self.wire(width, value), width))

    def add(self, name, verilog, manifest):
        header = re.search(rf"module {name} \((.*?)\);", verilog, re.S)[1]
        ports = {port: int(top or 0) + 1 for top, port in PORT.findall(header)}
        step = manifest["width"] // manifest["n"] if "p" in manifest else manifest["width"]
        pins = {"clk": "clk", "rst": "rst", "rst_n": "!rst", "ce": "go", "out_ready": "go"}
        pins["in_valid"] = self.fresh(1)
        for port in ports.keys() & {"c", "in_ready", "out_valid"}:
            pins[port] = f"{name}_{port}"
        for port in sorted(ports.keys() & {"c", "in_ready", "out_valid"}):
            self.lines.append(f"wire [{ports[port] - 1}:0] {pins[port]};")
            self.outputs += [(pins[port], 1)] * (port != "c")
        enable = self.rng.choice(["go", "go", pins.get("in_ready", "go")])
        for port in sorted(ports.keys() & set("abd")):
            values = [self.operand(step, enable) for _ in range(ports[port] // step)]
            pins[port] = f"{{{', '.join(values)}}}"
        self.lines.append(f"{name} u_{name} ({', '.join(f'.{p}({pins[p]})' for p in ports)});")
        for first in range(0, ports["c"], step):
            self.results.append((self.wire(step, f"{name}_c >> {first}"), step))
            self.use(step, self.results[-1][0], enable)

    def texts(self, cycles):
        """The top module, and a bench that prints y in each cycle."""
        used = 0

        def next_bits(match):
            nonlocal used
            used += int(match[1])
            return f"{used - 1}-:{match[1]}"

        body = re.sub(r"@(\d+)", next_bits, "\n".join(self.lines))
        y = f"[{sum(width for _, width in self.outputs) - 1}:0] y"
        top = f"""module top (input clk, rst, go, input [{used - 1}:0] x, output {y});
{body}
assign y = {{{", ".join(name for name, _ in self.outputs)}}};
endmodule
"""
        bench = f"""module bench;
  reg clk = 0, rst = 1, go = 1;
  reg [{used - 1}:0] x = 0;
  wire {y};
  integer cycle;
  top u (.clk(clk), .rst(rst), .go(go), .x(x), .y(y));
  initial for (cycle = 0; cycle < {cycles}; cycle = cycle + 1) begin
    #1 x = {{{", ".join(["$random"] * (used // 32 + 1))}}};
    go = cycle < {cycles // 3} || $random % 3 != 0;
    rst = cycle < 2 || cycle == {cycles - 25};
    #1 $display("y %b", y);
    clk = 1;
    #1 clk = 0;
  end
endmodule
"""
        return top, bench


PORT = re.compile(r"wire (?:\[(\d+):0\] )?(\w+)")
