#include "spec/names.h"

#include <ctype.h>
#include <string.h>

#include "base/text.h"

/* IEEE 1800-2017 annex B, which includes Verilog's, and the words that Icarus or Verilator add. */
static const char keywords[] =
    " accept_on alias always always_comb always_ff always_latch and assert assign assume automatic"
    " before begin bind bins binsof bit break buf bufif0 bufif1 byte case casex casez cell chandle"
    " checker class clocking cmos config const constraint context continue cover covergroup"
    " coverpoint cross deassign default defparam design disable dist do edge else end endcase"
    " endchecker endclass endclocking endconfig endfunction endgenerate endgroup endinterface"
    " endmodule endpackage endprimitive endprogram endproperty endsequence endspecify endtable"
    " endtask enum event eventually expect export extends extern final first_match for force"
    " foreach forever fork forkjoin function generate genvar global highz0 highz1 if iff ifnone"
    " ignore_bins illegal_bins implements implies import incdir include initial inout input inside"
    " instance int integer interconnect interface intersect join join_any join_none large let"
    " liblist library local localparam logic longint macromodule matches medium modport module nand"
    " negedge nettype new nexttime nmos nor noshowcancelled not notif0 notif1 null or output"
    " package packed parameter pmos posedge primitive priority program property protected pull0"
    " pull1 pulldown pullup pulsestyle_ondetect pulsestyle_onevent pure rand randc randcase"
    " randsequence rcmos real realtime ref reg reject_on release repeat restrict return rnmos rpmos"
    " rtran rtranif0 rtranif1 s_always s_eventually s_nexttime s_until s_until_with scalared"
    " sequence shortint shortreal showcancelled signed small soft solve specify specparam static"
    " string strong strong0 strong1 struct super supply0 supply1 sync_accept_on sync_reject_on"
    " table tagged task this throughout time timeprecision timeunit tran tranif0 tranif1 tri tri0"
    " tri1 triand trior trireg type typedef union unique unique0 unsigned until until_with untyped"
    " use uwire var vectored virtual void wait wait_order wand weak weak0 weak1 while wildcard wire"
    " with within wor xnor xor"
    " bool wone wreal mailbox process semaphore std ";

static const char port_names[] = " a b c r clk rst in_valid in_ready out_valid out_ready ";

bool gfg_is_identifier(const char *word) {
    const size_t length =
        strspn(word, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_");
    return length > 0 && length <= GFG_MAX_NAME && !word[length] &&
           !isdigit((unsigned char)word[0]);
}

bool gfg_is_keyword(const char *word) {
    const size_t length = strlen(word);
    for (const char *at = keywords; length && (at = strstr(at + 1, word));)
        if (at[-1] == ' ' && at[length] == ' ')
            return true;
    return false;
}

void gfg_check_identifier(gfg_ctx *ctx, const char *what, const char *word) {
    if (!gfg_is_identifier(word))
        gfg_reject(ctx,
                   "%s \"%s\" is not a plain Verilog identifier.\nUse up to %d letters, digits and "
                   "underscores, and do not start with a digit.",
                   what, gfg_excerpt(ctx, word), GFG_MAX_NAME);
}

void gfg_check_name(gfg_ctx *ctx, const char *name) {
    gfg_check_identifier(ctx, "--name", name);
    const char *spaced = gfg_format(ctx, " %s ", name);
    if (gfg_is_keyword(name) || strstr(port_names, spaced))
        gfg_reject(ctx, "--name %s is %s.\nTry %s_mul.", name,
                   gfg_is_keyword(name) ? "a Verilog or SystemVerilog keyword"
                                        : "the name of a port",
                   name);
}
