// What a program holds before it starts: constants, and the objects that were made at translation.

import type { Constant, JavaField } from '../classfile/model.ts';

export interface StaticArray {
  readonly type: 'array';
  readonly className: string;
  /** Its identity hash, or zero if nothing has asked for one yet. */
  readonly hash: number;
  readonly length: number;
  /** An element that is absent is zero or null. */
  readonly elements: (StaticValue | undefined)[];
}

export interface StaticInstance {
  readonly type: 'instance';
  readonly className: string;
  readonly hash: number;
  /** A field that is absent is zero or null. */
  readonly fields: Map<JavaField, StaticValue>;
}

/** Each has an identity, and lies in static memory. */
export type StaticObject = StaticArray | StaticInstance;

export type StaticValue = Constant | StaticObject;
