// A *conversation* is some requests for one run of the relay, each with what docs/outside.md says of its answer. No
// engine is the reference here, since a host is free in much: how many bytes it moves, and in what order it lists.

import { Status } from '../../../src/requests.ts';
import type { Answer, Request } from './relay.ts';

export interface Expected {
  /** Follows "expected". */
  readonly text: string;
  holds(answer: Answer, earlier: readonly Answer[]): boolean;
}

export interface Step {
  /** Follows "with". */
  readonly what: string;
  readonly request: Request;
  readonly expected: Expected;
}

export interface Conversation {
  /** A text is input for the relay, or for the READ before it. */
  readonly steps: readonly (Step | string)[];
  /** Every letter that is written to the output or given by a READ, in order. */
  readonly letters?: string;
  readonly errors?: string;
  /** By path within the scene: what a file must hold at the end, or null if there must be none. */
  readonly leaves?: Readonly<Record<string, string | null>>;
}

export const step = (what: string, request: Request, expected: Expected): Step => ({ what, request, expected });

export const nameIn = (table: Readonly<Record<string, number>>, number: number): string =>
  Object.keys(table).find((name) => table[name] === number) ?? String(number);

export const textOf = (data: Uint8Array): string => new TextDecoder().decode(data);

export const failure = (...statuses: (keyof typeof Status)[]): Expected => ({
  text: `the status ${statuses.join(' or ')}, and no reply`,
  holds: ({ status, number }) => number === 0 && statuses.some((name) => Status[name] === status),
});

export const success = (text: string, holds: Expected['holds']): Expected => ({
  text,
  holds: (answer, earlier) => answer.status === Status.ok && holds(answer, earlier),
});

export const number = (wanted: number): Expected =>
  success(`the number ${wanted}`, (answer) => answer.number === wanted);

export const DONE = number(0);

export const data = (wanted: string): Expected =>
  success(JSON.stringify(wanted), (answer) => textOf(answer.data) === wanted);

export const startOf = (whole: string): Expected =>
  success(
    `${JSON.stringify(whole)}, or its start`,
    (answer) => answer.number > 0 && whole.startsWith(textOf(answer.data)),
  );

/** For data that is texts, each ended by a zero. */
export const texts = (text: string, holds: (all: string[]) => boolean): Expected =>
  success(text, (answer) => {
    const all = textOf(answer.data).split('\0');
    return all.pop() === '' && holds(all);
  });
