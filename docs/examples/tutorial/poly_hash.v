// For each word, hash becomes (hash + word) times key, in GF(2^32). A reset sets it to 0.
module poly_hash (
    input  wire        clk,
    input  wire        rst,
    input  wire [31:0] key,
    input  wire        word_valid,
    output wire        word_ready,
    input  wire [31:0] word,
    output reg  [31:0] hash
);
  reg busy, start;
  reg [31:0] a, b;
  wire done;
  wire [31:0] product;

  mul32 u_mul (
      .clk(clk), .rst(rst),
      .in_valid(start), .a(a), .b(b),
      .out_valid(done), .c(product)
  );

  // Each product needs the one before it, so a word waits until that is done.
  assign word_ready = !busy;

  always @(posedge clk) begin
    a <= hash ^ word;  // Addition in this field is XOR.
    b <= key;
    start <= !rst && word_valid && word_ready;
    busy <= !rst && (busy ? !done : word_valid);
    if (rst) hash <= 0;
    else if (done) hash <= product;
  end
endmodule
