/* The meaning of each instruction of the optional families, in the manner of base.h. */
#ifndef SVM_OPTIONAL_H
#define SVM_OPTIONAL_H

#define SUSPEND(can_return, target) { \
    word base = frame->base + (word)frame_size; \
    REQUIRE(vm->level < vm->frame_count, SVM_OUT_OF_MEMORY); \
    frame->return_address = ADDRESS_OF(next); \
    frame->may_return = can_return; \
    vm->level++; \
    FIND_FRAME(); \
    frame->base = base < FIXED_SLOTS ? FIXED_SLOTS : base; \
    frame->size = frame->roots = frame->has_handler = frame->may_return = 0; \
    CACHE_FRAME(); \
    JUMP(target) }
#define RESUME() REQUIRE(vm->level > 0, SVM_BAD_STACK); frame = &vm->frames[--vm->level]; CACHE_FRAME();
/* `spill` pushes the values that a superoperator holds in variables, since some of the words to drop may be those. */
#define FAIL_CHECK(drop, target, spill, passed) { \
    spill \
    REQUIRE(drop <= (word)(sp - stack), SVM_BAD_STACK); \
    sp -= drop; \
    passed \
    SUSPEND(0, target) \
    NEXT; }
#define REQUIRE_LEVEL(wanted) REQUIRE(wanted < vm->level, SVM_BAD_ACCESS)

#define FLOW_CALL(target) SUSPEND(1, target)
#define FLOW_ENTER(slots, root_count) \
  REQUIRE(slots <= FIRST_LIBRARY_SLOT && root_count <= slots, SVM_BAD_CODE); \
  REQUIRE(slots <= vm->slot_count - frame->base, SVM_OUT_OF_MEMORY); \
  frame->size = slots; \
  frame->roots = root_count; \
  CACHE_FRAME(); \
  { word left = root_count; while (left > 0) ((volatile word *)frame_slots)[--left] = 0; /* too few for memset */ }
#define FLOW_RETURN() RESUME() REQUIRE(frame->may_return, SVM_BAD_STACK); next = code + frame->return_address;
#define FLOW_TABLE(count, target, index) \
  JUMP(index < count ? ADDRESS_OF(next) + index * (HEADER_BYTES + width) : target) \
  FOLLOW_GOTO()
#define FLOW_ADDRESS(target, c) c = target;
#define FLOW_JUMP(a) JUMP(a)
#define FLOW_CATCH(target) frame->handler = target; frame->has_handler = 1;
#define FLOW_UNCATCH() frame->has_handler = 0;
#define FLOW_THROW(a, c) c = a; while (!frame->has_handler) { RESUME() } frame->has_handler = 0; JUMP(frame->handler)
#define FLOW_CHECK(drop, target, a, c, spill) if (UNLIKELY(a == 0)) FAIL_CHECK(drop, target, spill, ) c = a;
#define FLOW_DEPTH(c) c = vm->level;
#define FLOW_CALLER(level, c) REQUIRE_LEVEL(level); c = vm->frames[level].return_address;
#define FLOW_ROOTS(level, first, count) \
  REQUIRE_LEVEL(level);                 \
  first = vm->frames[level].base;       \
  count = vm->frames[level].roots;
#define FLOW_PEEK(place, c) REQUIRE(place < frame->base, SVM_BAD_ACCESS); c = vm->slots[place];
#define FLOW_POKE(a, place) REQUIRE(place < frame->base, SVM_BAD_ACCESS); vm->slots[place] = a;
#define FLOW_IFLTU(target, a, b) JUMP_IF(a < b, target)
#define FLOW_IFLEU(target, a, b) JUMP_IF(a <= b, target)
#define FLOW_IFGTU(target, a, b) JUMP_IF(a > b, target)
#define FLOW_IFGEU(target, a, b) JUMP_IF(a >= b, target)
#define FLOW_ISEQ(a, b, c) c = a == b;
#define FLOW_ISNE(a, b, c) c = a != b;
#define FLOW_ISLT(a, b, c) c = SIGNED(a) < SIGNED(b);
#define FLOW_ISLTU(a, b, c) c = a < b;
#define FLOW_SELECT(a, b, c, d) d = c ? a : b;
#define FLOW_DIVU(a, b, c) REQUIRE_DIVISOR(b); c = a / b;
#define FLOW_REMU(a, b, c) REQUIRE_DIVISOR(b); c = a % b;

#define WITH_FLAT(address, offset, bytes, action) { \
    wide start = (wide)address + offset; \
    REQUIRE(start + bytes <= flat_size, SVM_BAD_ACCESS); \
    uint8_t *at = flat + start; \
    action; }
#define MEM_READ8S(offset, address, c) WITH_FLAT(address, offset, 1, c = (word)(int8_t)*at)
#define MEM_READ8U(offset, address, c) WITH_FLAT(address, offset, 1, c = *at)
#define MEM_READ16S(offset, address, c) WITH_FLAT(address, offset, 2, c = (word)(int16_t)get16(at))
#define MEM_READ16U(offset, address, c) WITH_FLAT(address, offset, 2, c = get16(at))
#define MEM_READ32(offset, address, c) WITH_FLAT(address, offset, 4, c = get32(at))
#define MEM_WRITE8(offset, a, address) WITH_FLAT(address, offset, 1, *at = (uint8_t)a)
#define MEM_WRITE16(offset, a, address) WITH_FLAT(address, offset, 2, put16(at, a))
#define MEM_WRITE32(offset, a, address) WITH_FLAT(address, offset, 4, put32(at, a))
#define MEM_ELEMENT(shift, drop, target, base, index, c, spill) \
  MEM_READ32(4, base, c) \
  if (UNLIKELY(index >= c)) FAIL_CHECK(drop, target, spill, ROOM(0, 2); PUSH(base); PUSH(index);) \
  c = base + (index << (shift & 31));
#define MEM_DATA(a, b, c, d, address, after) \
  WITH_FLAT(address, 0, 16, put32(at, a); put32(at + 4, b); put32(at + 8, c); put32(at + 12, d)) after = address + 16;
#define MEM_COPY(to, from, count) \
  REQUIRE((wide)from + count <= flat_size, SVM_BAD_ACCESS); \
  WITH_FLAT(to, 0, count, move_bytes(at, flat + from, count))
#define MEM_ZERO(address, count) MEM_FILL(address, 0, count)
#define MEM_RESERVE(wanted, c) c = SVM_OVERCOMMIT || wanted <= flat_size;
#define MEM_SPARE(c) c = vm->flat_spare;
#define MEM_SEND(address, count) WITH_FLAT(address, 0, count, svm_send(services, at, count))
#define MEM_RECEIVE(address, count) WITH_FLAT(address, 0, count, svm_receive(services, at, count))
#define MEM_READANY16S MEM_READ16S
#define MEM_READANY16U MEM_READ16U
#define MEM_READANY32 MEM_READ32
#define MEM_WRITEANY16 MEM_WRITE16
#define MEM_WRITEANY32 MEM_WRITE32
#define MEM_FILL(address, byte, count) WITH_FLAT(address, 0, count, fill_bytes(at, (uint8_t)byte, count))

/* Adds neighbouring bits, pairs and nibbles side by side, and then all eight bytes by one multiplication. */
static inline word count_ones(wide bits) {
  bits -= bits >> 1 & UINT64_C(0x5555555555555555);
  bits = (bits & UINT64_C(0x3333333333333333)) + (bits >> 2 & UINT64_C(0x3333333333333333));
  return (word)(((bits + (bits >> 4)) & UINT64_C(0x0F0F0F0F0F0F0F0F)) * UINT64_C(0x0101010101010101) >> 56);
}

static inline word leading_zeros(wide bits) {
  for (unsigned distance = 1; distance < 64; distance *= 2) bits |= bits >> distance;
  return count_ones(~bits);
}

#define LONG_CONST(low, high, C) C = JOIN(low, high);
#define IS_PAIR(low, high) (HAS_PLAIN_ACCESS && LIKELY(low + 1u == high) && LIKELY(high < frame_size))
#define LONG_LOAD(low, high, C) \
  if (IS_PAIR(low, high)) C = get64((uint8_t *)&frame_slots[low]); \
  else { word a, b; STK32_LOAD(low, a) STK32_LOAD(high, b) C = JOIN(a, b); }
#define LONG_STORE(low, high, A) \
  if (IS_PAIR(low, high)) put64((uint8_t *)&frame_slots[low], A); \
  else { STK32_STORE(high, HIGH(A)) STK32_STORE(low, LOW(A)) }
#define LONG_READ(offset, address, C) WITH_FLAT(address, offset, 8, C = get64(at))
#define LONG_WRITE(offset, A, address) WITH_FLAT(address, offset, 8, put64(at, A))
#define LONG_ADD(A, B, C) C = A + B;
#define LONG_SUB(A, B, C) C = A - B;
#define LONG_MUL(A, B, C) C = A * B;
#define LONG_DIV(A, B, C) REQUIRE_DIVISOR(B); C = (int64_t)B == -1 ? 0 - A : (wide)((int64_t)A / (int64_t)B);
#define LONG_REM(A, B, C) REQUIRE_DIVISOR(B); C = (int64_t)B == -1 ? 0 : (wide)((int64_t)A % (int64_t)B);
#define LONG_NEG(A, C) C = 0 - A;
#define LONG_SHL(A, b, C) C = A << (b & 63);
#define LONG_SHR(A, b, C) C = (wide)((int64_t)A >> (b & 63));
#define LONG_USHR(A, b, C) C = A >> (b & 63);
#define LONG_AND(A, B, C) C = A & B;
#define LONG_OR(A, B, C) C = A | B;
#define LONG_XOR(A, B, C) C = A ^ B;
#define LONG_CMP(A, B, c) c = (word)(((int64_t)A > (int64_t)B) - ((int64_t)A < (int64_t)B));
#define LONG_FROMINT(a, C) C = (wide)(int64_t)SIGNED(a);
#define LONG_READANY LONG_READ
#define LONG_WRITEANY LONG_WRITE
#define LONG_DIVU FLOW_DIVU
#define LONG_REMU FLOW_REMU
#define LONG_CLZ(A, c) c = leading_zeros(A);
#define LONG_CTZ(A, c) c = count_ones(~A & (A - 1));
#define LONG_POPCNT(A, c) c = count_ones(A);
#define LONG_SELECT FLOW_SELECT

typedef union { word bits; float value; } float_bits;
typedef union { wide bits; double value; } double_bits;
#define FLOAT(a) ((float_bits){.bits = a}.value)
#define DOUBLE(A) ((double_bits){.bits = A}.value)
#define OF_FLOAT(x) ((float_bits){.value = x}.bits)
#define OF_DOUBLE(x) ((double_bits){.value = x}.bits)
#define SATURATED(type, x, limit, least, most) (x != x ? 0 : x >= limit ? most : x <= -limit ? least : (type)x)
double sqrt(double);
double floor(double);

#define FLOAT_ADD(a, b, c) c = OF_FLOAT(FLOAT(a) + FLOAT(b));
#define FLOAT_SUB(a, b, c) c = OF_FLOAT(FLOAT(a) - FLOAT(b));
#define FLOAT_MUL(a, b, c) c = OF_FLOAT(FLOAT(a) * FLOAT(b));
#define FLOAT_DIV(a, b, c) c = OF_FLOAT(FLOAT(a) / FLOAT(b));
#define FLOAT_FROMLONG(A, c) c = OF_FLOAT((float)(int64_t)A);
#define FLOAT_FROMDOUBLE(A, c) c = OF_FLOAT((float)DOUBLE(A));
#define FLOAT_TODOUBLE(a, C) C = OF_DOUBLE(FLOAT(a));

#define DOUBLE_CONST LONG_CONST
#define DOUBLE_LOAD LONG_LOAD
#define DOUBLE_STORE LONG_STORE
#define DOUBLE_READ LONG_READ
#define DOUBLE_WRITE LONG_WRITE
#define DOUBLE_ADD(A, B, C) C = OF_DOUBLE(DOUBLE(A) + DOUBLE(B));
#define DOUBLE_SUB(A, B, C) C = OF_DOUBLE(DOUBLE(A) - DOUBLE(B));
#define DOUBLE_MUL(A, B, C) C = OF_DOUBLE(DOUBLE(A) * DOUBLE(B));
#define DOUBLE_DIV(A, B, C) C = OF_DOUBLE(DOUBLE(A) / DOUBLE(B));
#define DOUBLE_NEG(A, C) C = A ^ UINT64_C(1) << 63;
#define DOUBLE_SQRT(A, C) C = OF_DOUBLE(sqrt(DOUBLE(A)));
#define DOUBLE_CMPL(A, B, c) c = DOUBLE(A) > DOUBLE(B) ? 1 : DOUBLE(A) == DOUBLE(B) ? 0 : UINT32_MAX;
#define DOUBLE_CMPG(A, B, c) c = DOUBLE(A) < DOUBLE(B) ? UINT32_MAX : DOUBLE(A) == DOUBLE(B) ? 0 : 1;
#define DOUBLE_FROMINT(a, C) C = OF_DOUBLE(SIGNED(a));
#define DOUBLE_FROMLONG(A, C) C = OF_DOUBLE((double)(int64_t)A);
#define DOUBLE_TOINT(A, c) c = (word)SATURATED(int32_t, DOUBLE(A), 0x1p31, INT32_MIN, INT32_MAX);
#define DOUBLE_TOLONG(A, C) C = (wide)SATURATED(int64_t, DOUBLE(A), 0x1p63, INT64_MIN, INT64_MAX);
#define DOUBLE_READANY LONG_READ
#define DOUBLE_WRITEANY LONG_WRITE
#define DOUBLE_FLOOR(A, C) C = OF_DOUBLE(floor(DOUBLE(A)));
#define DOUBLE_SELECT FLOW_SELECT

#define SYS_EXIT() vm->exit_status = vm->accumulator; next = code + size;
#define SYS_ERR() vm->write_error(vm->user, vm->accumulator);
#define SYS_EOF() if (vm->last_in_read) vm->accumulator = 0;
#define SYS_ARG() { int byte = vm->read_argument(vm->user); if (byte >= 0) vm->accumulator = (uint8_t)byte; }
#define SYS_CLOCK(byte)                        \
  if (byte == 0) vm->time = vm->now(vm->user); \
  vm->accumulator = byte < 8 ? (uint8_t)(vm->time >> 8 * byte) : 0;
#define SYS_SLEEP() vm->sleep(vm->user, vm->accumulator);
#define SYS_PUT() svm_send(services, &vm->accumulator, 1);
#define SYS_ASK() { \
    int answer = svm_ask(services, vm->user); \
    REQUIRE(answer != SVM_NO_ANSWER_YET, SVM_WAITING); \
    vm->accumulator = (uint8_t)answer; }
#define SYS_GET() svm_receive(services, &vm->accumulator, 1);

#endif
