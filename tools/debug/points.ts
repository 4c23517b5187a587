// What the user has asked to stop at, and to be shown at each stop. All of it outlasts a run of the program.

import { UsageError } from '../../src/errors.ts';
import type { Locations } from '../observe/locations.ts';
import { addressesOf } from './places.ts';
import type { Breakpoint, Session } from './session.ts';
import { ifMeaningful } from './values.ts';

interface Numbered {
  readonly number: number;
  readonly text: string;
}

/** As in `print/x flags`. */
export function withFormat(text: string): { format: string | undefined; expression: string } {
  const [, format, expression = text] = /^\/(\S*)\s*(.*)$/s.exec(text) ?? [];
  return { format, expression };
}

export class Points {
  /** Watchpoints too. */
  readonly breakpoints: Breakpoint[] = [];
  private readonly displays: Numbered[] = [];
  private made = 0;
  private displaysMade = 0;

  constructor(private readonly locations: Locations) {}

  addBreakpoint(text: string): string {
    const { locations } = this;
    const [, place = text, condition] = /^(.+?)\s+if\b\s*(.+)$/.exec(text) ?? [];
    const addresses = addressesOf(place, locations);
    this.breakpoints.push({ number: ++this.made, text, addresses, condition });
    return `Breakpoint ${this.made} at ${addresses.map((address) => locations.describe(address)).join(' and ')}`;
  }

  addWatchpoint(text: string, session: Session | undefined): string {
    if (text === '') throw new UsageError('say what to watch');
    const values = session?.values();
    const watch = {
      shown: values?.show(text),
      level: values?.isLocal(text) ? session?.frame.level : undefined,
      address: this.locations.data && session?.frame.address,
    };
    this.breakpoints.push({ number: ++this.made, text, addresses: [], watch });
    return `Watchpoint ${this.made}: ${text}`;
  }

  delete(numbers: string): string {
    return remove(numbers, this.breakpoints, 'breakpoint');
  }

  /** For a new run, in which a frame of C that was watched is no more. */
  restart(): void {
    for (const { number, watch } of [...this.breakpoints]) {
      if (watch) watch.shown = undefined;
      if (watch?.address !== undefined && watch.level !== undefined) this.delete(String(number));
    }
  }

  addDisplay(text: string, session: Session | undefined): string {
    if (text === '') return session ? this.showDisplays(session).join('\n') : '';
    const { format, expression } = withFormat(text);
    const shown = session?.values().show(expression, format);
    this.displays.push({ number: ++this.displaysMade, text });
    return shown === undefined ? '' : `${this.displaysMade}: ${expression} = ${shown}`;
  }

  deleteDisplays(numbers: string): string {
    return remove(numbers, this.displays, 'display');
  }

  /** Those that mean something here. */
  showDisplays(session: Session): string[] {
    return this.displays.flatMap(({ number, text }) => {
      const { format, expression } = withFormat(text);
      return ifMeaningful(() => `${number}: ${expression} = ${session.values().show(expression, format)}`) ?? [];
    });
  }
}

/** With no numbers, all of them. */
function remove(numbers: string, list: Numbered[], kind: string): string {
  for (const number of numbers === '' ? list.map((each) => String(each.number)) : numbers.split(/\s+/)) {
    const index = list.findIndex((each) => String(each.number) === number);
    if (index < 0) throw new UsageError(`there is no ${kind} ${number}`);
    list.splice(index, 1);
  }
  return '';
}
