// An image as a picture: a pixel a byte, brighter for a higher value, in the colour of its section.

import { encode } from 'fast-png';
import type { NamedRange } from '../../src/symbols.ts';

const TINTS: Readonly<Record<string, readonly number[]>> = {
  binding: [255, 190, 60],
  routines: [255, 95, 70],
  program: [70, 200, 255],
  data: [130, 235, 120],
};
const OTHER_TINT = [200, 160, 255];
const DIMMEST = 0.22;

export const TINT_NAMES = 'binding is amber, routines red, program blue and data green';

export function drawImage(code: Uint8Array, sections: readonly NamedRange[]): Uint8Array {
  const width = Math.max(1, Math.ceil(Math.sqrt(code.length * 1.5)));
  const height = Math.max(1, Math.ceil(code.length / width));
  const data = new Uint8Array(width * height * 3);
  for (const { name, start, end } of sections) {
    const tint = Object.hasOwn(TINTS, name) ? TINTS[name] : OTHER_TINT;
    for (let address = start; address < end; address++) {
      // Most bytes are small, so the scale is logarithmic.
      const brightness = DIMMEST + ((1 - DIMMEST) * Math.log2(1 + code[address])) / 8;
      data.set(
        tint.map((channel) => channel * brightness),
        3 * address,
      );
    }
  }
  return encode({ width, height, data, channels: 3, depth: 8 });
}
