// The debugger. It steps a machine from outside and changes nothing in the image, so it works through any emulation.
//
// This file has the commands. The others:
//
//   prompt.ts    where commands come from     places.ts    a name or a line to addresses
//   session.ts   runs until a reason to stop  stepping.ts  where a step ends
//   display.ts   what is shown of a stop      points.ts    breakpoints, watchpoints and displays
//   info.ts      the `info` command           values.ts    expressions and values, for any language

import { dirname } from 'node:path';
import { Trap } from '../../interpreters/fault.ts';
import type { Host } from '../../interpreters/host.ts';
import { decodeInstruction } from '../../src/decode.ts';
import { UsageError } from '../../src/errors.ts';
import { didYouMean } from '../../src/suggest.ts';
import { Locations } from '../observe/locations.ts';
import type { LoadedProgram } from '../pipeline/program.ts';
import { explain, type Runner } from '../run/runner.ts';
import { causeOf, Display } from './display.ts';
import { HELP, SHORT_NAMES } from './help.ts';
import { info } from './info.ts';
import { addressesOf } from './places.ts';
import { Points, withFormat } from './points.ts';
import { Session, type Stop } from './session.ts';
import { endOfStep } from './stepping.ts';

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
  private readonly points: Points;
  private lastLine = '';
  private listed: { address: number; count: number } | undefined;

  constructor(
    private readonly program: LoadedProgram,
    private readonly runner: Runner,
    private readonly terminal: Terminal,
  ) {
    this.locations = new Locations(program.code, program.symbols());
    this.points = new Points(this.locations);
    this.display = new Display(this.locations, [dirname(program.path), '.']);
  }

  /** Says whether to go on. */
  async execute(typed: string, repeatsOnEmpty: boolean): Promise<boolean> {
    const line = typed.trim() || (repeatsOnEmpty ? this.lastLine : '');
    const [, word, argument] = /^(\/|[^\s/]*)\s*(.*)$/s.exec(line) as string[];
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
      case 'break': return this.points.addBreakpoint(argument || String(this.stopped().here));
      case 'watch': return this.points.addWatchpoint(argument, this.session);
      case 'delete': return this.points.delete(argument);
      case 'display': return this.points.addDisplay(argument, this.session);
      case 'undisplay': return this.points.deleteDisplays(argument);
      case 'run': return this.run();
      case 'continue': return this.repeat(argument, () => this.running().resume(() => false));
      case 'step': case 'next': return this.repeat(argument, () => this.stepLine(name === 'next'));
      case 'stepi': case 'into': return this.repeat(argument, () => this.stepInstruction(name === 'into'), true);
      case 'finish': return this.finish();
      case 'backtrace': return this.display.backtrace(this.stopped());
      case 'up': return this.select(this.stopped().selected + countOf(argument, 1));
      case 'down': return this.select(this.stopped().selected - countOf(argument, 1));
      case 'frame': return this.select(argument ? countOf(argument, 0) - this.routinesOpen : this.stopped().selected);
      case 'list': return this.list(argument);
      case 'print': return this.print(argument);
      case 'set': return this.set(argument);
      case 'info': return info(argument, this.points, this.locations, () => this.stopped());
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
      this.points.breakpoints,
      () => terminal.awaitInput(),
    );
    this.points.restart();
    return this.session;
  }

  private async run(): Promise<string> {
    const session = this.start();
    const atStart = this.points.breakpoints.find(({ addresses }) => addresses.includes(0));
    return this.report(
      atStart ? { reason: 'breakpoint', breakpoint: atStart } : await session.resume(() => false),
      false,
    );
  }

  private async repeat(count: string, once: () => Promise<Stop>, showsInstruction = false): Promise<string> {
    const times = countOf(count, 1);
    let stop = await once();
    for (let left = times - 1; left > 0 && stop.reason === 'arrived'; left--) stop = await once();
    return this.report(stop, showsInstruction);
  }

  private stepInstruction(goesInside: boolean): Promise<Stop> {
    return this.started().resume(() => true, goesInside);
  }

  private stepLine(staysOutOfCalls: boolean): Promise<Stop> {
    const session = this.started();
    return session.resume(endOfStep(session, this.locations, staysOutOfCalls));
  }

  private async finish(): Promise<string> {
    const session = this.running();
    const { frame } = session;
    const leavesRoutine = !session.isInProgram && session.selected === 0;
    if (frame.level === 0 && !leavesRoutine) throw new UsageError('there is no call to finish');
    const values = session.values();
    const site = session.follower.calls[frame.level - 1]?.site;
    const stop = await session.resume(() => leavesRoutine || session.depth < frame.level);
    // An exception, or a longjmp, ends a call too.
    const { pc, code } = session.machine;
    const hasReturned = stop.reason === 'arrived' && !leavesRoutine && pc === decodeInstruction(code, site)?.end;
    const result = hasReturned ? values.showResult() : undefined;
    return (await this.report(stop, false)) + (result === undefined ? '' : `\nValue returned: ${result}`);
  }

  private async report(stop: Stop, showsInstruction: boolean): Promise<string> {
    const session = this.stopped();
    const { machine, isInProgram } = session;
    this.listed = undefined;
    if (stop.reason === 'halted') return `The program exited with status ${machine.exitStatus}.`;
    if (stop.reason === 'fault') return `Fault: ${await explain(stop.fault, machine, this.program)}`;
    if (stop.reason === 'expired') this.points.delete(String(stop.breakpoint.number));
    const hasFailed = stop.reason === 'trap' || stop.reason === 'aborted';
    // What the user wants to see is their own line that led there.
    const users = hasFailed ? session.frames().findIndex(({ address }) => !this.locations.isLibrary(address)) : 0;
    session.selected = Math.max(0, users);
    const address = hasFailed ? session.frame.address : machine.pc;
    const position = this.display.position(address, machine.code, showsInstruction || !isInProgram);
    return [causeOf(stop) + position, ...this.points.showDisplays(session)].join('\n');
  }

  /** A backtrace numbers these before the calls. */
  private get routinesOpen(): number {
    return this.display.routinesOf(this.stopped()).length;
  }

  private select(index: number): string {
    const session = this.stopped();
    const frames = session.frames();
    const nearest = Math.max(0, Math.min(index, frames.length - 1));
    if (!frames[nearest] || (nearest !== index && nearest === session.selected))
      throw new UsageError(`there is no call further ${index < 0 ? 'down' : 'up'}`);
    session.selected = nearest;
    this.listed = undefined;
    const heading = `#${this.routinesOpen + nearest}  ${this.display.call(frames[nearest], session)}`;
    return this.display.position(frames[nearest].address, session.machine.code, false, heading);
  }

  private list(text: string): string {
    const { locations, session } = this;
    const mains = locations.symbols?.functions.filter(({ name }) => /(^|\.|::)main$/.test(name)) ?? [];
    const main = mains.find(({ start }) => !locations.isLibrary(start)) ?? mains[0];
    const here = session?.here ?? (main ? locations.firstLineOf(main.start) : locations.programStart);
    if (text !== '' || !this.listed)
      this.listed = { address: text === '' ? here : addressesOf(text, locations)[0], count: 0 };
    return this.display.list(this.listed.address, this.listed.count++);
  }

  private print(argument: string): string {
    const { format, expression } = withFormat(argument);
    return `${expression} = ${this.stopped().values().show(expression, format)}`;
  }

  private set(text: string): string {
    const [, name, value] = /^(?:var(?:iable)?\s+)?(.+?)\s*(?<![<>=!])=(?!=)\s*(.+)$/.exec(text) ?? [];
    if (!name) throw new UsageError('write it as: set NAME = VALUE');
    const session = this.stopped();
    session.values().assign(name, value);
    for (const { watch, text: watched } of this.points.breakpoints)
      if (watch) watch.shown = session.watched(watched, watch) ?? watch.shown;
    return this.print(name);
  }
}

function countOf(text: string, otherwise: number): number {
  if (!/^\d*$/.test(text)) throw new UsageError(`expected a count, not "${text}"`);
  return text === '' ? otherwise : Number(text);
}
