// A checkbox for each instruction, and the presets.

import { parseInstructionList, resolveProvided } from '../interpreters/provided.ts';
import { THIRTEEN } from '../library-gen/machines.ts';
import { describeOpcode, FAMILIES, type Family, INSTRUCTIONS, MANDATORY_OPCODES } from '../src/instructions.ts';
import { byId, element } from './dom.ts';

const PRESETS = {
  // Reading is optional, but the calculator would be dull without it.
  '13 instructions': resolveProvided('fast', THIRTEEN, 'uni:break'),
  DMM32: resolveProvided('fast', 'dmm32'),
  REG16: resolveProvided('fast', 'reg16'),
  STK32: resolveProvided('fast', 'stk32'),
  Everything: resolveProvided('fast'),
};
const REG16 = parseInstructionList('reg16');
const BASE_FAMILIES = 4;

export class InstructionPanel {
  private readonly boxes = new Map<number, HTMLInputElement>();
  private readonly counts = new Map<Family, HTMLElement>();
  private readonly presets = new Map<HTMLButtonElement, ReadonlySet<number>>();

  constructor(private readonly onChange: () => void) {
    for (const [name, opcodes] of Object.entries(PRESETS)) {
      const button = element('button', { type: 'button', onclick: () => this.choose(opcodes) }, name);
      this.presets.set(button, opcodes);
      byId('presets').append(button);
    }
    byId('families').append(...FAMILIES.map((family) => this.familyBox(family)));
    this.tick(PRESETS.DMM32);
  }

  private get ticked(): number[] {
    return [...this.boxes].filter(([, box]) => box.checked).map(([opcode]) => opcode);
  }

  /** An instruction whose state is emulated cannot be provided, ticked or not. */
  get provided(): number[] {
    const unticked = INSTRUCTIONS.filter(({ opcode }) => !this.boxes.get(opcode)?.checked);
    return [...resolveProvided('fast', undefined, unticked.map(({ fullName }) => fullName).join())];
  }

  choose(opcodes: ReadonlySet<number>): void {
    this.tick(opcodes);
    this.onChange();
  }

  add(opcodes: readonly number[]): void {
    this.choose(new Set([...this.ticked, ...opcodes]));
  }

  /** Marks what a routine stands in for, and what the machine should have. */
  highlight(emulated: readonly number[], lacking: readonly number[]): void {
    const { provided } = this;
    for (const [opcode, box] of this.boxes) {
      const classes = box.parentElement?.classList;
      classes?.toggle('emulated', emulated.includes(opcode));
      classes?.toggle('lacking', lacking.includes(opcode));
      classes?.toggle('idle', box.checked && !provided.includes(opcode));
    }
  }

  private tick(opcodes: ReadonlySet<number>): void {
    for (const [opcode, box] of this.boxes) box.checked = opcodes.has(opcode);
    for (const [button, preset] of this.presets)
      button.ariaPressed = String(preset.size === opcodes.size && [...preset].every((each) => opcodes.has(each)));
    for (const [{ instructions }, count] of this.counts)
      count.textContent = `${instructions.filter(({ opcode }) => opcodes.has(opcode)).length} of ${instructions.length}`;
  }

  private familyBox(family: Family): HTMLElement {
    const labels = family.instructions.map(({ opcode, name, meaning }) => {
      const box = element('input', {
        type: 'checkbox',
        disabled: MANDATORY_OPCODES.includes(opcode),
        ariaLabel: describeOpcode(opcode),
      });
      box.addEventListener('change', () => {
        // REG16 is provided whole or not at all.
        const together = REG16.includes(opcode) ? REG16 : [opcode];
        this.choose(
          new Set(box.checked ? [...this.ticked, ...together] : this.ticked.filter((each) => !together.includes(each))),
        );
      });
      this.boxes.set(opcode, box);
      return element('label', { title: meaning }, box, name);
    });
    const count = element('small');
    this.counts.set(family, count);
    const summary = element('summary', { title: family.summary }, family.name.toUpperCase(), count);
    return element(
      'details',
      { open: family.number < BASE_FAMILIES - 1, className: family.number < BASE_FAMILIES - 1 ? 'base' : '' },
      summary,
      element('div', {}, ...labels),
    );
  }
}
