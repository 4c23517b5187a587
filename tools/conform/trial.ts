// One run of an interpreter, and whether it went as it should.

export interface Trial {
  readonly name: string;
  readonly code: Uint8Array;
  readonly input: string | Uint8Array;
  readonly args?: readonly string[];
  /** Absent where no one output is right. */
  readonly expected?: Uint8Array;
}

/** Whatever is absent is not judged. */
export interface Observation {
  readonly output: Uint8Array;
  readonly errors?: Uint8Array;
  readonly status?: number;
  readonly milliseconds?: number;
  /** Why it never came to an end of its own, as in `it crashed with SIGSEGV`. */
  readonly cutShort?: string;
  readonly hasHung?: boolean;
}

export interface Expectation {
  readonly output: Uint8Array;
  readonly errors: Uint8Array;
  readonly status: number;
}

const MOST_LISTED = 24;
const MOST_QUOTED = 200;

export const isSame = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && a.every((byte, index) => byte === b[index]);

export function listed(bytes: Uint8Array): string {
  if (bytes.length === 0) return 'nothing';
  if (bytes.every((byte) => byte === 0)) return bytes.length === 1 ? 'one zero byte' : `${bytes.length} zero bytes`;
  return `the bytes ${bytes.subarray(0, MOST_LISTED).join(' ')}${bytes.length > MOST_LISTED ? ' …' : ''}`;
}

/** The line of its errors that says most. A stack trace, and the source that it quotes, surround that line. */
function complaintIn(errors: Uint8Array | undefined): string | undefined {
  const lines = new TextDecoder().decode(errors).trim().split('\n');
  const line = lines.find((each) => /^[\w.$]*(Error|Exception)\b/.test(each)) ?? lines[0];
  return line.slice(0, MOST_QUOTED).replace(/\p{Cc}/gu, '?') || undefined;
}

/** How the run ended, if that was remarkable. */
export function troubleIn({ cutShort, status, errors }: Observation): string | undefined {
  const ending = cutShort ?? (status ? `it ended with status ${status}` : undefined);
  const complaint = complaintIn(errors);
  return [ending, complaint && `it said: ${complaint}`].filter(Boolean).join(', and ') || undefined;
}

/** A board has only the one output, so it may write its error there, after what was expected. */
export function wrongStop(observation: Observation, { output }: Expectation): string | undefined {
  const zeros = observation.output.filter((byte) => byte === 0);
  if (!isSame(zeros, output)) return `expected ${listed(output)} and an error, got ${listed(observation.output)}`;
  if (observation.hasHung) return 'expected an error';
  const isSilent =
    observation.status === 0 && !observation.errors?.length && zeros.length === observation.output.length;
  return isSilent ? 'expected an error, as a status or a message, but it halted in silence' : undefined;
}

/** For a run whose output was right. */
export function wrongEnding({ cutShort, status, errors }: Observation, expected: Expectation): string | undefined {
  if (cutShort || (status !== undefined && status !== expected.status))
    return `the output is right, but it must then halt${cutShort ? '' : ` with status ${expected.status}`}`;
  if (errors && !errors.join().includes(expected.errors.join()))
    return `expected ${listed(expected.errors)} on the error stream, got ${listed(errors)}`;
  return undefined;
}
