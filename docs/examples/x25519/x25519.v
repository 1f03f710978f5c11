// X25519 of RFC 7748, from two generated cores: field_mul and field_add.
//
// Raise start for one cycle, and keep scalar and point until busy falls. result is then valid until
// the next start. Each is the standard's string of 32 bytes, with the first byte in the lowest bits.
// Every scalar takes the same cycles. Nothing here guards against a measurement of power.
`default_nettype none

module x25519 (
    input  wire         clk,
    input  wire         rst,
    input  wire         start,
    input  wire [255:0] scalar,
    input  wire [255:0] point,
    output reg          busy,
    output wire [255:0] result
);
  localparam [2:0] MUL = 0, ADD = 1, SUB = 2, POINT = 3, NUMBER = 4, STOP = 5;
  localparam [3:0] X2 = 0, Z2 = 1, X3 = 2, Z3 = 3, X1 = 4, A24 = 5, A = 6, B = 7, C = 8, D = 9;
  localparam [5:0] LADDER = 6, INVERSE = 24, END = 47;

  // An order is {operation, to, x, y, times}. One that repeats reads its own result from then on.
  reg [ 5:0] line;
  reg [21:0] order;
  always @*
    case (line)
      0: order = {POINT, X1, X1, X1, 7'd1};
      1: order = {POINT, X3, X1, X1, 7'd1};
      2: order = {NUMBER, X2, X1, X1, 7'd1};
      3: order = {NUMBER, Z2, X1, X1, 7'd1};
      4: order = {NUMBER, Z3, X1, X1, 7'd1};
      5: order = {NUMBER, A24, X1, X1, 7'd1};

      // A step of the ladder, once for each bit of the scalar.
      6: order = {ADD, A, X2, Z2, 7'd1};
      7: order = {SUB, B, X2, Z2, 7'd1};
      8: order = {ADD, C, X3, Z3, 7'd1};
      9: order = {SUB, D, X3, Z3, 7'd1};
      10: order = {MUL, D, D, A, 7'd1};
      11: order = {MUL, C, C, B, 7'd1};
      12: order = {MUL, A, A, A, 7'd1};
      13: order = {MUL, B, B, B, 7'd1};
      14: order = {ADD, X3, D, C, 7'd1};
      15: order = {MUL, X3, X3, X3, 7'd1};
      16: order = {SUB, Z3, D, C, 7'd1};
      17: order = {MUL, Z3, Z3, Z3, 7'd1};
      18: order = {MUL, Z3, Z3, X1, 7'd1};
      19: order = {MUL, X2, A, B, 7'd1};
      20: order = {SUB, B, A, B, 7'd1};
      21: order = {MUL, Z2, B, A24, 7'd1};
      22: order = {ADD, Z2, Z2, A, 7'd1};
      23: order = {MUL, Z2, Z2, B, 7'd1};

      // X2 / Z2, by the power p - 2 = 2^255 - 21. A comment gives the exponent of Z2 so far.
      24: order = {MUL, A, Z2, Z2, 7'd1};  // 2
      25: order = {MUL, B, A, A, 7'd2};
      26: order = {MUL, B, B, Z2, 7'd1};  // 9
      27: order = {MUL, A, A, B, 7'd1};  // 11
      28: order = {MUL, C, A, A, 7'd1};
      29: order = {MUL, B, B, C, 7'd1};  // 2^5 - 1
      30: order = {MUL, C, B, B, 7'd5};
      31: order = {MUL, B, B, C, 7'd1};  // 2^10 - 1
      32: order = {MUL, C, B, B, 7'd10};
      33: order = {MUL, C, C, B, 7'd1};  // 2^20 - 1
      34: order = {MUL, D, C, C, 7'd20};
      35: order = {MUL, C, C, D, 7'd1};  // 2^40 - 1
      36: order = {MUL, C, C, C, 7'd10};
      37: order = {MUL, B, B, C, 7'd1};  // 2^50 - 1
      38: order = {MUL, C, B, B, 7'd50};
      39: order = {MUL, C, C, B, 7'd1};  // 2^100 - 1
      40: order = {MUL, D, C, C, 7'd100};
      41: order = {MUL, C, C, D, 7'd1};  // 2^200 - 1
      42: order = {MUL, C, C, C, 7'd50};
      43: order = {MUL, C, C, B, 7'd1};  // 2^250 - 1
      44: order = {MUL, C, C, C, 7'd5};
      45: order = {MUL, C, C, A, 7'd1};  // 2^255 - 21
      46: order = {MUL, X2, X2, C, 7'd1};
      default: order = {STOP, X2, X2, X2, 7'd1};
    endcase

  // The standard sets bit 254 of the scalar, and clears bit 255 and the lowest three.
  wire [255:0] clamped = {2'b01, scalar[253:3], 3'b000};
  reg [7:0] position;
  reg swaps;

  // A set bit swaps the two points, by their addresses.
  function [3:0] place(input [3:0] name);
    place = name ^ {2'b00, swaps && name <= Z3 && line >= LADDER && line < INVERSE, 1'b0};
  endfunction

  // Each order is fetched, offered to a core, and waited for.
  reg fetches, offers;
  reg [2:0] operation;
  reg [3:0] to, from_x, from_y;
  reg [6:0] left;

  reg [254:0] values[0:15];
  wire [254:0] x = values[from_x], y = values[from_y];
  wire [254:0] product, sum, difference;
  wire has_product, has_sum;

  field_mul u_mul (
      .clk(clk),
      .rst(rst),
      .in_valid(offers && operation == MUL),
      .a(x),
      .b(y),
      .out_valid(has_product),
      .c(product)
  );

  field_add u_add (
      .clk(clk),
      .rst(rst),
      .in_valid(offers && (operation == ADD || operation == SUB)),
      .a(x),
      .b(y),
      .out_valid(has_sum),
      .sum(sum),
      .difference(difference)
  );

  // A core takes only values below p = 2^255 - 19, and a point may be any 255 bits.
  reg is_beyond_p;
  wire [254:0] reduced = is_beyond_p ? {250'd0, point[4:0] - 5'd13} : point[254:0];
  wire [254:0] number = to == A24 ? 255'd121665 : {254'd0, to != Z2};
  wire ends = has_product || has_sum || (offers && (operation == POINT || operation == NUMBER));
  wire unused_bits = ^{point[255], scalar[255:254], scalar[2:0]};

  always @(posedge clk) begin
    is_beyond_p <= &point[254:5] && point[4:0] >= 5'd13;
    if (ends)
      values[to] <= operation == MUL ? product
                  : operation == ADD ? sum
                  : operation == SUB ? difference
                  : operation == POINT ? reduced : number;
  end

  always @(posedge clk) begin
    {fetches, offers} <= 2'b00;
    if (rst) busy <= 1'b0;
    else if (!busy) {busy, fetches, line, position, swaps} <= {start, start, 6'd0, 8'd253, 1'b1};
    else if (fetches) begin
      {operation, left} <= {order[21:19], order[6:0]};
      {to, from_x, from_y} <= {place(order[18:15]), place(order[14:11]), place(order[10:7])};
      {busy, offers} <= {2{line != END}};
    end else if (ends && left != 7'd1) {offers, left, from_x, from_y} <= {1'b1, left - 7'd1, to, to};
    else if (ends && line == INVERSE - 6'd1 && position != 8'd255)
      {fetches, line, position, swaps} <= {1'b1, LADDER, position - 8'd1, clamped[position]};
    else if (ends) {fetches, line} <= {1'b1, line + 6'd1};
  end

  assign result = {1'b0, x};
endmodule

`default_nettype wire
