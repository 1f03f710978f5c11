// The number-theoretic transform of ML-KEM and its inverse: algorithms 9 and 10 of FIPS 203.
// It works in place, on one butterfly a cycle. All its arithmetic is in two cores, from
//   gfgen generate --field mlkem --formula-file butterfly.gf --name butterfly OPTIONS
//   gfgen generate --field mlkem --formula-file inverse_butterfly.gf --name inverse_butterfly OPTIONS
// where OPTIONS has --handshake valid, and from 1 to 60 stages.
`default_nettype none

module ntt (
    input  wire        clk,
    input  wire        rst,
    // A cycle of start begins a transform. Keep inverse as it is while busy is high.
    input  wire        start,
    input  wire        inverse,
    output reg         busy,
    // The coefficients, while busy is low. Each is below 3329, and a read takes a cycle.
    input  wire [ 7:0] address,
    input  wire        write,
    input  wire [11:0] write_data,
    output wire [11:0] read_data
);
  localparam [9:0] LAST = 7 * 128 - 1;

  // The butterflies that have been read, and written. A layer needs a result of the one before
  // no sooner than 64 cycles after its operands, so nothing waits.
  reg [9:0] reads, writes;
  reg reading, has_operands;
  wire has_result;
  always @(posedge clk) begin
    reads <= reading ? reads + 10'd1 : 10'd0;
    writes <= busy ? writes + {9'd0, has_result} : 10'd0;
    reading <= !rst && (busy ? reading && reads != LAST : start);
    busy <= !rst && (busy ? !(has_result && writes == LAST) : start);
    has_operands <= !rst && reading;
  end

  // A butterfly's two addresses differ in one bit, and so lie in two banks, by their parity.
  function [6:0] step(input backwards, input [2:0] layer);
    step = backwards ? 7'd1 << layer : 7'd64 >> layer;
  endfunction
  function [7:0] lower(input backwards, input [9:0] count);
    reg [6:0] below;
    begin
      below = (step(backwards, count[9:7]) << 1) - 7'd1;
      lower = {count[6:0] & ~below, 1'b0} | {1'b0, count[6:0] & below};
    end
  endfunction

  wire [7:0] from_low = busy ? lower(inverse, reads) : address;
  wire [7:1] from_high = from_low[7:1] | step(inverse, reads[9:7]);
  wire [7:0] to_low = busy ? lower(inverse, writes) : address;
  wire [7:1] to_high = to_low[7:1] | step(inverse, writes[9:7]);
  wire [11:0] x, y;
  wire [23:0] words;
  genvar parity;
  generate
    for (parity = 0; parity < 2; parity = parity + 1) begin : bank
      reg [11:0] memory[0:127];
      reg [11:0] word;
      wire takes_low = ^to_low == parity;
      always @(posedge clk) begin
        if (busy ? has_result : write && takes_low)
          memory[takes_low ? to_low[7:1] : to_high] <= !busy ? write_data : takes_low ? x : y;
        word <= memory[^from_low == parity ? from_low[7:1] : from_high];
      end
      assign words[12*parity+:12] = word;
    end
  endgenerate

  // Entry k is 17^i modulo 3329, where i is k with its seven bits reversed.
  reg [11:0] zetas[0:127];
  function [11:0] zeta(input integer k);
    integer place, power;
    begin
      power = 1;
      for (place = 0; place < 7; place = place + 1)
        power = power * power % 3329 * (k[place] ? 17 : 1) % 3329;
      zeta = power[11:0];
    end
  endfunction
  integer entry;
  initial for (entry = 0; entry < 128; entry = entry + 1) zetas[entry] = zeta(entry);

  wire [6:0] zeta_index = inverse ? {1'b1, ~reads[6:1]} >> reads[9:7]
                                  : {1'b1, reads[6:1]} >> 3'd6 - reads[9:7];
  reg [11:0] w;
  reg low_is_odd;
  always @(posedge clk) begin
    w <= zetas[zeta_index];
    low_is_odd <= ^from_low;
  end
  wire [11:0] a = low_is_odd ? words[23:12] : words[11:0];
  wire [11:0] b = low_is_odd ? words[11:0] : words[23:12];
  assign read_data = a;

  wire [1:0] valid;
  wire [23:0] xs, ys;
  butterfly u_butterfly (
      .clk(clk), .rst(rst), .in_valid(has_operands && !inverse), .a(a), .b(b), .w(w),
      .out_valid(valid[0]), .x(xs[11:0]), .y(ys[11:0])
  );
  inverse_butterfly u_inverse_butterfly (
      .clk(clk), .rst(rst), .in_valid(has_operands && inverse), .a(a), .b(b), .w(w),
      .out_valid(valid[1]), .x(xs[23:12]), .y(ys[23:12])
  );
  assign {has_result, x, y} = inverse ? {valid[1], xs[23:12], ys[23:12]}
                                      : {valid[0], xs[11:0], ys[11:0]};
endmodule

`default_nettype wire
