# make                        build/svm-c, with every instruction
# make CONFIG=MINIMAL         or DMM32, REG16, STK32: see config.h
# make SUPEROPS=FILE          with the output of `svm superops --emit-c FILE`
# make CFLAGS=-O2             in standard C99, without GNU C's computed goto
# make SANITIZE=1             under AddressSanitizer and UndefinedBehaviorSanitizer

CONFIG ?= FULL
BUILD ?= build
CFLAGS ?= -O2 -DSVM_THREADED
FLAGS = -std=c99 -Wall -Wextra -Wpedantic -Werror -DSVM_CONFIG=SVM_$(CONFIG)

ifdef SUPEROPS
# A relative path is taken from where make was started, whatever -C says.
FLAGS += -DSVM_SUPEROPS='"$(if $(filter /%,$(SUPEROPS)),,$(if $(wildcard $(SUPEROPS)),$(CURDIR),$(PWD))/)$(SUPEROPS)"'
endif
ifdef SANITIZE
FLAGS += -g -O1 -fsanitize=address,undefined -fno-sanitize-recover=all
endif

# Always built, since the variables matter as much as the files.
.PHONY: all clean
all:
	mkdir -p $(BUILD)
	$(CC) $(CFLAGS) $(FLAGS) svm.c host.c $(wildcard posix/*.c) -lm -o $(BUILD)/svm-c

clean:
	rm -rf $(BUILD)
