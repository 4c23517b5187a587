// The linker: puts a library before a program, so that it runs on a machine that lacks some of its instructions.
//
// A *routine* emulates one instruction with others. A *rule* is one routine, or a group that is bound together, and
// the *library* is all the rules. The *binding sequence* is the code that starts an image: it asks the machine what it
// provides, and binds rules to the rest. A *target* is a machine that is known beforehand, so nothing need be asked.
//
//   library.ts            reads routines/ into rules     generated-routines.ts  routines that depend on the program
//   plan.ts               which rules an image carries   destinations.ts        where its computed jumps may go
//   binding-sequence.ts   the code that binds them       print.ts               the library as text
//   knowledge.ts          what that need not ask         prepared.ts            the library as it is shipped

import type { Target } from '../src/assembler/packed.ts';
import { type Block, GENERATED, linkName, type Statement } from '../src/assembler/statements.ts';
import { InputError } from '../src/errors.ts';
import { describeOpcode, type Instruction, opcodeNamed } from '../src/instructions.ts';
import { BindingSequence } from './binding-sequence.ts';
import { labelDestinations, MAKE_DESTINATIONS } from './destinations.ts';
import { GENERATED_FILE, generateRoutines, widestFrame } from './generated-routines.ts';
import { instructionsUsed, isInTable, type Library, type Routine, type Rule, readRoutine, ruleFor } from './library.ts';
import { planBinding, reachableRules, suggestInstructions } from './plan.ts';

export interface LinkOptions {
  /** Keep only what a machine with these instructions needs. */
  readonly target?: ReadonlySet<number>;
  /** Routines that use only what the program would without them, and so are bound without questions. */
  readonly fused?: readonly Routine['block'][];
  /** Link for these instructions, as if the program used them too. */
  readonly alsoFor?: readonly number[];
  /** Whether to stop at once on a machine that lacks one of them. */
  readonly demands?: boolean;
}

export interface Linked {
  /** The library block, then the program. */
  readonly statements: Statement[];
  readonly rules: readonly Rule[];
  /** The instructions that the program itself executes. */
  readonly wanted: readonly number[];
}

/** The generated routines depend only on code that uses one of these. */
const SHAPE_GENERATED = [...MAKE_DESTINATIONS, opcodeNamed('flow:enter')];

const { file, line, offset } = GENERATED;
const label = (name: string): Statement => ({ kind: 'label', file, line, offset, name });
const asLibrary = (body: readonly Statement[]): Statement[] => [{ kind: 'library', ...GENERATED, body }];
const section = (name: string): Statement => ({ kind: 'section', ...GENERATED, name });

export function link(given: readonly Statement[], library: Library, options: LinkOptions = {}): Linked {
  const entries = new Map<Routine, string>();
  const program = labelOwnRoutines(given, entries);
  const own = [...entries.keys()];
  const fused = options.fused?.map((block) => readRoutine(block)) ?? [];
  const wanted = [
    ...instructionsUsed(program, new Set([...(options.alsoFor ?? []), ...fused.flatMap(({ needs }) => needs)])),
  ];
  const reachable = reachableRules([...own.map(ruleFor), ...library.rules], wanted);
  const rules = options.target ? rulesForTarget(reachable, options.target, wanted) : reachable;

  const routines = [...rules.flatMap((rule) => rule.routines).filter((routine) => !entries.has(routine)), ...fused];
  routines.forEach((routine, index) => void entries.set(routine, entryName(routine.block.instruction, index)));
  const declared: Instruction[] = [...library.declared, ...[...own, ...fused].map(({ block }) => block.instruction)];
  const sequence = new BindingSequence(declared, (routine) => entries.get(routine) as string);
  const demanded = (options.demands ?? !options.target) ? wanted : [];
  if (options.target) {
    for (const rule of rules) sequence.bindForTarget(rule);
    sequence.demand(demanded);
  } else {
    sequence.ask(rules, demanded);
  }
  sequence.bind({ routines: fused, unless: [] });
  sequence.jump('program');

  const isGenerated = ({ block }: Routine): boolean => block.file.name === GENERATED_FILE;
  const withEntry = (routine: Routine, block: Statement): Statement[] => [label(entries.get(routine) as string), block];
  const fragments = new Set(routines.flatMap((routine) => routine.fragments));
  const written = routines.flatMap((routine) => (isGenerated(routine) ? [] : withEntry(routine, routine.block)));
  let code = { library: written.concat([...fragments]), program };
  const generated: Statement[] = [];
  if (routines.some(isGenerated)) {
    const plain = routines.filter(({ needs }) => !needs.some((opcode) => SHAPE_GENERATED.includes(opcode)));
    const survey = surveyCode(code.library, program, new Set(plain.map(({ block }) => block)));
    code = survey;
    for (const statement of generateRoutines(library.declared, survey.destinations, survey.slots)) {
      const opcode = statement.kind === 'routine' ? statement.instruction.opcode : undefined;
      const routine = routines.find((each) => each.opcode === opcode);
      if (routine) generated.push(...withEntry(routine, statement));
      else if (statement.kind === 'alias') generated.push(statement);
    }
  }
  const aliases = library.aliases.filter((alias) => generated.length === 0 || alias.file.name !== GENERATED_FILE);
  const body = aliases.concat(section('binding'), sequence.statements, section('routines'), generated, code.library);
  body.push(label('program'));
  // A program may have a million statements, and `concat` copies them several times faster than a spread does.
  return { statements: asLibrary(body).concat(code.program), rules, wanted };
}

function entryName({ fullName }: Instruction, index: number): string {
  return `${fullName[0] <= '9' ? 'family' : ''}${fullName.replace(':', '.')}.${index}`;
}

/** Finds what the generated routines depend on, and labels it. The library's `plain` routines have nothing such. */
function surveyCode(
  library: readonly Statement[],
  program: readonly Statement[],
  plain: ReadonlySet<Statement>,
): { library: Statement[]; program: Statement[]; destinations: Target[]; slots: number } {
  const { code, labels } = labelDestinations(asLibrary(library).concat(program), plain);
  const slots = Math.max(widestFrame(library.filter((each) => !plain.has(each))), widestFrame(program));
  return { library: [...(code[0] as Block).body], program: code.slice(1), destinations: labels, slots };
}

/** A program's own routines stay where they are, so that they see its names. */
function labelOwnRoutines(statements: readonly Statement[], entries: Map<Routine, string>): Statement[] {
  return statements.map((statement) => {
    if (statement.kind === 'namespace') return { ...statement, body: labelOwnRoutines(statement.body, entries) };
    if (statement.kind !== 'routine') return statement;
    const entry = linkName(`routine${entries.size}`);
    entries.set(readRoutine(statement), entry);
    return { ...statement, body: [label(entry), ...statement.body] };
  });
}

function rulesForTarget(rules: readonly Rule[], target: ReadonlySet<number>, wanted: readonly number[]): Rule[] {
  const { bound, implemented } = planBinding(rules, target);
  const needed = wanted.filter(isInTable);
  const missing = needed.find((opcode) => !implemented.has(opcode));
  if (missing === undefined) return reachableRules(bound, wanted);
  const more = suggestInstructions(rules, target, needed)?.map(describeOpcode).join(', ');
  throw new InputError(`the target cannot emulate ${describeOpcode(missing)}${more ? `; add ${more}` : ''}`);
}
