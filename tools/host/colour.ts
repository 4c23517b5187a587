import { isTerminal } from './descriptors.ts';

const CODES = { red: 31, green: 32 } as const;

/** Only on a terminal, and never under NO_COLOR. */
export function coloured(text: string, colour: keyof typeof CODES, descriptor: number): string {
  const isWanted = !process.env.NO_COLOR && process.env.TERM !== 'dumb' && isTerminal(descriptor);
  return isWanted ? `\x1b[${CODES[colour]}m${text}\x1b[0m` : text;
}
