# make run PROGRAM=Hello.java    translates it for this machine, and runs it on QEMU's board
# make run PROGRAM=hello.c       the same for C; FLOATS=1 lets printf and scanf take floating point
# make run … SVMFLAGS=-DFAST     with more options for `svm build`
# make [CONFIG=MINIMAL]          only builds the firmware; CONFIG is MINIMAL, DMM32, REG16 or STK32
# make size                      flash and RAM

CONFIG ?= DMM32
BUILD ?= build
CROSS ?= arm-none-eabi-
SVM ?= node $(CURDIR)/../../bin/svm.cjs

TARGET_MINIMAL = dmm32:sub,dmm32:jmpgr,dmm32:imm,dmm32:load,dmm32:store,dmm32:accset,dmm32:accget
TARGET_DMM32 = dmm32
TARGET_REG16 = reg16
TARGET_STK32 = stk32,flow,mem

FLAGS = -std=c99 -Wall -Wextra -Werror -mcpu=cortex-m3 -mthumb -Os -ffreestanding -DSVM_CONFIG=SVM_$(CONFIG) $(CFLAGS)
OUT = $(BUILD)/$(CONFIG)

ifneq ($(filter %.c %.cpp %.cc,$(PROGRAM)),)
# DMM32 and REG16 keep only the memory that is touched, so there the stack's size does not matter.
FOR_C = -Os $(if $(filter STK32,$(CONFIG)),--stack 4K) $(if $(FLOATS),,--clang=-lc-printscan-no-floating-point)
endif
# A module asks for at least 64 KB of flat memory, and may use little of it.
ifeq ($(CONFIG),STK32)
ifneq ($(FOR_C)$(filter %.wasm,$(PROGRAM)),)
FLAGS += -DSVM_OVERCOMMIT=1
OUT = $(BUILD)/STK32-overcommit
endif
endif

# A relative path is taken from where make was started, whatever -C says.
SOURCE = $(if $(filter /%,$(PROGRAM)),,$(PWD)/)$(PROGRAM)

$(OUT)/firmware.elf: main.c board.ld $(wildcard ../c/*.h) ../c/svm.c
	mkdir -p $(OUT)
	$(CROSS)gcc $(FLAGS) -c ../c/svm.c -o $(OUT)/svm.o
	$(CROSS)gcc $(FLAGS) -nostdlib -T board.ld main.c $(OUT)/svm.o -lgcc -o $@

.PHONY: run size clean
run: $(OUT)/firmware.elf
	$(if $(PROGRAM),,$(error say what to run, as in: make run PROGRAM=Hello.java))
	$(SVM) build '$(SOURCE)' $(FOR_C) $(SVMFLAGS) --target $(TARGET_$(CONFIG)) -o $(OUT)/program.svm </dev/null
	./qemu.sh $< $(OUT)/program.svm

size: $(OUT)/firmware.elf
	$(CROSS)size $(OUT)/svm.o $<

clean:
	rm -rf $(BUILD)
