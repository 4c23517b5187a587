// Finds every address that a computed jump can reach: after a CALL, at an entry of a TABLE, and wherever an ADDRESS
// or a CATCH points. Each gets a link name, so that the compare tree can refer to it from outside its scope.
// Packed code lists its own.

import type { Target } from '../src/assembler/packed.ts';
import { GENERATED, isLinkName, linkName, type Statement } from '../src/assembler/statements.ts';
import { opcodeNamed } from '../src/instructions.ts';

const CALL = opcodeNamed('flow:call');
const TABLE = opcodeNamed('flow:table');
const GOTO = opcodeNamed('stk32:goto');
const TAKES_ADDRESS = [opcodeNamed('flow:address'), opcodeNamed('flow:catch')];

/** Code that uses none of these has no destinations. */
export const MAKE_DESTINATIONS: readonly number[] = [CALL, TABLE, ...TAKES_ADDRESS];

export interface Destinations {
  /** The same code, with a label at each destination. */
  readonly code: Statement[];
  /** Those labels, by rising address. */
  readonly labels: Target[];
}

/** The labels of one scope, and the names whose address is taken in it. */
interface Scope {
  readonly labels: Map<string, Statement>;
  readonly taken: Set<string>;
}

/** The definitions of the labels that an ADDRESS or a CATCH names. */
function findTakenLabels(code: readonly Statement[], plain: ReadonlySet<Statement>): Set<Statement> {
  const found = new Set<Statement>();
  const image: Scope = { labels: new Map(), taken: new Set() };

  function read(statements: readonly Statement[], scope: Scope): void {
    const scopeOf = (name: string): Scope => (isLinkName(name) ? image : scope);
    for (const statement of statements) {
      if (statement.kind === 'label') {
        scopeOf(statement.name).labels.set(statement.name, statement);
      } else if (statement.kind === 'instruction') {
        const target = statement.operands[0];
        if (typeof target === 'string' && TAKES_ADDRESS.includes(statement.instruction.opcode)) {
          scopeOf(target).taken.add(target);
        }
      } else if (statement.kind === 'fragment') {
        read(statement.body, scope);
      } else if ('body' in statement && !plain.has(statement)) {
        for (const name of resolve(statement.body, { labels: new Map(), taken: new Set() })) scope.taken.add(name);
      }
    }
  }

  /** Returns the names that an outer scope must define. */
  function resolve(statements: readonly Statement[], scope: Scope): string[] {
    read(statements, scope);
    const free: string[] = [];
    for (const name of scope.taken) {
      const label = scope.labels.get(name);
      if (label) found.add(label);
      else free.push(name);
    }
    return free;
  }

  resolve(code, image);
  return found;
}

/** The `plain` routines are known to hold none. */
export function labelDestinations(code: readonly Statement[], plain: ReadonlySet<Statement>): Destinations {
  const taken = findTakenLabels(code, plain);
  const labels: Target[] = [];

  function mark(statements: readonly Statement[]): Statement[] {
    const marked: Statement[] = [];
    let isLabelled = false;
    let entriesLeft = 0;

    function labelHere(): void {
      if (isLabelled) return;
      const name = linkName(`destination${labels.length}`);
      labels.push(name);
      marked.push({ kind: 'label', ...GENERATED, name });
      isLabelled = true;
    }

    for (const statement of statements) {
      if (statement.kind === 'instruction') {
        const { opcode } = statement.instruction;
        if (opcode !== GOTO) entriesLeft = 0;
        if (entriesLeft-- > 0) labelHere();
        marked.push(statement);
        isLabelled = false;
        if (opcode === CALL) labelHere();
        // A count that is a name is not known yet, and a destination too many does no harm.
        const count = statement.operands[0];
        if (opcode === TABLE) entriesLeft = typeof count === 'number' ? count : Number.POSITIVE_INFINITY;
      } else if (statement.kind === 'packed') {
        statement.destinations.forEach((label) => void labels.push(label));
        marked.push(statement);
        if (statement.fixed > 0) isLabelled = false;
      } else {
        if (taken.has(statement)) labelHere();
        marked.push(
          'body' in statement && !plain.has(statement) ? { ...statement, body: mark(statement.body) } : statement,
        );
        if (statement.kind === 'bytes' || 'body' in statement) isLabelled = false;
      }
    }
    return marked;
  }

  return { code: mark(code), labels };
}
