// The embedder's functions. A program finds one by its name and signature, and then calls it by number.

import { UsageError } from '../../src/errors.ts';
import { Head, Status } from '../../src/requests.ts';
import { PENDING, Refusal, type Reply, type Request, utf8 } from './messages.ts';
import { SIGNATURE, ValueReader, writeValue } from './values.ts';

export type HostFunction = (...args: never[]) => unknown;

interface Found {
  readonly name: string;
  readonly parameters: string;
  readonly result: string;
  readonly body: (...args: unknown[]) => unknown;
}

/** A program chooses the signatures, so it could otherwise find one function without end. */
const MAX_FOUND = 4096;

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** One of these serves one machine. */
export class Functions {
  /** While the machine waits for a function's promise: resolves when it should run again. It never rejects. */
  pending: Promise<void> | undefined;
  private finish: ((reply: Reply) => number) | undefined;
  private readonly found: Found[] = [];
  private readonly numbers = new Map<string, number>();

  /** `awaits` says whether whoever runs the machine can wait for `pending`. */
  constructor(
    private readonly table: Readonly<Record<string, HostFunction>>,
    private readonly awaits = false,
  ) {}

  find(request: Request, reply: Reply): number {
    const [signature, name] = request.texts(2);
    if (!SIGNATURE.test(signature)) return Status.invalid;
    if (!Object.hasOwn(this.table, name)) return Status.notFound;
    const key = `${signature} ${name}`;
    if (!this.numbers.has(key)) {
      if (this.found.length === MAX_FOUND) return Status.tooManyOpen;
      const [parameters, result] = signature.split(':');
      this.numbers.set(key, this.found.push({ name, parameters, result, body: this.table[name] as Found['body'] }) - 1);
    }
    reply.number = this.numbers.get(key) as number;
    return Status.ok;
  }

  call(request: Request, reply: Reply): number {
    const { finish } = this;
    if (this.pending) return PENDING;
    this.finish = undefined;
    if (finish) return finish(reply);

    const found = this.found[request.handle];
    if (!found) return Status.badHandle;
    const args = new ValueReader(request, Head.bytes).readAll(found.parameters);
    const { body } = found;
    let result: unknown;
    try {
      result = body(...args);
    } catch (error) {
      return thrown(reply, error);
    }
    if (!isPromise(result)) return returned(reply, found, args, result);
    this.await(result, found, args);
    return PENDING;
  }

  private await(result: PromiseLike<unknown>, found: Found, args: readonly unknown[]): void {
    const settle = (finish: (reply: Reply) => number): void => {
      this.finish = finish;
      this.pending = undefined;
    };
    this.pending = Promise.resolve(result).then(
      (value) => settle((reply) => returned(reply, found, args, value)),
      (error) => settle((reply) => thrown(reply, error)),
    );
    if (!this.awaits) throw new UsageError(`the function ${found.name} gave a promise, which only runAsync can await`);
  }
}

/** The arrays of bytes go back first, as the function left them. */
function returned(reply: Reply, { name, parameters, result }: Found, args: readonly unknown[], value: unknown): number {
  try {
    for (let index = 0; index < args.length; index++)
      if (parameters[index] === 'b') writeValue(reply, 'b', args[index]);
    writeValue(reply, result, value);
    return Status.ok;
  } catch (error) {
    if (error instanceof Refusal) throw error;
    reply.clear();
    return thrown(reply, `the function ${name} ${messageOf(error)}`);
  }
}

function thrown(reply: Reply, error: unknown): number {
  reply.add(utf8(messageOf(error)));
  return Status.thrown;
}

/** Only the message: a stack trace would disclose the host's paths. */
function messageOf(error: unknown): string {
  const message = (error as Error | undefined)?.message;
  return typeof message === 'string' ? message : String(error);
}
