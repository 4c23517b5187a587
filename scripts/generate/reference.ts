// docs/instructions.md: the table, the emulation graph, and the smallest sufficient sets.

import { isInTable, type Library, needsOf, type Rule } from '../../library-gen/library.ts';
import { isSufficient } from '../../library-gen/plan.ts';
import { describeOpcode, FAMILIES, type Family, type Instruction } from '../../src/instructions.ts';
import { FamilyNumber } from '../../src/opcodes.ts';

const nameOf = (opcode: number): string => describeOpcode(opcode).split(':')[1];

/** Every set of a family's instructions from which the rest can be made, and from which none can be taken. */
export function minimalSets({ rules }: Library, { instructions, number }: Family): number[][] {
  const within = rules.filter((rule) => !rule.name && rule.routines[0].opcode >> 8 === number);
  const all = instructions.map(({ opcode }) => opcode);
  const derivable = all.filter((opcode) =>
    isSufficient(
      within,
      all.filter((other) => other !== opcode),
      all,
    ),
  );
  const essential = all.filter((opcode) => !derivable.includes(opcode));
  const found: number[][] = [];
  // By rising size, until a size adds nothing to what has been found.
  let level: number[][] = [[]];
  for (let added = 0; level.length > 0 && (found.length === 0 || added > 0); ) {
    const fresh = level.filter((set) => !found.some((smaller) => smaller.every((opcode) => set.includes(opcode))));
    const enough = fresh.filter((set) => isSufficient(within, [...essential, ...set], all));
    found.push(...enough);
    added = enough.length;
    level = fresh.flatMap((set) =>
      enough.includes(set) ? [] : derivable.filter((next) => next > (set.at(-1) ?? 0)).map((next) => [...set, next]),
    );
  }
  return [essential, ...found];
}

function routinesFor({ rules }: Library, { opcode, family }: Instruction): string {
  const describe = (rule: Rule): string => {
    const { edge } = rule;
    const needs = needsOf(rule).filter(isInTable);
    const families = [...new Set(needs.map((need) => FAMILIES[need >> 8].name.toUpperCase()))];
    if (edge) return `on ${FAMILIES[edge.host].name.toUpperCase()}`;
    if (needsOf(rule).length === 0) return 'UNI alone';
    return family <= FamilyNumber.REG16
      ? needs
          .sort((a, b) => a - b)
          .map(nameOf)
          .join(' ')
      : `on ${families.join(', ') || 'STK32'}`;
  };
  return [
    ...new Set(rules.filter(({ routines }) => routines.some((routine) => routine.opcode === opcode)).map(describe)),
  ].join('; ');
}

function familySection(library: Library, family: Family): string {
  const rows = family.instructions.map((each) => {
    const operands = each.operands.map(({ name, width }) => `${name}:${width}`).join(' ');
    return `| ${each.number} | ${each.name} | ${operands} | ${each.stackEffect} | ${each.meaning.replace(/[[\]<]/g, '\\$&')} | ${routinesFor(library, each)} |`;
  });
  const head = '| # | name | operands | stack | meaning | emulated with |\n| - | - | - | - | - | - |';
  return `## ${family.name.toUpperCase()} (${family.number})\n\n${family.summary}\n\n${head}\n${rows.join('\n')}\n`;
}

function setsSection(library: Library): string {
  const parts = [FAMILIES[FamilyNumber.DMM32], FAMILIES[FamilyNumber.STK32]].map((family) => {
    const [essential, ...sets] = minimalSets(library, family).map((set) => set.map(nameOf).join(' '));
    return `${family.name.toUpperCase()} needs ${essential}, and one of:\n\n${sets.map((set) => `- ${set}`).join('\n')}\n`;
  });
  return `## The smallest sufficient sets\n\nAny one of these, with UNI, runs every image. REG16 is provided whole.\n\n${parts.join('\n')}`;
}

function graphSection({ rules }: Library): string {
  const edges = new Set<string>();
  for (const rule of rules) {
    const guest = FAMILIES[(rule.routines.find(({ opcode }) => isInTable(opcode))?.opcode as number) >> 8];
    const hosts = rule.edge
      ? [rule.edge.host]
      : needsOf(rule)
          .filter(isInTable)
          .map((need) => need >> 8);
    for (const host of guest.number === FamilyNumber.UNI ? [] : hosts)
      if (host !== guest.number) edges.add(`  ${guest.name.toUpperCase()} --> ${FAMILIES[host].name.toUpperCase()}`);
  }
  return `## The emulation graph\n\nAn arrow leads from a family to one that its routines use.\n\n\`\`\`mermaid\ngraph LR\n${[...edges].sort().join('\n')}\n\`\`\`\n`;
}

export function reference(library: Library): string {
  return [
    '# Instruction reference\n',
    '<!-- Made from src/instruction-table.ts and the routines by `npm run generate`. -->\n',
    'An operand is `name:width`, in bytes; width `x` is a code address. The top of the stack is on the right, and a capital\nletter is a 64-bit value in two words. [The specification](specification.md) has the rules around this table.\n',
    graphSection(library),
    setsSection(library),
    ...FAMILIES.map((family) => familySection(library, family)),
  ].join('\n');
}
