export const HELP: Readonly<Record<string, string>> = {
  break: 'break PLACE        stop at a function, Class.method, file.c:12, a label or an address; may end with: if TEST',
  watch: 'watch VALUE        stop when it changes',
  delete: 'delete [N...]      remove breakpoints and watchpoints, or all of them',
  run: 'run                start the program from the beginning',
  continue: 'continue           go on until something stops it',
  step: 'step [N]           go to the next line, into calls',
  next: 'next [N]           go to the next line, over calls',
  finish: 'finish             go on until this function, or this routine, returns',
  stepi: 'stepi [N]          execute one instruction of the program, however it is emulated',
  into: 'into [N]           execute one instruction, going inside routines',
  backtrace: 'backtrace          show the routines and calls that are under way',
  up: 'up [N]             look at the caller, with its variables',
  down: 'down [N]           look at the callee again',
  frame: 'frame [N]          look at that call of the backtrace',
  list: 'list [PLACE]       show the source, or the instructions',
  print: [
    'print VALUE        a variable, a.field, an[index], an expression of C (print/x for hexadecimal), slot[N],',
    '                   stack[N], cell[N], reg16[N], mem[N], A, B, C or acc',
  ].join('\n'),
  set: 'set VALUE = N      change it',
  display: 'display VALUE      print it at every stop',
  undisplay: 'undisplay [N...]   no longer do so',
  info: 'info TOPIC         locals, args, globals, stack, bindings, breakpoints or registers',
  help: 'help [COMMAND]     this list; an empty line repeats a step',
  quit: 'quit               leave',
};

/** Where a prefix would not do. */
export const SHORT_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    b: 'break',
    d: 'delete',
    f: 'finish',
    s: 'step',
    si: 'stepi',
    ni: 'stepi',
    bt: 'backtrace',
    where: 'backtrace',
    i: 'info',
    exit: 'quit',
  }),
);
