// Questions about the whole program, which the runtime asks through java.svm.Facts so that it links less for programs
// that cannot tell the difference. As linking goes on, an answer can change only from no to yes.

import type { JavaMethod } from '../classfile/model.ts';
import type { Flow, Graph } from '../flow/flow.ts';
import type { LinkedSoFar } from './linked-so-far.ts';
import { wordsOf } from './words.ts';

export const FACTS_CLASS = 'java/svm/Facts';
const THROWABLE = 'java/lang/Throwable';

const makes = (world: LinkedSoFar, className: string): boolean => world.instances(className).length > 0;

/** Whether the program makes a subclass that has its own version of a method with one of these names. */
function overrides(world: LinkedSoFar, className: string, names: readonly string[]): boolean {
  const methods = world.classes.get(className).file.methods.filter(({ name }) => names.includes(name));
  const differs = (method: JavaMethod): boolean =>
    world.instances(className).some((type) => type.select(method) !== method);
  return methods.some(differs);
}

function buffersInput(world: LinkedSoFar): boolean {
  const needsBuffer = ({ name, descriptor }: JavaMethod): boolean =>
    !['<init>()V', 'read()I'].includes(name + descriptor);
  const methods = world.classes.get('java/io/BufferedInputStream').file.methods.filter(needsBuffer);
  return methods.some((method) => world.bodies.has(method)) || makes(world, 'java/io/ConsoleInputStream');
}

/** `names` are in lower case, with spaces between. */
function namesCharset(world: LinkedSoFar, names: string): boolean {
  const all = world.classes.get('java/svm/Charsets').declared('all', '()Ljava/util/SortedMap;') as JavaMethod;
  const words = wordsOf(world);
  return world.bodies.has(all) || names.split(' ').some((name) => words.has(name));
}

/** A fact may take a constant string. */
const FACTS: Readonly<Record<string, (world: LinkedSoFar, argument: string) => boolean>> = {
  namesCharset,
  extendsThrowable: (world) => world.instances(THROWABLE).some(({ file }) => file.origin === 'user'),
  chainsThrowables: (world) => makes(world, `${THROWABLE}$Extras`) || overrides(world, THROWABLE, ['getCause']),
  makesThreads: (world) => makes(world, 'java/lang/Thread'),
  makesFileSystems: (world) =>
    world.instances('java/nio/file/spi/FileSystemProvider').some(({ file }) => file.origin !== 'runtime'),
  mapsFiles: (world) => makes(world, 'java/svm/Mapping'),
  overridesThrowableTexts: (world) =>
    overrides(world, THROWABLE, ['getCause', 'getMessage', 'getLocalizedMessage', 'toString', 'printStackTrace']),
  buffersInput,
  extendsAppendable: (world) => world.instances('java/lang/Appendable').some(({ file }) => file.origin === 'user'),
  overridesFormat: (world) =>
    ['java/io/PrintStream', 'java/io/PrintWriter'].some(
      (printer) => makes(world, printer) && overrides(world, printer, ['format', 'printf']),
    ),
  overridesPrintln: (world) => overrides(world, 'java/io/PrintStream', ['println']),
};

export interface Answer {
  /** The last answer. */
  isYes: boolean;
  /** All that it has been. What an earlier "no" has reached stays in the world, unused. */
  readonly flow: Flow;
}

export class Answers {
  private readonly given = new Map<string, Answer & { update(): void }>();

  constructor(
    private readonly world: LinkedSoFar,
    private readonly graph: Graph,
  ) {}

  to(fact: string, argument = ''): Answer {
    const key = `${fact} ${argument}`;
    const known = this.given.get(key);
    if (known) return known;
    const update = (): void => {
      answer.isYes ||= FACTS[fact](this.world, argument);
      answer.flow.add(Number(answer.isYes));
    };
    const answer = { isYes: false, flow: this.graph.newFlow(), update };
    this.given.set(key, answer);
    update();
    return answer;
  }

  revise(): void {
    for (const answer of this.given.values()) answer.update();
  }
}
