// The statements that add no code, and only tell people and debuggers about it.

import type { Position } from '../diagnostics.ts';
import type { DataDescription } from '../symbol-data.ts';
import type { Field } from '../symbols.ts';

export type Annotation = Position &
  (
    | { readonly kind: 'section'; readonly name: string }
    | { readonly kind: 'source'; readonly sourceFile: string; readonly sourceLine: number }
    | { readonly kind: 'function'; readonly name: string }
    | { readonly kind: 'local'; readonly slot: number; readonly name: string; readonly type: string }
    | { readonly kind: 'field'; readonly field: Field }
    | { readonly kind: 'scope'; readonly scope: number }
    // It may be costly to make.
    | { readonly kind: 'data'; readonly describe: () => DataDescription }
    // For the printer alone: the parser drops comments.
    | { readonly kind: 'comment'; readonly text: string }
  );
