// Assembles, links and runs, away from the page. The page stops a run by ending its worker.

import { createMachine } from '../interpreters/engines.ts';
import { MachineFault } from '../interpreters/fault.ts';
import { END_OF_INPUT, type Host, NO_INPUT_YET } from '../interpreters/host.ts';
import { loadLibrary } from '../library-gen/library.ts';
import { parse } from '../src/assembler/index.ts';
import { SourceError, type SourceFile } from '../src/diagnostics.ts';
import { decodeImage } from '../src/image.ts';
import { decodeSymbols } from '../src/symbol-file.ts';
import { explainFault } from '../tools/observe/faults.ts';
import { Locations } from '../tools/observe/locations.ts';
import { linkImage } from '../tools/pipeline/linking.ts';
import { analyse, MAX_MEMORY } from './analysis.ts';
import type { Job, PageProgram, Reply, Request } from './messages.ts';

declare const ROUTINE_FILES: SourceFile[];

const library = loadLibrary(ROUTINE_FILES);
const reply = (message: Reply): void => postMessage(message);

/** A trickle of output goes at once. A flood goes a few times a second, and only its end. */
const SMALL_POSTS_PER_PERIOD = 200;
const PERIOD_MILLISECONDS = 100;
const MOST_BYTES_KEPT = 1 << 20;

class PageHost implements Host {
  readonly args = [];
  readonly input: number[] = [];
  isInputOpen = false;
  private output: number[] = [];
  private readonly decoder = new TextDecoder();
  private periodStart = 0;
  private posts = 0;

  read(): number {
    return this.input.pop() ?? (this.isInputOpen ? NO_INPUT_YET : END_OF_INPUT);
  }

  wouldWait(): boolean {
    return this.input.length === 0 && this.isInputOpen;
  }

  isTerminal(): boolean {
    return true;
  }

  give(bytes: Uint8Array): void {
    const earlier = this.input.splice(0);
    for (const byte of [...bytes.toReversed(), ...earlier]) this.input.push(byte);
  }

  write(byte: number): void {
    if (this.output.push(byte) > 2 * MOST_BYTES_KEPT) this.output = this.output.slice(-MOST_BYTES_KEPT);
    if (this.posts < SMALL_POSTS_PER_PERIOD) this.poll();
  }

  poll(): void {
    if (this.output.length === 0) return;
    if (performance.now() - this.periodStart > PERIOD_MILLISECONDS)
      [this.periodStart, this.posts] = [performance.now(), 0];
    if (this.posts++ < SMALL_POSTS_PER_PERIOD) this.flush();
  }

  writeError(byte: number): void {
    this.write(byte);
  }

  flush(): void {
    if (this.output.length > 0)
      reply({ kind: 'output', text: this.decoder.decode(Uint8Array.from(this.output.splice(0)), { stream: true }) });
  }

  now(): bigint {
    return BigInt(Math.round((performance.timeOrigin + performance.now()) * 1000)) * 1000n;
  }

  /** A page that is not isolated cannot block, so this spins. */
  sleep(milliseconds: number): void {
    this.flush();
    for (const end = performance.now() + milliseconds; performance.now() < end; );
  }
}

function load(program: PageProgram): Locations {
  if ('text' in program) {
    const { code, symbols } = linkImage(parse(program.text, { file: program.name }), library);
    return new Locations(code, symbols);
  }
  const code = decodeImage(program.image, program.name);
  return new Locations(
    code,
    program.symbols === undefined ? undefined : decodeSymbols(program.symbols, code, program.name),
  );
}

const host = new PageHost();
let resume = (): void => {};

function start({ program, provided, input }: Job, isInteractive: boolean): void {
  const locations = load(program);
  const machine = createMachine(locations.code, {
    engine: 'fast',
    provided: new Set(provided),
    host,
    countSteps: true,
    maxMemory: MAX_MEMORY,
  });
  host.isInputOpen = isInteractive;
  host.give(input);
  resume = () => {
    try {
      const outcome = machine.run();
      const message = `Halted with status ${machine.exitStatus}, after ${machine.steps.toLocaleString('en-US')} native instructions.`;
      reply(outcome === 'waiting' ? { kind: 'waiting' } : { kind: 'ended', message, isFault: false });
    } catch (error) {
      if (!(error instanceof MachineFault)) throw error;
      host.flush();
      reply({ kind: 'ended', message: explainFault(error, machine, locations, () => library), isFault: true });
    }
  };
  resume();
}

addEventListener('message', ({ data: request }: MessageEvent<Request>) => {
  try {
    if (request.kind === 'analyse')
      reply(analyse(load(request.program), new Set(request.provided), request.input, library));
    else if (request.kind === 'run') start(request, request.isInteractive);
    else {
      if (request.bytes) host.give(request.bytes);
      else host.isInputOpen = false;
      resume();
    }
  } catch (error) {
    reply({
      kind: 'refused',
      message: error instanceof Error ? error.message : String(error),
      diagnostics: error instanceof SourceError ? error.diagnostics : [],
    });
  }
});
