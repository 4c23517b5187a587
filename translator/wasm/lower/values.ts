// A module's values in the IR. A reference is an `i32`: zero for null, and for a function its index plus one.

import { wordsOf } from '../../backend/ir/operators.ts';
import type { NumberType, ValueType } from '../module/model.ts';

export const NULL = 0;

export const referenceTo = (functionIndex: number): number => functionIndex + 1;

export const typeOf = (type: ValueType): NumberType => (type === 'funcref' || type === 'externref' ? 'i32' : type);

export const bytesOf = (type: ValueType): number => 4 * wordsOf(typeOf(type));
