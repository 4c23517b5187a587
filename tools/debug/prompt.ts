// Connects the debugger to a terminal, or to a pipe of commands.

import { createInterface } from 'node:readline';
import { END_OF_INPUT, type Host, NO_INPUT_YET } from '../../interpreters/host.ts';
import { Handle } from '../../src/requests.ts';
import { isTerminal, STDIN, STDOUT } from '../host/descriptors.ts';
import { ForwardingHost, writeText } from '../host/forwarding-host.ts';
import type { LoadedProgram } from '../pipeline/program.ts';
import type { Runner } from '../run/runner.ts';
import { Debugger } from './debugger.ts';

const NEWLINE = 10;

class DebuggedHost extends ForwardingHost {
  endsLine = true;

  constructor(
    inner: Host,
    readonly waiting: number[],
    public whenEmpty: number,
  ) {
    super(inner);
  }

  override read(): number {
    return this.waiting.shift() ?? this.whenEmpty;
  }

  /** So that a program does not hold its lines back while someone steps through it. */
  override isTerminal(handle: number): boolean {
    return handle !== Handle.input;
  }

  override write(byte: number): void {
    this.endsLine = byte === NEWLINE;
    super.write(byte);
  }
}

/** Without `input`, the program reads from the terminal, or finds its input empty. */
export async function debug(program: LoadedProgram, runner: Runner, input: Uint8Array | undefined): Promise<void> {
  const isInteractive = isTerminal(STDIN) && isTerminal(STDOUT);
  const reader = createInterface({
    input: process.stdin,
    output: isInteractive ? process.stdout : undefined,
    terminal: isInteractive,
  });
  const lines = reader[Symbol.asyncIterator]();
  let isClosed = false;
  reader.on('close', () => {
    isClosed = true;
  });
  const ask = async (prompt: string): Promise<string | undefined> => {
    runner.host.flush();
    reader.setPrompt(prompt);
    if (isInteractive && !isClosed) reader.prompt();
    return (await lines.next()).value;
  };
  let host: DebuggedHost | undefined;
  const endLine = (): void => {
    if (host && !host.endsLine) host.write(NEWLINE);
  };
  const session = new Debugger(program, runner, {
    say(text) {
      endLine();
      writeText(runner.host, `${text}\n`);
      runner.host.flush();
    },
    createHost() {
      host = new DebuggedHost(runner.host, [...(input ?? [])], isInteractive && !input ? NO_INPUT_YET : END_OF_INPUT);
      return host;
    },
    async awaitInput() {
      endLine();
      const line = await ask('input> ');
      if (host && line === undefined) host.whenEmpty = END_OF_INPUT;
      else host?.waiting.push(...Buffer.from(`${line}\n`));
    },
  });
  reader.on('SIGINT', () => {
    if (session.session) session.session.isInterrupted = true;
  });
  try {
    for (let line = await ask('(svm) '); line !== undefined && (await session.execute(line, isInteractive)); )
      line = await ask('(svm) ');
  } finally {
    reader.close();
  }
}
