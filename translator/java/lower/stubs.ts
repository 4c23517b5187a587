// The small routines that calls go through: dispatchers, casts and class initialisation. None has slots of its own.

import { type Assembly, simpleName } from '../../backend/emit/assembly.ts';
import { chooseByKey, chooseByRange, type Range } from '../../backend/emit/choice.ts';
import type { Selector, Target } from '../../backend/ir/nodes.ts';
import type { LinkedClass } from '../link/classes.ts';
import type { World } from '../link/world.ts';
import { runtimeName } from './class-tables.ts';
import type { ImageData } from './image-data.ts';
import type { TypeTests } from './type-tests.ts';

export class Stubs {
  private readonly stubs = new Map<string, { label: string; write: (label: string) => void }>();
  private readonly dispatchers = new Map<Selector, string>();

  constructor(
    private readonly assembly: Assembly,
    private readonly world: World,
    private readonly data: ImageData,
    private readonly tests: TypeTests,
  ) {}

  labelOf(target: Target): string {
    switch (target.type) {
      case 'method':
        return this.assembly.labelOf(target.method);
      case 'virtual':
        return this.dispatchers.get(target.selector) ?? this.dispatcher(target.selector);
      case 'initialize': {
        const { owner } = target;
        return this.stub(`initialize ${owner.name}`, `${simpleName(owner.name)}.<ready>`, (label) =>
          this.initialize(owner, label),
        );
      }
      case 'cast': {
        const { className } = target;
        return this.stub(`cast ${className}`, `${simpleName(className)}.<cast>`, (label) =>
          this.cast(className, label),
        );
      }
      default:
        return this.stub('enums', '<enumConstants>', (label) => this.enumConstants(label));
    }
  }

  /** Where a method jumps when it finds the stack too deep. */
  overflow(): string {
    return this.stub('overflow', '<overflow>', () => this.callHelper('Fail.stackOverflow'));
  }

  emit(): void {
    for (const { label, write } of this.stubs.values()) {
      this.assembly.startFunction(label);
      this.assembly.label(label);
      write(label);
    }
  }

  private stub(key: string, name: string, write: (label: string) => void): string {
    const stub = this.stubs.get(key) ?? { label: this.assembly.unique(name), write };
    this.stubs.set(key, stub);
    return stub.label;
  }

  /** For a helper that throws. */
  private callHelper(name: string): void {
    this.assembly.emit('flow call', this.assembly.labelOf(this.world.helper(name)));
    this.assembly.stop();
  }

  /** A call with one possible method needs no dispatcher, and calls that choose alike share one. */
  private dispatcher(selector: Selector): string {
    const { assembly } = this;
    const ranges: Range[] = [...selector.targets]
      .map(([type, method]) => ({ first: this.data.ids.of(type), label: assembly.labelOf(method) }))
      .sort((a, b) => a.first - b.first)
      .filter(({ label }, index, all) => label !== all[index - 1]?.label);
    const pushId = (): void => {
      assembly.emit('stk32 dup');
      assembly.emit('mem read16u', 0);
    };
    const { owner, name } = selector.resolved;
    let label = ranges[0]?.label;
    if (ranges.length === 0) label = this.stub('nothing', '<unreachable>', () => assembly.stop());
    if (ranges.length > 1) {
      label = this.stub(JSON.stringify(ranges), `${simpleName(owner)}.${name}.<dispatch>`, () =>
        chooseByRange(assembly, pushId, ranges),
      );
    }
    this.dispatchers.set(selector, label);
    return label;
  }

  private cast(className: string, label: string): void {
    const { assembly } = this;
    assembly.emit('stk32 dup');
    this.tests.branch(className, true, `${label}.passed`);
    assembly.emit('stk32 dup');
    assembly.emit('stk32 const', 0);
    assembly.emit('stk32 ifeq', `${label}.passed`);
    assembly.emit('stk32 const', this.data.memory.text(runtimeName(className)));
    assembly.emit('stk32 goto', assembly.labelOf(this.world.helper('Fail.cast')));
    assembly.label(`${label}.passed`);
    assembly.emit('flow return');
  }

  /** java.svm.Initializers describes the state. The rare part is a call, so that an engine inlines the rest. */
  private initialize(type: LinkedClass, label: string): void {
    const { assembly, world, data } = this;
    const { before = [], method } = world.initializers.get(type) ?? {};
    const state = data.memory.allocate(4);
    assembly.emit('stk32 const', state);
    assembly.emit('mem read32', 0);
    assembly.emit('stk32 const', 0);
    assembly.emit('stk32 ifgt', `${label}.done`);
    assembly.emit('flow call', `${label}.first`);
    assembly.label(`${label}.done`);
    assembly.emit('flow return');
    assembly.label(`${label}.first`);
    assembly.emit('stk32 const', state);
    assembly.emit('stk32 const', data.memory.text(runtimeName(type.name)));
    assembly.emit('flow call', assembly.labelOf(world.helper('Initializers.begin')));
    assembly.emit('flow catch', `${label}.failed`);
    for (const owner of before) assembly.emit('flow call', this.labelOf({ type: 'initialize', owner }));
    if (method) assembly.emit('flow call', assembly.labelOf(method));
    assembly.emit('flow return');
    assembly.label(`${label}.failed`);
    assembly.emit('stk32 const', state);
    this.callHelper('Initializers.fail');
  }

  /** class id → the constants, or null */
  private enumConstants(label: string): void {
    const { assembly, world, data } = this;
    const enums = world.enums().sort(([a], [b]) => data.ids.of(a) - data.ids.of(b));
    const cases = enums.map(([type], index) => ({ first: data.ids.of(type), label: `${label}.${index}` }));
    chooseByKey(assembly, () => assembly.emit('stk32 dup'), cases, `${label}.none`);
    for (const [index, [owner, values]] of enums.entries()) {
      assembly.label(cases[index].label);
      assembly.emit('stk32 pop');
      if (world.initializers.has(owner)) assembly.emit('flow call', this.labelOf({ type: 'initialize', owner }));
      assembly.emit('stk32 goto', assembly.labelOf(values));
    }
    assembly.label(`${label}.none`);
    assembly.emit('stk32 pop');
    assembly.emit('stk32 const', 0);
    assembly.emit('flow return');
  }
}
