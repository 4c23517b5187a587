/*
 * The meaning of each base instruction. A macro takes the operands, then what is popped, then what is pushed, in the
 * order of the instruction table. cases.h, and any superoperators, are made of these.
 */
#ifndef SVM_BASE_H
#define SVM_BASE_H

#define JUMP(target) { word to = (target); REQUIRE(to <= size, SVM_BAD_CODE); next = code + to; }
#define JUMP_IF(condition, target) if ((has_jumped = (condition))) JUMP(target)
/* For a jump in the middle of a superoperator. `spill` pushes the values that it holds in variables. */
#define LEAVE_IF_JUMPED(spill) if (has_jumped) { spill NEXT; }
#define REQUIRE_DIVISOR(b) REQUIRE((b) != 0, SVM_DIVISION_BY_ZERO)

#define UNI_OUT() vm->write(vm->user, vm->accumulator);
#define UNI_IN() { \
    int byte = vm->read(vm->user); \
    REQUIRE(byte != SVM_NO_INPUT_YET, SVM_WAITING); \
    vm->last_in_read = byte >= 0; \
    if (byte >= 0) vm->accumulator = (uint8_t)byte; }
#define UNI_BIND(family, number, target) \
  REQUIRE(family < FAMILY_LIMIT && number < NUMBER_LIMIT && target <= size, SVM_BAD_CODE); \
  if (OPCODE(family, number) != OP_STOP) vm->bindings[OPCODE(family, number)] = target + 1;
#define UNI_JIMPL(family, number, target) JUMP_IF(is_implemented(vm, family, number), target)
#define UNI_JNIMPL(family, number, target) JUMP_IF(!is_implemented(vm, family, number), target)
#define UNI_OPCOPY(start, count, target) { \
    word to = target, left = count, from = start; \
    REQUIRE(from + left <= vm->saved_count && to <= size && left <= size - to, SVM_BAD_CODE); \
    while (left-- > 0) code[to++] = vm->saved[from++]; }
#define UNI_EPCCOPY(count, target) { \
    word to = target, left = count, rest = vm->epc; \
    REQUIRE(to <= size && left <= size - to, SVM_BAD_CODE); \
    for (; left > 0; left--, rest >>= 8) code[to++] = (uint8_t)rest; \
    REQUIRE(rest == 0, SVM_BAD_CODE); }
#define UNI_BREAK()

#define CELL(a) read_cell(vm, a)
#define SET_CELL(c, value) { \
    word stored = (value), *cell = find_cell(vm, c, 1); \
    REQUIRE(cell, SVM_OUT_OF_MEMORY); \
    *cell = stored; }
#define DMM32_ADD(a, b, c) SET_CELL(c, CELL(a) + CELL(b))
#define DMM32_SUB(a, b, c) SET_CELL(c, CELL(a) - CELL(b))
#define DMM32_MUL(a, b, c) SET_CELL(c, CELL(a) * CELL(b))
#define DMM32_DIV(a, b, q, r)             \
  {                                       \
    word x = CELL(a), y = CELL(b);        \
    REQUIRE_DIVISOR(y);                   \
    SET_CELL(q, x / y) SET_CELL(r, x % y) \
  }
#define DMM32_JMPEQ(a, b, target) JUMP_IF(CELL(a) == CELL(b), target)
#define DMM32_JMPGR(a, b, target) JUMP_IF(CELL(a) > CELL(b), target)
#define DMM32_SHL(a, b, c) SET_CELL(c, CELL(a) << (CELL(b) & 31))
#define DMM32_SHR(a, b, c) SET_CELL(c, CELL(a) >> (CELL(b) & 31))
#define DMM32_REV(a, c)                                         \
  {                                                             \
    word x = CELL(a), y = 0, bit;                               \
    for (bit = 0; bit < 32; bit++) y = y << 1 | (x >> bit & 1); \
    SET_CELL(c, y)                                              \
  }
#define DMM32_OR(a, b, c) SET_CELL(c, CELL(a) | CELL(b))
#define DMM32_AND(a, b, c) SET_CELL(c, CELL(a) & CELL(b))
#define DMM32_XOR(a, b, c) SET_CELL(c, CELL(a) ^ CELL(b))
#define DMM32_NOT(a, c) SET_CELL(c, ~CELL(a))
#define DMM32_COPY(a, c) SET_CELL(c, CELL(a))
#define DMM32_LOAD(a, c) SET_CELL(c, CELL(CELL(a)))
#define DMM32_STORE(a, c) SET_CELL(CELL(c), CELL(a))
#define DMM32_IMM(k, c) SET_CELL(c, k)
#define DMM32_ACCSET(a) vm->accumulator = (uint8_t)CELL(a);
#define DMM32_ACCGET(c) SET_CELL(c, vm->accumulator)

#define WITH_SLOT(slot, action) { \
    size_t index = slot; \
    if (LIKELY(index < frame_size)) { word *place = &frame_slots[index]; action; } \
    else { word *place = &vm->slots[index]; REQUIRE(index >= FIRST_LIBRARY_SLOT, SVM_BAD_ACCESS); action; } }
#define WITH_ELEMENT(array, index, action)        \
  {                                               \
    word *place = find_element(vm, array, index); \
    REQUIRE(place, SVM_BAD_ACCESS);               \
    action;                                       \
  }
#define MAGNITUDE(a) (SIGNED(a) < 0 ? 0 - (a) : (a))
#define STK32_CONST(k, c) c = k;
#define STK32_LOAD(slot, c) WITH_SLOT(slot, c = *place)
#define STK32_ALOAD(array, index, c) WITH_ELEMENT(array, index, c = *place)
#define STK32_STORE(slot, a) WITH_SLOT(slot, *place = a)
#define STK32_ASTORE(array, index, a) WITH_ELEMENT(array, index, *place = a)
#define STK32_POP(a) (void)a;
#define STK32_DUP(a, c, d) c = d = a;
#define STK32_DUPX1(a, b, c, d, e) c = e = b; d = a;
#define STK32_DUPX2(z, a, b, c, d, e, f) c = f = b; d = z; e = a;
#define STK32_SWAP(a, b, c, d) c = b; d = a;
#define STK32_ADD(a, b, c) c = a + b;
#define STK32_SUB(a, b, c) c = a - b;
#define STK32_MUL(a, b, c) c = a * b;
#define STK32_DIV(a, b, c) REQUIRE_DIVISOR(b); c = SIGNED(b) == -1 ? 0 - a : (word)(SIGNED(a) / SIGNED(b));
#define STK32_REM(a, b, c) REQUIRE_DIVISOR(b); c = MAGNITUDE(a) % MAGNITUDE(b);
#define STK32_NEG(a, c) c = 0 - a;
#define STK32_SHL(a, b, c) c = a << (b & 31);
#define STK32_SHR(a, b, c) c = (word)(SIGNED(a) >> (b & 31));
#define STK32_USHR(a, b, c) c = a >> (b & 31);
#define STK32_AND(a, b, c) c = a & b;
#define STK32_OR(a, b, c) c = a | b;
#define STK32_XOR(a, b, c) c = a ^ b;
#define STK32_IFEQ(target, a, b) JUMP_IF(a == b, target)
#define STK32_IFNE(target, a, b) JUMP_IF(a != b, target)
#define STK32_IFLT(target, a, b) JUMP_IF(SIGNED(a) < SIGNED(b), target)
#define STK32_IFLE(target, a, b) JUMP_IF(SIGNED(a) <= SIGNED(b), target)
#define STK32_IFGT(target, a, b) JUMP_IF(SIGNED(a) > SIGNED(b), target)
#define STK32_IFGE(target, a, b) JUMP_IF(SIGNED(a) >= SIGNED(b), target)
#define STK32_GOTO(target) JUMP(target)
#define STK32_NEWARRAY(count, c) \
  REQUIRE(SIGNED(count) >= 0, SVM_BAD_ACCESS); \
  REQUIRE(count < vm->array_size - vm->arrays_used, SVM_OUT_OF_MEMORY); \
  vm->arrays[vm->arrays_used] = count; \
  c = vm->arrays_used + 1; \
  vm->arrays_used = c + count;
#define STK32_ARRAYLENGTH(array, c) REQUIRE(array - 1 < vm->arrays_used, SVM_BAD_ACCESS); c = vm->arrays[array - 1];
#define STK32_ACCSET(a) vm->accumulator = (uint8_t)a;
#define STK32_ACCGET(c) c = vm->accumulator;

#define SET_A(value) vm->a = (uint16_t)(value);
#define REG16_LDA(k) SET_A(k)
#define REG16_LDB(k) vm->b = (uint16_t)k;
#define REG16_LDC(k) vm->c = (uint16_t)k;
#define REG16_LDI() REQUIRE(vm->b < vm->cell16_count, SVM_OUT_OF_MEMORY); vm->a = vm->cells16[vm->b];
#define REG16_STI() REQUIRE(vm->b < vm->cell16_count, SVM_OUT_OF_MEMORY); vm->cells16[vm->b] = vm->a;
#define REG16_TAB() vm->b = vm->a;
#define REG16_TAC() vm->c = vm->a;
#define REG16_TBA() vm->a = vm->b;
#define REG16_TBC() vm->c = vm->b;
#define REG16_TCA() vm->a = vm->c;
#define REG16_TCB() vm->b = vm->c;
#define REG16_BZE(target) JUMP_IF(vm->a == 0, target)
#define REG16_ADD() SET_A(vm->a + vm->c)
#define REG16_SUB() SET_A(vm->a - vm->c)
#define REG16_AND() SET_A(vm->a & vm->c)
#define REG16_OR() SET_A(vm->a | vm->c)
#define REG16_XOR() SET_A(vm->a ^ vm->c)
#define REG16_SHL() SET_A(vm->a << 1)
#define REG16_SHR() SET_A(vm->a >> 1)
#define REG16_ACCSET() vm->accumulator = (uint8_t)vm->a;
#define REG16_ACCGET() vm->a = vm->accumulator;

#endif
