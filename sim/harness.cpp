// Clocks the test bench's driver under Verilator. The driver reads the vectors and judges the
// results, exactly as it does under Icarus.
#include <cstring>
#include <memory>

#include "Vdriver.h"
#include "verilated.h"
#if VM_TRACE
#include "verilated_vcd_c.h"
#endif

int main(int argc, char **argv) {
    VerilatedContext context;
    context.commandArgs(argc, argv);
    const auto driver = std::make_unique<Vdriver>(&context);
#if VM_TRACE
    VerilatedVcdC waves;
    context.traceEverOn(true);
    driver->trace(&waves, 2);
    waves.open(context.commandArgsPlusMatch("waves=") + std::strlen("+waves="));
#endif
    driver->clk = 0;
    do {
        driver->eval();
#if VM_TRACE
        waves.dump(context.time());
#endif
        context.timeInc(5);
        driver->clk = !driver->clk;
    } while (!driver->done && !context.gotFinish());
    driver->final();
    return driver->failed;
}
