# make run    translates Station.java, builds it into station.c, and runs that

BUILD ?= build
CFLAGS ?= -O2
SVM ?= node ../../../bin/svm.cjs
PORT = ../../../interpreters/c

$(BUILD)/station: station.c $(BUILD)/image.h $(PORT)/svm.c $(wildcard $(PORT)/*.h)
	$(CC) -std=c99 -Wall -Wextra -Werror $(CFLAGS) -I$(PORT) -I$(BUILD) station.c $(PORT)/svm.c -lm -o $@

$(BUILD)/image.h: Station.java
	mkdir -p $(BUILD)
	$(SVM) export Station.java --format c -o $@

.PHONY: run clean
run: $(BUILD)/station
	$<

clean:
	rm -rf $(BUILD)
