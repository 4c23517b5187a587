// Why something is in the image: the shortest chain of calls that leads to it, found once the world is closed.

import { displayClass, displayMember } from '../classfile/descriptors.ts';
import type { JavaMethod } from '../classfile/model.ts';
import type { VirtualCall } from '../read/pending.ts';
import type { Body } from './body.ts';
import type { LinkedClass } from './classes.ts';
import type { World } from './world.ts';

/** How a method is reached from the one before it. */
interface Link {
  readonly from: JavaMethod | undefined;
  readonly isCalled: boolean;
  readonly through?: VirtualCall;
}

/** In the order of their distance from `main`, and then from the rest of start-up. */
function searchFrom(main: JavaMethod, { bodies, neededBy }: World): Map<JavaMethod, Link> {
  const needs = new Map<JavaMethod | undefined, JavaMethod[]>();
  for (const [method, from] of neededBy) needs.get(from)?.push(method) ?? needs.set(from, [method]);
  const links = new Map<JavaMethod, Link>();
  const queue: JavaMethod[] = [];
  const add = (method: JavaMethod, link: Link): void => {
    if (links.has(method)) return;
    links.set(method, link);
    queue.push(method);
  };
  for (const root of [main, ...(needs.get(undefined) ?? [])]) {
    add(root, { from: undefined, isCalled: false });
    for (const from of queue) {
      const { callees, virtualCalls } = bodies.get(from) as Body;
      for (const method of callees) add(method, { from, isCalled: true });
      for (const through of virtualCalls) {
        for (const method of through.selector.methodsFor(through.operand))
          add(method, { from, isCalled: true, through });
      }
      for (const method of needs.get(from) ?? []) add(method, { from, isCalled: false });
    }
    queue.length = 0;
  }
  return links;
}

export class Reasons {
  private found: ReadonlyMap<JavaMethod, Link> | undefined;

  constructor(
    private readonly world: World,
    private readonly main: JavaMethod,
  ) {}

  private get links(): ReadonlyMap<JavaMethod, Link> {
    this.found ??= searchFrom(this.main, this.world);
    return this.found;
  }

  /** From where the program starts to the method itself. */
  chainTo(method: JavaMethod): JavaMethod[] {
    const chain: JavaMethod[] = [];
    for (let each: JavaMethod | undefined = method; each; each = this.links.get(each)?.from) chain.push(each);
    return chain.reverse();
  }

  /** A text for each linked class or method of that name, which may leave out a package, a class or parameters. */
  explain(name: string): string[] {
    const wanted = name.replaceAll('/', '.').replaceAll(' ', '');
    const isMeant = (full: string): boolean =>
      [full, full.replaceAll('$', '.')].some((each) => each === wanted || each.endsWith(`.${wanted}`));
    const methods = [...this.links.keys()];
    const classNames = new Set([...this.world.madeBy.keys()].map((type) => type.name));
    for (const { owner } of methods) classNames.add(owner);
    const signatureOf = (method: JavaMethod): string => {
      const full = displayMember(method).replaceAll(' ', '');
      return wanted.includes('(') ? full : full.slice(0, full.indexOf('('));
    };
    return [
      ...[...classNames].filter((each) => isMeant(displayClass(each))).map((each) => this.ofClass(each, methods)),
      ...methods
        .filter((method) => isMeant(signatureOf(method)))
        .map((method) => [`${displayMember(method)} is linked:`, ...this.describeChain(method)].join('\n')),
    ];
  }

  /** Every name that `explain` knows, for suggestions. */
  names(): string[] {
    return [...this.links.keys()].flatMap(({ owner, name }) => [displayClass(owner), `${displayClass(owner)}.${name}`]);
  }

  private ofClass(className: string, methods: readonly JavaMethod[]): string {
    const { madeBy, classes } = this.world;
    const own = methods.filter(({ owner }) => owner === className);
    const maker = madeBy.get(classes.get(className));
    const shown = displayClass(className);
    const heading = `${shown} is linked, with ${own.length} ${own.length === 1 ? 'method' : 'methods'}:`;
    if (maker) return [heading, ...this.describeChain(maker), `  makes or reads a ${shown}`].join('\n');
    return [heading, ...(own.length > 0 ? this.describeChain(own[0]) : ['  the runtime makes one'])].join('\n');
  }

  private describeChain(method: JavaMethod): string[] {
    return this.chainTo(method).map((each) => {
      const { from, isCalled, through } = this.links.get(each) ?? { from: undefined, isCalled: false };
      const verb = !from ? 'the program starts' : isCalled ? 'calls' : 'needs';
      return `  ${verb} ${displayMember(each)}${through ? this.describeReceiver(each, through) : this.describeObstacle(each)}`;
    });
  }

  private describeObstacle({ owner, name }: JavaMethod): string {
    const { evaluator, classes } = this.world;
    const obstacle = name === '<clinit>' && evaluator.obstacles.get(classes.get(owner));
    return obstacle ? `, which cannot run at translation: ${obstacle.replaceAll('/', '.')}` : '';
  }

  /** A virtual call reaches a method only together with an object, which has a reason of its own. */
  private describeReceiver(method: JavaMethod, { selector, operand }: VirtualCall): string {
    const type = selector.classRunning(method, operand) as LinkedClass;
    const maker = this.world.madeBy.get(type);
    const origin = maker ? ` from ${displayClass(maker.owner)}.${maker.name}` : '';
    return `, on a ${displayClass(type.name)}${origin}`;
  }
}
