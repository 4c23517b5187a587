# make          build/svm-rtl, a simulation of the whole top level
# make lint     Verilator's lint, with every warning on
# make synth    synthesizes the core and the top level for iCE40, and prints their cells

BUILD ?= build
# The simulation has 16 MiB of code and a quick UART.
ADDRESS_BITS = 24
CYCLES_PER_BIT = 8
SOURCES = svm_top.v svm_core.v svm_ram.v svm_uart.v

$(BUILD)/svm-rtl: $(SOURCES) opcodes.vh simulation.cpp
	mkdir -p $(BUILD)
	verilator -Wall -O3 --cc --exe --build -j 2 --Mdir $(BUILD)/objects -o ../svm-rtl \
	  -GADDRESS_BITS=$(ADDRESS_BITS) -GCYCLES_PER_BIT=$(CYCLES_PER_BIT) \
	  -CFLAGS '-DADDRESS_BITS=$(ADDRESS_BITS) -DCYCLES_PER_BIT=$(CYCLES_PER_BIT)' -MAKEFLAGS OPT_FAST=-O2 \
	  $(SOURCES) $(CURDIR)/simulation.cpp >/dev/null

.PHONY: lint synth clean
lint:
	verilator --lint-only -Wall $(SOURCES)

synth:
	@for top in svm_core svm_top; do \
	  echo $$top; \
	  yosys -p "read_verilog -sv $(SOURCES); synth_ice40 -spram -top $$top" | sed -n '/Printing statistics/,$$p' | grep SB_ || exit 1; \
	done

clean:
	rm -rf $(BUILD)
