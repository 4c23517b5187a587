export const HELP: Readonly<Record<string, string>> = {
  break: 'break PLACE        stop at Class.method, File.java:12, a label or an address',
  watch: 'watch VALUE        stop when it changes',
  delete: 'delete [N...]      remove breakpoints and watchpoints, or all of them',
  run: 'run                start the program from the beginning',
  continue: 'continue           go on until something stops it',
  step: 'step [N]           go to the next line, into calls',
  next: 'next [N]           go to the next line, over calls',
  finish: 'finish             go on until this method, or this routine, returns',
  stepi: 'stepi [N]          execute one instruction of the program, however it is emulated',
  into: 'into [N]           execute one instruction, going inside routines',
  backtrace: 'backtrace          show the routines and calls that are under way',
  list: 'list [PLACE]       show the source, or the instructions',
  print:
    'print VALUE        a variable, a.field, an[index], slot[N], stack[N], cell[N], reg16[N], mem[N], A, B, C, acc',
  set: 'set VALUE = N      change it',
  info: 'info TOPIC         stack, locals, bindings, breakpoints or registers',
  help: 'help [COMMAND]     this list; an empty line repeats a step',
  quit: 'quit               leave',
};

/** gdb's, where a prefix would not do. */
export const SHORT_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    b: 'break',
    s: 'step',
    si: 'stepi',
    ni: 'stepi',
    bt: 'backtrace',
    where: 'backtrace',
    i: 'info',
    exit: 'quit',
  }),
);
