import type { Annotation, JavaField, Nesting, RawClass, RecordComponent } from './model.ts';

/** A class that is another but for its methods. It asks the other for a part only when it is asked itself. */
export abstract class DerivedClass {
  readonly name: string;
  readonly access: number;
  readonly superName: string | undefined;
  readonly version: number;

  constructor(protected readonly base: RawClass) {
    this.name = base.name;
    this.access = base.access;
    this.superName = base.superName;
    this.version = base.version;
  }

  get interfaces(): readonly string[] {
    return this.base.interfaces;
  }

  get fields(): readonly JavaField[] {
    return this.base.fields;
  }

  get sourceFile(): string | undefined {
    return this.base.sourceFile;
  }

  get nesting(): Nesting | undefined {
    return this.base.nesting;
  }

  get recordComponents(): readonly RecordComponent[] | undefined {
    return this.base.recordComponents;
  }

  get annotations(): readonly Annotation[] {
    return this.base.annotations;
  }
}
