// A self-checking test bench for NAME. It prints PASS, or prints FAIL and stops with an error.
// The stored products come from FLINT. Options:
//   +vectors=FILE  check the lines "`PORT_LIST" of FILE, in hexadecimal, in place of the stored ones;
//                  blank lines and comments (after # or as in Verilog) are skipped
//   +seed=N        seed the stalls, the shares and the masks
//   +waves=FILE    write the multiplier's ports to a VCD file

`include "file_start.vh"
// The driver is a program, which reads what it has just assigned.
/* verilator lint_off BLKSEQ */

// insert: TOP
// insert: DRIVER

`include "file_end.vh"
