// Sends two words to poly_hash, and prints the hash after each.
module poly_hash_tb;
  reg clk = 0, rst = 1, word_valid = 0;
  reg [31:0] word;
  wire word_ready;
  wire [31:0] hash;

  poly_hash dut (
      .clk(clk), .rst(rst), .key(32'h9e3779b9),
      .word_valid(word_valid), .word_ready(word_ready), .word(word), .hash(hash)
  );

  always #5 clk = !clk;

  task send(input [31:0] value);
    begin
      word = value;
      word_valid = 1;
      @(negedge clk) word_valid = 0;
      while (!word_ready) @(negedge clk);
      $display("after %h, the hash is %h", value, hash);
    end
  endtask

  initial begin
    @(negedge clk) rst = 0;
    send(32'hdeadbeef);
    send(32'h00000000);
    $finish(0);
  end
endmodule
