// A host whose input comes from a source. It asks for more only when all has been read, so it is never further ahead of
// the program than one chunk.

import { NO_INPUT_YET } from '../../interpreters/host.ts';
import { isPromise } from '../../interpreters/services/functions.ts';
import { demand, isData } from './checks.ts';
import { SlicedHost } from './sliced-host.ts';
import type { Source } from './sources.ts';

const NEWLINE = 10;
/** Readers ask what is available a few times after each read. A program that asks more often is waiting for input. */
const MOST_IDLE_QUESTIONS = 8;

export class FedHost extends SlicedHost {
  source: Source | undefined;
  /** Present while the source has yet to answer. It never rejects. */
  arrival: Promise<void> | undefined;
  /** Whether the source has been asked what is available, and should have one turn of the event loop to say. */
  isEnquiring = false;
  /** What the source threw. It ends the run when the program comes to it. */
  private failure: { error: unknown } | undefined;
  private idleQuestions = 0;

  override read(): number {
    if (this.unread === 0) this.fetchToRead(1);
    return super.read();
  }

  override readBytes(target: Uint8Array): number {
    if (this.unread === 0) this.fetchToRead(target.length);
    return super.readBytes?.(target) as number;
  }

  override available(): number {
    if (this.unread === 0 && !this.arrival && (this.source?.isStream || ++this.idleQuestions > MOST_IDLE_QUESTIONS)) {
      this.fetch();
      this.isEnquiring = this.arrival !== undefined;
    }
    return this.isEnquiring ? NO_INPUT_YET : this.unread;
  }

  /** A program that asks this is waiting for input. */
  override wouldWait(): boolean | typeof NO_INPUT_YET {
    if (this.unread === 0 && !this.arrival) {
      this.fetchToRead(1);
      this.isEnquiring = this.arrival !== undefined;
    }
    return this.isEnquiring ? NO_INPUT_YET : super.wouldWait();
  }

  /** A function that has each byte ready is read to the end of the line, as `run` reads it. */
  private fetchToRead(most: number): void {
    this.idleQuestions = 0;
    for (let given = this.fetch(); typeof given === 'number' && given !== NEWLINE && this.unread < most; )
      given = this.fetch();
  }

  /** Gives what the source gave. */
  private fetch(): unknown {
    if (this.failure) throw this.failure.error;
    if (this.arrival || this.hasInputEnded) return undefined;
    const given = this.source?.next();
    if (isPromise(given)) this.arrival = this.await(given);
    else this.accept(given);
    return given;
  }

  private async await(promise: PromiseLike<unknown>): Promise<void> {
    try {
      this.accept(await promise);
    } catch (error) {
      this.failure = { error };
    }
    this.arrival = undefined;
  }

  private accept(given: unknown): void {
    if (given === undefined || given === null || (typeof given === 'number' && !(given >= 0))) {
      this.hasInputEnded = true;
      return;
    }
    const data = typeof given === 'number' ? Uint8Array.of(given) : given;
    demand(isData(data), 'each piece of input', 'a byte, a string or a Uint8Array');
    this.give(data as string | Uint8Array);
  }
}
