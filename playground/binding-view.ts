// Shows what was bound to what, and what it costs.

import { describeOpcode } from '../src/instructions.ts';
import { byId, element } from './dom.ts';
import type { Analysis, BindingRow } from './messages.ts';

const rounded = (value: number): string => value.toLocaleString('en-US', { maximumFractionDigits: value < 10 ? 1 : 0 });

/** As `DMM32 SUB JMPGR`: a family is named once. */
function listed(names: readonly string[]): string {
  const parts = names.map((name) => name.split(':'));
  return (
    parts
      .map(([family, name], index) =>
        family === parts[index - 1]?.[0] ? name : `${index > 0 ? '· ' : ''}${family} ${name}`,
      )
      .join(' ') || 'UNI alone'
  );
}

function rowFor({ name, uses, layers, cost }: BindingRow, dearest: number): HTMLElement {
  const bar = element('span', { className: 'bar' });
  bar.style.width = `${(100 * Math.log1p(cost ?? 0)) / Math.log1p(dearest)}%`;
  return element(
    'tr',
    {},
    element('th', { scope: 'row' }, name),
    element('td', { className: 'uses' }, listed(uses)),
    element('td', { className: 'figure' }, String(layers)),
    element(
      'td',
      { className: 'figure cost' },
      bar,
      element('span', {}, cost === undefined ? 'unused' : rounded(cost)),
    ),
  );
}

export function showBindings(
  { rows, cost, bytes, lacking }: Analysis,
  add: (opcodes: readonly number[]) => void,
): void {
  const verdict = byId('verdict');
  verdict.className = lacking ? 'bad' : '';
  if (lacking?.length) {
    const button = element(
      'button',
      { type: 'button', onclick: () => add(lacking) },
      lacking.length > 1 ? 'Tick them' : 'Tick it',
    );
    verdict.replaceChildren(
      `This machine has too little. It would be enough to add ${lacking.map(describeOpcode).join(', ')}. `,
      button,
    );
  } else if (lacking) {
    verdict.replaceChildren('This image has no routines for what this machine lacks.');
  } else {
    const layers = Math.max(0, ...rows.map((row) => row.layers));
    const emulated =
      rows.length === 0
        ? 'Nothing is emulated.'
        : `${rows.length} emulated, ${layers === 1 ? 'one layer' : `up to ${layers} layers`} deep.`;
    verdict.replaceChildren(
      element('strong', {}, `${rounded(cost)}×`),
      ` native instructions for each of the program's. ${emulated} The image is ${rounded(bytes)} bytes.`,
    );
  }
  byId('bindings').hidden = rows.length === 0;
  byId('binding-rows').replaceChildren(...rows.map((row) => rowFor(row, Math.max(2, rows[0].cost ?? 0))));
}

export function showRefusal(message: string): void {
  Object.assign(byId('verdict'), { className: 'bad', textContent: message });
  byId('bindings').hidden = true;
}
