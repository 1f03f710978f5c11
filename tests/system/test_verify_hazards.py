"""Verilog that tools may read differently is not proved, and harmless uses of it are.

No simulator runs here, so each verdict comes from the text alone.
"""

import pytest
from helpers import CASES, NO_SIMULATOR, NO_SLANG, result_of

F32 = "--field 2^32 --modulus 0x10000008d"
HEAD = """module m (input clk, rst, input [31:0] a, b, output reg [31:0] c);
  function [31:0] mul(input [31:0] x, input [31:0] y);
    integer k;
    begin
      mul = 0;
      for (k = 31; k >= 0; k = k - 1) mul = (mul << 1) ^ (mul[31] ? 32'h8d : 0) ^ (x & {32{y[k]}});
    end
  endfunction
  wire [31:0] p = mul(a, b); wire rare = a == 32'h12345678;
  reg [31:0] x, y, t; integer i;
"""
FLOP = "module flop (input clk, input [31:0] d, output reg [31:0] q); always @(posedge clk) q = d;"
COPY = "c = 0; for (i = 0; i < 32; i = i + 1) begin c[i] = p[i]; BODY end"
BOTH, ONLY_SLANG = ["yosys", "slang"], ["slang"]

# The latency, the readers that can parse it, words of the reason, and the body. //! marks the line.
HAZARDS = {
    "a race, the reader first": (2, BOTH, "race", """
        always @(posedge clk) c <= x;
        always @(posedge clk) x = p; //!"""),
    "a race, the writer first": (2, BOTH, "race", """
        always @(posedge clk) x = p; //!
        always @(posedge clk) c <= x;"""),
    "a race through logic": (2, BOTH, "race", """
        always @(posedge clk) x = ~p; //!
        always @* t = ~x; always @(posedge clk) c <= t;"""),
    "a race between instances": (2, BOTH, "race", f"""
        wire [31:0] u, v; flop one (clk, p, u), two (clk, u, v); always @* c = v; endmodule
        {FLOP} //!"""),
    "a race between copies of a block": (2, BOTH, "race", """
        reg [95:0] s; genvar g; always @* s[31:0] = p; always @* c = s[95:64];
        for (g = 1; g < 3; g = g + 1) begin : stage
          always @(posedge clk) s[32*g+:32] = s[32*g-32+:32]; //!
        end"""),
    "a race between registers in a generate loop": (2, BOTH, "race", """
        wire [95:0] s; genvar g; assign s[31:0] = p; always @* c = s[95:64];
        for (g = 1; g < 3; g = g + 1) begin : stage reg [31:0] q; assign s[32*g+:32] = q;
          always @(posedge clk) q = s[32*g-32+:32]; //!
        end"""),
    "a race with a wire that the block reads": (2, BOTH, "race", """
        wire [31:0] w = ~x;
        always @(posedge clk) begin
          x = ~p; //!
          c <= w; end"""),
    "mixed assignments": (1, ["yosys"], "mixed", """
        always @(posedge clk) begin if (rare) c <= 0;
          c = p; //!
        end"""),
    "two delays": (1, BOTH, "mixed", """
        always @(posedge clk) begin if (rare) c <= #2 0;
          c <= #1 p; //!
        end"""),
    "a stale variable": (0, BOTH, "before it writes", """
        always @* begin
          y = x; //!
          x = p; c = rare ? y : x; end"""),
    "a stale bit": (0, BOTH, "before it writes", """
        always @* begin x[30:0] = p[30:0];
          c = x; //!
          x[31] = p[31]; end"""),
    "a stale local variable": (0, BOTH, "before it writes", """
        always @* begin : own reg [31:0] x;
          c = x; //!
          x = p; end"""),
    "a stale value in always_comb": (0, BOTH, "before it writes", """
        always_comb begin x <= p;
          c <= x; //!
        end"""),
    "a short sensitivity list": (0, BOTH, "does not wake", """
        always @(a)
          c = p; //!"""),
    "a function that reads more than it is given": (0, BOTH, "does not wake", """
        function [31:0] f(input [31:0] z);
          f = mul(z, b); //!
        endfunction always @* c = f(a);"""),
    "leaving a loop": (0, BOTH, "loop's variable", f"""
        always @* begin {COPY.replace("BODY", "if (1'b0) i = 32;")} end //!"""),
    "leaving a loop in a macro": (0, ["yosys"], "loop's variable", f"""
        `define LEAVE(n) \\
          if (rare) i = n;
        always @* begin
        {COPY.replace("BODY", "`LEAVE(32)")} end //!"""),
    "a task with the caller's counter": (0, ["yosys"], "loop's variable", f"""
        task leave; if (rare) i = 32; endtask //!
        always @(a or p or rare) begin {COPY.replace("BODY", "leave;")} end"""),
    "a counter as a task's output": (0, ["yosys"], "loop's variable", f"""
        task skip(input go, inout integer n); if (go) n = n + 1; endtask
        always @* begin {COPY.replace("BODY", "skip(rare, i);")} end //!"""),
    "leaving a function's loop": (0, ["yosys"], "loop's variable", """
        function [31:0] f(input [31:0] z, input stop); integer j; begin f = 0;
          for (j = 0; j < 32; j = j + 1) begin f[j] = z[j]; if (stop) j = 32; end //!
        end endfunction wire [31:0] w = f(p, rare); always @* c = w;"""),
    "a delay": (0, BOTH, "timing control", """
        always @* begin c = p;
          if (rare) #5 c = p; //!
        end"""),
    "a delay before the operands are read": (1, BOTH, "timing control", """
        always @(posedge clk) #1 c <= p; //!"""),
    "a blocking assignment's delay": (0, BOTH, "timing control", """
        always @* c = #1 p; //!"""),
    "a delay that the operands choose": (1, BOTH, "timing control", """
        always @(posedge clk) c <= #(rare ? 99 : 0) p; //!"""),
    "a wait for an edge": (1, ONLY_SLANG, "timing control", """
        always @(posedge clk) begin
          if (rare) @(posedge clk); //!
          c <= p; end"""),
    "an action on failure": (0, ONLY_SLANG, "assertion", """
        always @* begin c = p;
          assert (!rare) else c = 0; //!
        end"""),
    "an action on success, by way of a variable": (0, ONLY_SLANG, "assertion", """
        always @* begin t = p;
          check: assert (rare) t = 0; else; //!
          c = t; end"""),
    "a side effect that may be skipped": (0, BOTH, "side effect", """
        function f(input z); begin t = 0; f = z; end endfunction //!
        always @* begin t = 1; x = !rare && f(rst); c = p ^ t; end"""),
    "hidden code that no reader takes": (0, BOTH, "only a simulator sees", """
        always @* c = p;
        `ifndef SYNTHESIS
        always @(a) if (rare) force c = 0; //!
        `endif"""),
    "code for Verilator alone": (0, BOTH, "only a simulator sees", """
        always @* begin c = p;
        `ifdef VERILATOR
          if (rare) c = 0; //!
        `endif
        end"""),
    "a comment that Quartus reads": (0, BOTH, "comments as code", """
        always @* c = p;
        // synthesis read_comments_as_HDL on //!
        // assign c = 0;"""),
}  # fmt: skip
for words in [
    "// synopsys translate_",
    "// pragma translate_",
    "//pragma synthesis_",
    "// SYNTHESIS TRANSLATE ",
    "// cadence synthesis ",
    "// rtl_synthesis ",
]:
    HAZARDS[words] = (0, ["yosys"], "only a simulator sees", f"""
        always @* begin c = p;
          {words}off
          if (rare) c = 0; //!
          {words}on
        end""")  # fmt: skip

HARMLESS = {
    "a blocking output register": (1, BOTH, "always @(posedge clk) c = p;"),
    "the same in an instance": (1, BOTH, f"""
        wire [31:0] u; flop one (clk, p, u); always @* c = u; endmodule {FLOP}"""),
    "a temporary on a clock": (1, BOTH, "always @(posedge clk) begin t = ~p; c <= ~t; end"),
    "blocking registers in their order": (2, BOTH, "always @(posedge clk) begin c = x; x = p; end"),
    "a register's own next value": (1, BOTH, """
        wire [31:0] next = rst ? ~x : p; always @* c = x;
        always @(posedge clk) if (rst) x = 0; else x = next;"""),
    "a race beside the result": (1, BOTH, """
        always @(posedge clk) begin c <= p; x = a; end always @(posedge clk) y <= x;"""),
    "a blocking reset": (1, ["yosys"], "always @(posedge clk) if (rst) c = 0; else c <= p;"),
    "constant delays": (1, BOTH, """
        localparam D = 1; wire [31:0] w; assign #1 w = p; initial c = 0;
        always @(posedge clk) if (rst) c <= 0; else c <= #D w;"""),
    "nonblocking logic": (0, BOTH, "always @* begin c <= x; x <= p; end"),
    "a chain of bits": (0, BOTH, """
        always @* begin x[0] = p[0]; for (i = 1; i < 32; i = i + 1) x[i] = x[i-1] ^ p[i];
          c = x ^ (x << 1); end"""),
    "a chain through copies of a block": (0, BOTH, """
        genvar g; always @* x[0] = p[0]; always @* c = x ^ (x << 1);
        for (g = 1; g < 32; g = g + 1) begin : bits always @* x[g] = x[g-1] ^ p[g]; end"""),
    "a chain through instances": (0, BOTH, """
        wire [31:0] u, v; flip one (p, u), two (u, v); always @* c = v; endmodule
        module flip (input [31:0] d, output reg [31:0] q); always @* begin q = d; q = ~q; end"""),
    "locals of one name": (0, BOTH, """
        always @* begin : one reg [31:0] z; z = p; x = z; x = ~x; end
        always @* begin : two reg [31:0] z; z = x; c = ~z; end"""),
    "a shared counter": (0, BOTH, """
        always @* for (i = 0; i < 32; i = i + 1) x[i] = p[i];
        always @* for (i = 0; i < 32; i = i + 1) c[i] = x[i];"""),
    "a function with the module's temporaries": (0, ["yosys"], """
        function [31:0] f(input [31:0] z); for (i = 0; i < 32; i = i + 1) begin t = z; f[i] = t[i];
        end endfunction always @* c = rst ? 0 : f(p);"""),
    "a constant that is not listed": (0, BOTH, """
        wire [31:0] zero = 0; always @(p) c = p ^ zero ^ {32{rst}};"""),
    "a branch that is not generated": (1, BOTH, """
        if (1) begin : used always @(posedge clk) c <= p; end
        else begin : unused
          always @(posedge clk) #1 c = p;
        end"""),
    "a module that is not used": (0, BOTH, """
        always @* c = p; endmodule
        module bench; reg [31:0] c; always @(c) #1 c = ~c;"""),
    "a constant function that leaves its loop": (0, BOTH, """
        function integer first(input integer n); integer j;
          for (j = 0; j < 9; j = j + 1) if (j == n) begin first = j; j = 9; end
        endfunction always @* c = p << first(0);"""),
    "keywords of SystemVerilog as names": (0, ["yosys"], """
        reg [31:0] do, sequence; always @* begin do = p; sequence = do; c = sequence; end"""),
    "an assertion that only reports": (0, ONLY_SLANG, """
        always @* begin c = p; assert (!rare) else begin $error("rare"); i = i + 1; end end"""),
    "hidden code that only watches": (1, BOTH, """
        always @(posedge clk) c <= p;
        // pragma translate_off
        initial c = 0; integer count = 0;
        always @(c) begin #1 count = count + 1; wait (!rst) $display("%h", c); end
        // pragma translate_on"""),
    "a hidden assignment that never runs": (0, BOTH, """
        always @* case (rst) 0, 1: c = p;
          // synthesis translate_off
          default: c = 0;
          // synthesis translate_on
        endcase"""),
}  # fmt: skip


def each(table):
    return [
        pytest.param(name, reader, id=f"{name}, {reader}")
        for name, row in table.items()
        for reader in row[1]
    ]


def verify(folder, body, latency, reader, status, env=NO_SIMULATOR):
    (folder / "m.v").write_text(f"{HEAD}{body}\nendmodule\n")
    clock = f"--clock clk --latency {latency}" if latency else ""
    words = f"m.v --top m {F32} {clock} --tie rst=0 --reader {reader}"
    return result_of("verify", *words.split(), cwd=folder, env=env, status=status)


@pytest.mark.parametrize(("name", "reader"), each(HAZARDS))
def test_a_hazard_is_named_with_its_line(tmp_path, name, reader):
    latency, _, words, body = HAZARDS[name]
    found = verify(tmp_path, body, latency, reader, 1)
    assert found["result"] == "not proved" and words in found["reason"]
    assert found["line"] == f"{HEAD}{body}".split("//!")[0].count("\n") + 1


@pytest.mark.parametrize(("name", "reader"), each(HARMLESS))
def test_a_harmless_use_stays_proved(tmp_path, name, reader):
    latency, _, body = HARMLESS[name]
    assert verify(tmp_path, body, latency, reader, 0)["result"] == "proved"


def test_icarus_expands_a_macro_as_yosys_does(tmp_path):
    body = HAZARDS["leaving a loop in a macro"][3]
    assert verify(tmp_path, body, 0, "yosys", 1, env={})["line"] == 15


@pytest.mark.parametrize(
    ("words", "line"),
    [
        ("loop_exit.v --field aes", 10),
        (f"mixed_assignments.v {F32} --clock clk --latency 1", 17),
        (f"race.v {F32} --clock clk --latency 2", 17),
        (f"read_before_write.v {F32}", 17),
        (f"synthesis_off.sv {F32}", 19),
        (f"assert_else.sv {F32}", 17),
    ],
)
def test_the_cases(words, line):
    found = result_of("verify", *words.split(), "--top", "m", cwd=CASES, status=1)
    assert (found["result"], found["file"], found["line"]) == ("not proved", words.split()[0], line)


def test_a_wide_number_without_a_size_is_read_as_unsigned():
    words = ["--top", "m", "--field", "2^40", "--bit-order", "msb"]
    alone = {**NO_SIMULATOR, **NO_SLANG}
    assert result_of("verify", CASES / "unsized_reg.v", *words, env=alone)["result"] == "proved"
    found = result_of("verify", CASES / "rare_unsized.v", "--top", "m", "--field", "aes", status=1)
    assert found["mismatch"] == {"a": "a7", "b": "3c", "expected": "5c", "got": "5d"}
