// The debugger. It steps a machine from outside and changes nothing in the image, so it works through any emulation.
//
// This file has the commands. The others:
//
//   prompt.ts    where commands come from     places.ts   a name or a line to addresses
//   session.ts   runs until a reason to stop  state.ts    where a register or a slot is really stored
//   display.ts   what is shown of a stop      values.ts   expressions, and values by their type

import { dirname } from 'node:path';
import { Trap } from '../../interpreters/fault.ts';
import type { Host } from '../../interpreters/host.ts';
import { UsageError } from '../../src/errors.ts';
import { didYouMean } from '../../src/suggest.ts';
import { describeBindings } from '../inspect/report.ts';
import { Locations } from '../observe/locations.ts';
import type { LoadedProgram } from '../pipeline/program.ts';
import { explain, type Runner } from '../run/runner.ts';
import { Display } from './display.ts';
import { HELP, SHORT_NAMES } from './help.ts';
import { addressesOf } from './places.ts';
import { type Breakpoint, Session, type Stop } from './session.ts';

export interface Terminal {
  say(text: string): void;
  /** For a new run of the program. */
  createHost(): Host;
  awaitInput(): Promise<void>;
}

const REPEATED = ['step', 'next', 'stepi', 'into', 'continue', 'list'];

export class Debugger {
  session: Session | undefined;
  private readonly locations: Locations;
  private readonly display: Display;
  private readonly breakpoints: Breakpoint[] = [];
  private made = 0;
  private lastLine = '';
  private listed: { address: number; count: number } | undefined;

  constructor(
    private readonly program: LoadedProgram,
    private readonly runner: Runner,
    private readonly terminal: Terminal,
  ) {
    this.locations = new Locations(program.code, program.symbols());
    this.display = new Display(this.locations, [dirname(program.path), '.']);
  }

  /** Says whether to go on. */
  async execute(typed: string, repeatsOnEmpty: boolean): Promise<boolean> {
    const line = typed.trim() || (repeatsOnEmpty ? this.lastLine : '');
    const [, word, argument] = /^(\S*)\s*(.*)$/s.exec(line) as string[];
    if (word === '' || word[0] === '#') return true;
    const matches = Object.keys(HELP).filter((each) => each.startsWith(word));
    const name =
      SHORT_NAMES.get(word) ?? (matches.includes(word) ? word : matches.length === 1 ? matches[0] : undefined);
    this.lastLine = name === 'list' ? name : name && REPEATED.includes(name) ? line : '';
    try {
      if (!name)
        throw new UsageError(`unknown command "${word}"${didYouMean(word, Object.keys(HELP)) || '; try "help"'}`);
      const answer = name === 'quit' ? undefined : await this.perform(name, argument);
      if (answer) this.terminal.say(answer);
    } catch (error) {
      if (!(error instanceof UsageError || error instanceof Trap)) throw error;
      this.terminal.say(`error: ${error.message}`);
    }
    return name !== 'quit';
  }

  // biome-ignore format: a line per command
  private perform(name: string, argument: string): string | Promise<string> {
    switch (name) {
      case 'break': return this.addBreakpoint(argument);
      case 'watch': return this.addWatchpoint(argument);
      case 'delete': return this.delete(argument);
      case 'run': return this.run();
      case 'continue': return this.repeat(argument, () => this.running().resume(() => false));
      case 'step': case 'next': return this.repeat(argument, () => this.stepLine(name === 'next'));
      case 'stepi': case 'into': return this.repeat(argument, () => this.started().resume(() => true, name === 'into'), true);
      case 'finish': return this.finish();
      case 'backtrace': return this.display.backtrace(this.stopped());
      case 'list': return this.list(argument);
      case 'print': return this.print(argument);
      case 'set': return this.set(argument);
      case 'info': return this.info(argument);
      default: return (Object.hasOwn(HELP, argument) ? [HELP[argument]] : Object.values(HELP)).join('\n');
    }
  }

  private stopped(): Session {
    if (!this.session) throw new UsageError('the program is not running; use "run"');
    return this.session;
  }

  private running(): Session {
    if (this.stopped().isOver) throw new UsageError('the program has ended; "run" starts it again');
    return this.stopped();
  }

  /** Stepping starts the program, if nothing has. */
  private started(): Session {
    return this.session ? this.running() : this.start();
  }

  private start(): Session {
    const { runner, program, terminal } = this;
    this.session = new Session(
      this.locations,
      (follower) => runner.createMachine(program, terminal.createHost(), follower),
      this.breakpoints,
      () => terminal.awaitInput(),
    );
    for (const { watch } of this.breakpoints) if (watch) watch.shown = undefined;
    return this.session;
  }

  private async run(): Promise<string> {
    const session = this.start();
    const atStart = this.breakpoints.find(({ addresses }) => addresses.includes(0));
    return this.report(
      atStart ? { reason: 'breakpoint', breakpoint: atStart } : await session.resume(() => false),
      false,
    );
  }

  private async repeat(count: string, once: () => Promise<Stop>, showsInstruction = false): Promise<string> {
    if (!/^\d*$/.test(count)) throw new UsageError(`expected a count, not "${count}"`);
    let stop = await once();
    for (let left = Number(count) - 1; left > 0 && stop.reason === 'arrived'; left--) stop = await once();
    return this.report(stop, showsInstruction);
  }

  /** The class library is passed through, and so is what the translator made, which has no lines. */
  private isUsersLine(address: number): boolean {
    const { locations } = this;
    return (
      !locations.symbols ||
      (locations.lineAt(address) !== undefined &&
        locations.firstLineOf(address) === address &&
        !locations.isClassLibrary(address))
    );
  }

  private stepLine(staysOutOfCalls: boolean): Promise<Stop> {
    const session = this.started();
    const { machine, depth } = session;
    const from = session.isInProgram ? machine.pc : session.follower.address;
    const position = this.locations.position(from);
    const isNew = (): boolean =>
      session.depth !== depth || machine.pc <= from || this.locations.position(machine.pc) !== position;
    return session.resume(
      () => (!staysOutOfCalls || session.depth <= depth || from < 0) && isNew() && this.isUsersLine(machine.pc),
    );
  }

  private async finish(): Promise<string> {
    const session = this.running();
    const { depth, isInProgram } = session;
    if (depth === 0 && isInProgram) throw new UsageError('there is no call to finish');
    return this.report(await session.resume(() => !isInProgram || session.depth < depth), false);
  }

  private async report(stop: Stop, showsInstruction: boolean): Promise<string> {
    const { machine, isInProgram } = this.stopped();
    this.listed = undefined;
    if (stop.reason === 'halted') return `The program exited with status ${machine.exitStatus}.`;
    if (stop.reason === 'fault') return `Fault: ${await explain(stop.fault, machine, this.program)}`;
    const position = this.display.position(machine.pc, machine.code, showsInstruction || !isInProgram);
    if (stop.reason !== 'breakpoint')
      return { arrived: '', interrupted: 'Interrupted, ', break: 'BREAK, ' }[stop.reason] + position;
    const { number, text, watch } = stop.breakpoint;
    return watch
      ? `Watchpoint ${number}: ${text}\nOld value = ${stop.old}\nNew value = ${watch.shown}\n${position}`
      : `Breakpoint ${number}, ${position}`;
  }

  private addBreakpoint(text: string): string {
    const addresses = text === '' ? [this.stopped().machine.pc] : addressesOf(text, this.locations);
    this.breakpoints.push({ number: ++this.made, text: text || String(addresses[0]), addresses });
    return `Breakpoint ${this.made} at ${addresses.map((address) => this.locations.describe(address)).join(' and ')}`;
  }

  private addWatchpoint(text: string): string {
    if (text === '') throw new UsageError('say what to watch');
    const values = this.session?.values();
    const shown = values?.show(values.evaluate(text));
    const isLocal =
      values?.locals().some(({ name }) => name === /^[^.[\s]+/.exec(text)?.[0]) || /^\$?slot\[/.test(text);
    this.breakpoints.push({
      number: ++this.made,
      text,
      addresses: [],
      watch: { shown, depth: isLocal ? this.session?.depth : undefined },
    });
    return `Watchpoint ${this.made}: ${text}`;
  }

  private delete(numbers: string): string {
    for (const number of numbers === '' ? this.breakpoints.map((each) => String(each.number)) : numbers.split(/\s+/)) {
      const index = this.breakpoints.findIndex((each) => String(each.number) === number);
      if (index < 0) throw new UsageError(`there is no breakpoint ${number}`);
      this.breakpoints.splice(index, 1);
    }
    return '';
  }

  private list(text: string): string {
    const { locations, session } = this;
    const main = locations.symbols?.functions.find(({ name }) => name.endsWith('.main'));
    const here = session?.machine.pc ?? (main ? locations.firstLineOf(main.start) : locations.programStart);
    if (text !== '' || !this.listed)
      this.listed = { address: text === '' ? here : addressesOf(text, locations)[0], count: 0 };
    return this.display.list(this.listed.address, this.listed.count++);
  }

  private print(text: string): string {
    const values = this.stopped().values();
    return `${text} = ${values.show(values.evaluate(text))}`;
  }

  private set(text: string): string {
    const [, name, value] = /^(?:var\s+)?(.+?)\s*=\s*(.+)$/.exec(text) ?? [];
    if (!name) throw new UsageError('write it as: set NAME = VALUE');
    const values = this.stopped().values();
    values.assign(values.evaluate(name), value);
    for (const { watch, text: watched } of this.breakpoints) if (watch) watch.shown = this.stopped().peek(watched);
    return this.print(name);
  }

  private info(topic: string): string {
    const [about] = ['stack', 'locals', 'bindings', 'breakpoints', 'registers'].filter(
      (each) => topic !== '' && each.startsWith(topic),
    );
    if (!about) throw new UsageError('info takes stack, locals, bindings, breakpoints or registers');
    if (about === 'breakpoints')
      return (
        this.breakpoints
          .map(({ number, text, watch }) => `${number}  ${watch ? 'watch' : 'break'} ${text}`)
          .join('\n') || 'There are none.'
      );
    const session = this.stopped();
    if (about === 'bindings') return describeBindings(this.locations, session.machine).trimEnd();
    if (about === 'stack')
      return (
        session.state
          .stack()
          .map((place, index, all) => `stack[${all.length - 1 - index}] = ${place.get()}`)
          .reverse()
          .join('\n') || 'The stack is empty.'
      );
    const locals = session
      .values()
      .locals()
      .map(({ name }) => name);
    const cells =
      this.locations.symbols?.aliases.filter(({ cell, value }) => cell && value < 2 ** 31).map(({ name }) => name) ??
      [];
    const names =
      about === 'registers'
        ? ['pc', 'acc', '$A', '$B', '$C']
        : locals.length > 0
          ? locals
          : [...cells, ...this.locations.slotsUsedAt(session.machine.pc).map((slot) => `slot[${slot}]`)];
    const lines = names.flatMap((name) => {
      // With a $, a part of the machine cannot be taken for a variable.
      const isMachines = /^(pc|acc|slot\[.*)$/.test(name) && names !== locals;
      const value = session.peek(isMachines ? `$${name}` : name);
      return value === undefined ? [] : `${name} = ${value}`;
    });
    return lines.join('\n') || 'There are none.';
  }
}
