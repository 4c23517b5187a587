// The tables that the runtime reads through java.svm.Image, a word for each class. Only those it uses are made.

import { Access } from '../classfile/model.ts';
import { flagsOf, runtimeName, simpleNameOf } from '../link/class-descriptions.ts';
import { elementShift, type LinkedClass } from '../link/classes.ts';
import type { World } from '../link/world.ts';
import type { ClassIds } from './class-ids.ts';
import type { SharedData } from './shared-data.ts';
import { headerOf } from './static-objects.ts';

interface Tools {
  readonly world: World;
  readonly ids: ClassIds;
  readonly shared: SharedData;
}

export const CLASS_TABLES: Readonly<Record<string, (type: LinkedClass, tools: Tools) => number>> = {
  sizes: (type) => (type.component ? elementShift(type.name[1]) : type.size),
  references: ({ component, referenceOffsets }, { shared }) => {
    if (component) return component.isPrimitive ? 0 : -1;
    return referenceOffsets.length > 0 ? shared.list(referenceOffsets) : 0;
  },
  names: (type, { world, shared }) => {
    // Unless the program can get hold of a Class, or of an array's component, only its objects' classes are named.
    const isNamed =
      world.sets.instantiated.has(type) || ['classObjects', 'components'].some((name) => world.tablesUsed.has(name));
    return isNamed ? shared.text(runtimeName(type.name)) : 0;
  },
  simpleNames: (type, { shared }) => shared.text(simpleNameOf(type)),
  flags: flagsOf,
  superclasses: (type, { ids }) => (type.file.access & Access.interface ? 0 : ids.of(type.superclass)),
  components: (type, { ids }) => ids.of(type.component),
  arrayClasses: (type, { ids }) => ids.named(`[${type.asElement}`),
  enclosingClasses: ({ file }, { ids, world }) => {
    const name = file.nesting?.enclosingClass;
    return name ? ids.of(world.classes.find(name)) : 0;
  },
  supertypes: (type, { ids, shared }) =>
    shared.list([...type.supertypes].flatMap((name) => (name !== type.name && ids.named(name)) || [])),
  classObjects: ({ name }, { ids, world }) =>
    headerOf(ids.named('java/lang/Class'), world.evaluator.shared.hashOfLiteral('class', name)),
};
