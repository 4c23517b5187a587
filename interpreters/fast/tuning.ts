// Every number that the fast engine could have chosen otherwise, stage by stage. They trade speed against compiling
// time and memory; none changes what a program computes. fast-machine.ts and each stage's index.ts define the terms.
//
// "Round" marks a value that was picked as a round number of the right size: no trial of others is on record.
// "Adjusted" marks one that was preferred to another. `npm run bench` shows the effect of a change.
// docs/fast-engine.md, docs/sandbox.md and tests/engines/effort.test.ts quote some of them as promises.
//
// Sizes are in instructions of the machine, and times in the plain interpreter's steps, unless a name says otherwise.

// The cold interpreter.

/** How many of its steps take the time of one of the plain interpreter's. Measured. */
export const COLD_STEPS_PER_STEP = 8;

/** The same early in a run, before the host has optimised the plain one. Measured. */
export const COLD_STEPS_PER_EARLY_STEP = 400;

/** The machine polls only between stints, so this is as many steps as TICKS_BETWEEN_POLLS. Round. */
export const LONGEST_STINT = 1 << 14;

/** It counts a COPY or ZERO as one step of a stint, so it leaves a longer one. Round. */
export const LONGEST_COLD_RANGE_BYTES = 1024;

/** A shorter stint does not repay its start, so the plain interpreter then takes some steps by itself. Round. */
export const SHORT_STINT = 4;
export const STEPS_AFTER_SHORT_STINT = 8;

// Profile: when a place is hot.

/**
 * The heat at which a place is compiled. By then its usual paths have been seen, so few are missed. It is no higher for
 * the cold interpreter, since callers would then stay there longer, crossing to their compiled callees. Adjusted.
 */
export const HOT = 1200;

/** Where there was no credit to compile a place, it is asked for again once it has warmed up from this. Round. */
export const HEAT_AFTER_REFUSAL = (3 / 4) * HOT;

/**
 * The heat that one arrival adds. Their order matters: a loop should be compiled before the functions that it calls,
 * which it may then inline. A return adds none, since what follows it is mostly interpreted sooner than the machine
 * could cross to compiled code and back. Round.
 */
export const Warmth = { loop: 4, call: 2 } as const;

/** How long a call is watched before it may have a continuation: about what a small one takes to compile. Adjusted. */
export const LONG_CALL = 10_000;

/** Calls that are a multiple of this many levels apart share one deadline, which can only delay compiling. Round. */
export const WATCHED_LEVELS = 256;

/** Where a region was full, a place with this many visits is hot at once: it was interpreted all along. Round. */
export const VISITS_TO_CONTINUE = 200;

/** About what it costs to leave compiled code and enter it again. Round. */
export const CROSSING_STEPS = 100;

/** With `eager`, so that a short test reaches the compiler: the arrivals, and the misses, before compiling. Round. */
export const EAGER_ARRIVALS = 2;
export const EAGER_MISSES = 2;

/** The most keys in one of the profile's maps, so that a large image cannot make them large. Round. */
export const MOST_REMEMBERED = 1 << 16;

/** Assumed bytes are listed by stretches of this many, so the list is short and each is quick to clear. Round. */
export const STRETCH_BYTES = 64;

// Profile: the opening, in steps of the cold interpreter.

/** About as long as the very first regions take to compile. Adjusted. */
export const SHORTEST_OPENING = 10_000_000;

/** What the opening costs a program that is compiled after all stays under a fifth of a second. Adjusted. */
export const LONGEST_OPENING = 40_000_000;

/** For each place that is hot: a little less than compiling it takes, with its callees and its misses. Adjusted. */
export const OPENING_PER_PLACE = 250_000;

/** It takes more for a place to count as hot then, since each time ends a stint. Round. */
export const HOT_IN_OPENING = 8 * HOT;

// Profile: what compiling may cost.

/** Estimates of the compiler's work. Round, but `instruction` is adjusted. */
export const Cost = {
  /** Making and linking a host function, however small. */
  region: 4000,
  /** Building, tidying and emitting one instruction. */
  instruction: 40,
  /** Decoding one for a survey. */
  decoding: 16,
  /** The same for one in the middle of a straight run. */
  skimming: 2,
  /** Putting a block in order, and finding its edges. */
  orderingBlock: 8,
  /** A value that an exit writes out. */
  savedValue: 1,
  /** Coming to an instruction or a block in a walk. */
  visit: 1,
} as const;

/** A step up the tree of dominators is this much quicker than a visit. Round. */
export const CLIMBS_PER_VISIT = 16;

/** What each walk may spend on one region: ten or twenty milliseconds, and far more than ordinary code needs. Round. */
export const WALK_ALLOWANCE = 300_000;

/** How far compiling may get ahead of interpreting, so that the first loops need not wait. Adjusted. */
export const HEAD_START = 400_000;

/** What a step's worth of effort leaves behind, in the compiler's lists and the host's code. Measured. */
export const BYTES_PER_EFFORT = 8;

/** Under a limit on memory, regions may hold this much (some 100,000 instructions) and this share of it. Round. */
export const FREE_BYTES = 32 << 20;
export const SHARE_OF_LIMIT = 1 / 32;

/**
 * Once the regions fill their room, they stay until the interpreter has worked this many times as long as it took to
 * compile them. So a program that never fits spends only a small part of its time on starting afresh. Round.
 */
export const WAIT_WHEN_FULL = 10;

/** The passes after building take a microsecond or two for a block, and a yield about as long. Round. */
export const BLOCKS_BETWEEN_YIELDS = 16;

// Build: the size of a region.

/** Hosts do not optimise a JavaScript function much larger than this. Round. */
export const JS_REGION_SIZE = 2500;

/** A WebAssembly function may be larger, so this is there to bound the time that one region takes to compile. Round. */
export const WASM_REGION_SIZE = 6000;

/**
 * The same for one that holds no routine. It is then a single function's code, such as an interpreter's loop, which is
 * many times slower if it has to keep crossing between its parts. Adjusted.
 */
export const WASM_FUNCTION_SIZE = 16_000;

/** Inside a routine, a region may reach this many times its size, or the rest would always be interpreted. Round. */
export const OVERRUN_IN_ROUTINE = 2;

/**
 * So many variables that exits may have to write out weigh as much as one instruction. Most code has about two for each
 * instruction, so only code with unusually many is cut short. Adjusted, to limit regions' memory.
 */
export const SAVED_PER_INSTRUCTION = 16;

/** So many bytes of a routine's operands and patches cost as much to follow and to keep as one instruction. Round. */
export const BYTES_PER_INSTRUCTION = 64;

/**
 * Where calls are emulated: until a region holds this many instructions of routines, it takes any block, even a cold
 * one or another region's, since a tiny region would not repay its cost. Adjusted.
 */
export const SMALL_REGION = 200;

/** Past that it takes only its own blocks with this many visits, until routines fill this share of it. Round. */
export const VISITS_TO_ADMIT = 100;
export const SHARE_FOR_ROUTINES = 1 / 2;

/**
 * A longer run of instructions is cut into several blocks, so that the region is asked again whether it has room.
 * Round.
 */
export const LONGEST_BLOCK = 1500;

/**
 * A deeper stack is left to the interpreter. Otherwise a loop that pushes would need a new block at every turn. Round.
 */
export const DEEPEST_STACK_WORDS = 24;

/** Routines inside routines. Bindings can form a loop, which the compiler must not follow for ever. Round. */
export const DEEPEST_EMULATION = 24;

/** What a prologue may copy, counting one more for each copy: twice what all of an instruction's operands can take. */
export const MOST_BYTES_COPIED = 512;

// Build: inlining calls. A callee's size is that of the code in it that has been seen, with all that it would inline.

/** A callee this small is inlined even if it is cold, since it is not much larger than a call and its exit. Round. */
export const ALWAYS_INLINED = 16;

/** A call with this many visits is hot. They stop once its caller is compiled, so this is far below HOT. Round. */
export const HOT_CALLS = 12;

/** The largest callee of a hot call. More saves calls, and costs compiling. Adjusted. */
export const INLINED_IF_HOT = 160;

/** The same for a function inside itself, where each copy holds all of its calls again. Round. */
export const INLINED_IF_RECURSIVE = 60;

/** How often a function may be inlined inside itself. Once already halves the depth of the host's calls. Round. */
export const RECURSIVE_COPIES = 1;

/**
 * Inlined calls inside one another. Each level adds a frame to every exit, and another sizing of the callees. Round.
 */
export const DEEPEST_INLINING = 6;

/** What a call that is not inlined adds to its caller's size, for its arguments and its check of the status. Round. */
export const CALL_SIZE = 4;

/** Past this share of a region's size, only the smallest are inlined, to leave room for its own code. Adjusted. */
export const INLINING_SHARE = 0.15;

/** A survey may start anywhere in a straight run, and so go over the rest again. This bounds that. Round. */
export const LONGEST_RUN = 48;

/** A survey gives up on a routine that is longer, and takes it to do anything. Above a superoperator's length. */
export const LONGEST_SURVEYED_ROUTINE = 200;

// Build: TABLE.

/** The most cases that are compiled. Hosts limit their own jump tables, and optimise long ones slowly. Round. */
export const LONGEST_TABLE = 8192;

/** So many cases of the host's jump table cost as much as one instruction. Adjusted. */
export const CASES_PER_INSTRUCTION = 16;

/** Up to this many cases are kept however long they are; those that do not fit go on in other regions. Round. */
export const ORDINARY_TABLE = 256;

/** A larger table's cases may take this share of the room that is left. The rest is for what follows them. Round. */
export const SHARE_FOR_CASES = 0.8;

/** A survey takes a case to be this long if it branches, or goes on for longer. Round. */
export const LONGEST_CASE = 40;

/** A table may add this many blocks even to a full region, so that its hottest cases are never left out. Round. */
export const FEWEST_BLOCKS_FOR_A_TABLE = 16;

// Build: the host's stack.

/**
 * What compiled frames may take together. V8 has 984 KB, and the rest is for the embedder, the compiler, and the error
 * in the guess below. The transfer area holds their records, which are smaller. Round.
 */
export const HOST_STACK_BYTES = 600 * 1024;

/**
 * A guess at a host's frame, which cannot be asked for. An optimiser may keep any value that it would otherwise compute
 * again, in 8 bytes, and it takes two operations to make and use one. Measured: ordinary code takes half of this.
 */
export const HostFrame = { wasm: 48, js: 160, perVariable: 6, perOperation: 3 } as const;

// Optimise: loops and expressions.

/** Loops inside loops. A host's optimiser takes time that grows with the square of the nesting, or worse. Round. */
export const DEEPEST_LOOPS = 24;

/** Operations inside operations, in one expression. Hosts parse expressions recursively. Round. */
export const DEEPEST_TREE = 24;

// Optimise: polls.

/**
 * A few microseconds as a rule, but tens of milliseconds on a virtual machine if every few instructions touch a new
 * page. Adjusted, for that case.
 */
export const TICKS_BETWEEN_POLLS = 1 << 14;

/**
 * A region with no loop or call, and no more ticks than this, counts nothing: its caller has counted the call. Round.
 */
export const TOO_SHORT_TO_COUNT = 64;

/** What takes longer than the one tick of an ordinary instruction. Round. */
export const Ticks = {
  /** For the call itself, and for a callee that is too short to count its own. */
  call: 16,
  /** For input, output or the clock, which leave compiled code for the host. */
  system: 32,
  /** For a COPY or ZERO that is too short to account for itself. */
  range: 32,
} as const;

/**
 * A COPY or ZERO of more bytes accounts for its time. That takes a callback, which would slow the short ones. Round.
 */
export const SHORT_RANGE_BYTES = 4096;

/**
 * The host cannot be interrupted in a copy, so under a time limit the interpreter does a longer one, in pieces.
 * Adjusted, to go with TICKS_BETWEEN_POLLS.
 */
export const LONGEST_TIMED_RANGE_BYTES = 4 << 20;

// Emit.

/**
 * Most copies are of small objects, which a few loads and stores move sooner than the host's own copy. It must be a
 * power of two. Round.
 */
export const SMALL_COPY_BYTES = 32;

/** The first length of WebAssembly's call table, which about doubles whenever it is too short. Round. */
export const FIRST_CALL_TABLE_LENGTH = 64;

/**
 * The program waits while a region is optimised at once, so only one below these limits is: a loop's size, a function's
 * size, and the weight of either. A larger loop pauses instead, and a function is entered anew at each call anyway.
 * Round.
 */
export const QUICK_LOOP_SIZE = 150;
export const QUICK_FUNCTION_SIZE = 300;
export const QUICK_WEIGHT = 500;

/** Past this much effort a program is a large one, where waiting for each of its functions would add up. Round. */
export const EFFORT_FOR_QUICK_FUNCTIONS = 200_000;

// Run.

/**
 * The turns of a large loop before its first pause, and the factor after each, so that pauses soon cost nothing. Round.
 */
export const FIRST_PATIENCE = 16;
export const PATIENCE_GROWTH = 2;

/** Patience stops growing here, so that optimised code is taken up within a millisecond or so of being ready. Round. */
export const LONGEST_PATIENCE = 1 << 18;

/**
 * The misses before a region is compiled again: so many, and one more for every so many of its instructions, all times
 * the number of its compilations. Leaving compiled code is dear, so a few are enough, but a large region is dearer.
 * Round.
 */
export const MISSES_ALLOWED = 12;
export const INSTRUCTIONS_PER_MISS = 64;

/**
 * A case that was left out of a TABLE is this part of a miss: compiling again may only leave out others instead. Round.
 */
export const LEFT_OUT_MISS = 1 / 16;

/**
 * The cold calls before their callee is compiled. Each sends all of its compiled callers back to the interpreter.
 * Round.
 */
export const COLD_CALLS_ALLOWED = 2;

/**
 * What a miss and a cold call count for where an excursion finishes the call. That takes a few microseconds, and
 * compiling some milliseconds. Adjusted.
 */
export const MISS_IN_EXCURSION = 1 / 2;
export const COLD_CALL_IN_EXCURSION = 1 / 128;

/** Excursions inside one another. Each has several frames on the host's stack, which nothing else counts. Round. */
export const DEEPEST_EXCURSIONS = 12;

/**
 * Every entry searches the regions at its address, and a program can come to one with any number of handlers. Round.
 */
export const MOST_CONTINUATIONS_AT_AN_ADDRESS = 32;

/**
 * Compiled code does not check the machine's limit on frames, so it is not entered within this many of it. That is
 * more than the depth that HOST_STACK_BYTES allows. Round.
 */
export const FRAME_MARGIN = 65_536;
