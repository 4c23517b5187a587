import { standardLibrary } from '../../tools/pipeline/library.ts';
import { applyOperators } from '../../tools/superops/apply.ts';
import { chooseOperators } from '../../tools/superops/choose.ts';
import { narrower } from '../../tools/superops/narrow.ts';
import { findPaths } from '../../tools/superops/stretches.ts';

/** Operators that are used all over a program, narrow ones among them. */
export function operatorsFor(statements, count = 24) {
  const narrowest = narrower(statements);
  return chooseOperators(
    findPaths(statements).map((path) => ({ parts: path.flat().map(narrowest), weight: 1 })),
    'speed',
    count,
  );
}

export const fused = ({ statements }) => applyOperators(statements, operatorsFor(statements), standardLibrary()).code;
