// svm-rtl IMAGE [--stats]: simulates the whole top level. Stdin and stdout pass through the UART's pins, bit by bit.
#include <cstdio>
#include <cstring>
#include <fstream>
#include <iterator>
#include <vector>

#include "Vsvm_top.h"
#include "Vsvm_top__Syms.h"
#include "verilated.h"

namespace {

enum { USAGE = 64, BAD_INPUT = 65, FAULT = 70 };
constexpr int FRAME_BITS = 10;

// The other end of the serial line.
class Terminal {
 public:
  void tick(Vsvm_top &top) {
    listen(top.tx);
    if (sent == FRAME_BITS * CYCLES_PER_BIT && top.wants_input && top.clear_to_send && !has_ended) {
      std::fflush(stdout);
      const int byte = std::getchar();
      has_ended = byte == EOF;
      frame = has_ended ? 0 : 1 << 9 | byte << 1;
      sent = 0;
    }
    top.rx = sent == FRAME_BITS * CYCLES_PER_BIT || (frame >> sent++ / CYCLES_PER_BIT & 1);
  }

 private:
  // Samples each bit in its middle.
  void listen(bool level) {
    if (heard == 0 && level) return;
    const int bit = heard / CYCLES_PER_BIT;
    if (heard++ % CYCLES_PER_BIT != CYCLES_PER_BIT / 2) return;
    if (bit < FRAME_BITS - 1) {
      received = received >> 1 | level << 7;
    } else {
      std::putchar(received);
      heard = 0;
    }
  }

  int frame = 0, sent = FRAME_BITS * CYCLES_PER_BIT, heard = 0, received = 0;
  bool has_ended = false;
};

int refuse(const char *path, const char *reason) {
  std::fprintf(stderr, "svm-rtl: %s: %s\n", path, reason);
  return BAD_INPUT;
}

}  // namespace

int main(int argc, char **argv) {
  const bool shows_stats = argc == 3 && std::strcmp(argv[2], "--stats") == 0;
  if (argc != 2 && !shows_stats) return std::fputs("usage: svm-rtl IMAGE [--stats]\n", stderr), USAGE;
  std::ifstream file(argv[1], std::ios::binary);
  if (!file) return refuse(argv[1], "it cannot be opened");
  std::vector<char> image((1u << ADDRESS_BITS) + 4);
  const size_t length = file.read(image.data(), image.size()).gcount();
  if (length == image.size()) return refuse(argv[1], "it is larger than the code memory");
  uint32_t size = 0;
  for (int index = 3; index >= 0; index--) size = size << 8 | static_cast<uint8_t>(image[index]);
  if (length < 4 || size != length - 4) return refuse(argv[1], "its size field is wrong");

  // Memories and registers start as noise, as they would on a chip.
  VerilatedContext context;
  context.randReset(2);
  context.randSeed(1);
  Vsvm_top top(&context);
  for (uint32_t address = 0; address < size; address++) top.svm_top->code->words[address] = image[4 + address];
  top.code_size = size;
  top.rx = 1;

  Terminal terminal;
  unsigned long long cycles = 0, instructions = 0;
  for (int resetting = 2; resetting >= 0 || !(top.halted || top.fault); resetting -= resetting >= 0) {
    top.reset = resetting > 0;
    for (const int level : {0, 1}) {
      top.clock = level;
      top.eval();
    }
    if (resetting >= 0) continue;
    terminal.tick(top);
    instructions += top.retired;
    cycles += instructions > 0;
  }
  std::fflush(stdout);
  if (shows_stats) std::fprintf(stderr, "%llu cycles, %llu instructions\n", cycles, instructions);
  if (top.fault) std::fputs("svm-rtl: the processor stopped with a fault\n", stderr);
  return top.fault ? FAULT : 0;
}
