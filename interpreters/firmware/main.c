/*
 * Salamander on a bare Cortex-M3: the LM3S6965, with 64 KB of RAM, and UART0 as the console.
 * The image is a .svm file, written to flash as it is. Ctrl-D ends its input.
 */
#include <stddef.h>

#include "../c/config.h"
#include "../c/svm.h"

#define REGISTER(address) (*(volatile uint32_t *)(address))
#define UART_DATA REGISTER(0x4000C000)
#define UART_FLAGS REGISTER(0x4000C018)
#define NOTHING_RECEIVED 0x10
#define TRANSMITTER_FULL 0x20
#define TRANSMITTER_BUSY 0x08
#define CONTROL_D 4

/* From board.ld. */
extern const uint32_t image_file[];
extern uint8_t ram_start[], free_start[], free_end[], stack_top[];

static svm vm;
static uint8_t input_has_ended;
static uint8_t *unused;

/* 115,200 baud, 8N1, on pins PA0 and PA1, from the 12 MHz internal oscillator. */
static void start_uart(void) {
  REGISTER(0x400FE104) |= 1; /* the UART's clock */
  REGISTER(0x400FE108) |= 1; /* port A's clock */
  REGISTER(0x40004420) |= 3; /* the pins' other function */
  REGISTER(0x4000451C) |= 3;
  REGISTER(0x4000C024) = 6;  /* the divisor, whole and in 64ths */
  REGISTER(0x4000C028) = 33;
  REGISTER(0x4000C02C) = 0x60;
  REGISTER(0x4000C030) = 0x301;
}

static int receive(void *user) {
  (void)user;
  while (!input_has_ended && (UART_FLAGS & NOTHING_RECEIVED)) {}
  int byte = input_has_ended ? CONTROL_D : (int)(UART_DATA & 0xFF);
  input_has_ended = byte == CONTROL_D;
  return input_has_ended ? SVM_END_OF_INPUT : byte;
}

static void send(void *user, uint8_t byte) {
  (void)user;
  while (UART_FLAGS & TRANSMITTER_FULL) {}
  UART_DATA = byte;
}

static void *take(size_t bytes) {
  unused += (bytes + 3) & ~(size_t)3;
  return unused - ((bytes + 3) & ~(size_t)3);
}

/* Whatever the code leaves goes to the family that holds the program's data. */
static void share_memory(void) {
  if (SVM_MASK_STK32) {
    size_t share = (size_t)(free_end - unused) / 16;
    vm.stack = take(4 * (vm.stack_size = 64));
    vm.frames = take(sizeof(svm_frame) * (vm.frame_count = share / sizeof(svm_frame)));
    vm.slots = take(4 * (vm.slot_count = 256 + share / 4));
    vm.arrays = take(4 * (vm.array_size = 3 * share / 4));
    vm.flat_size = (uint32_t)(free_end - unused);
    vm.flat = unused;
  } else if (SVM_MASK_DMM32) {
    vm.page_count = (uint32_t)(free_end - unused) / sizeof(svm_page);
    vm.pages = take(0);
  } else {
    vm.cell16_count = (uint32_t)(free_end - unused) / 2;
    vm.cells16 = take(0);
  }
}

static svm_status run_image(void) {
  const size_t least_data = 2048;
  vm.code_size = image_file[0];
  if (vm.code_size > (size_t)(free_end - free_start) - least_data) return SVM_OUT_OF_MEMORY;
  unused = free_start;
  vm.code = take(vm.code_size);
  for (uint32_t at = 0; at < vm.code_size; at++) vm.code[at] = ((const uint8_t *)(image_file + 1))[at];
  share_memory();
  vm.read = receive;
  vm.write = send;
  svm_status status;
  do status = svm_run(&vm, UINT32_MAX);
  while (status == SVM_PAUSED);
  return SVM_OVERCOMMIT && status == SVM_BAD_ACCESS ? SVM_OUT_OF_MEMORY : status;
}

void reset(void) {
  for (volatile uint8_t *at = ram_start; at < free_end; at++) *at = 0;
  start_uart();
  svm_status status = run_image();
  if (status != SVM_HALTED) {
    for (const char *text = status == SVM_OUT_OF_MEMORY ? "\nout of memory\n" : "\nfault\n"; *text; text++)
      send(NULL, (uint8_t)*text);
  }
  while (UART_FLAGS & TRANSMITTER_BUSY) {}
  /* A board starts the program again. QEMU, told not to reboot, ends. */
  REGISTER(0xE000ED0C) = 0x05FA0004;
  for (;;) {}
}

__attribute__((section(".vectors"), used)) static const struct {
  void *stack;
  void (*reset)(void);
} vectors = {stack_top, reset};
