// `npm run generate`

import { join } from 'node:path';
import { replaceFile } from '../../tools/host/files.ts';
import { ROOT } from '../../tools/host/paths.ts';
import { GENERATED_FILES } from './files.ts';

for (const [path, make] of Object.entries(GENERATED_FILES)) replaceFile(join(ROOT, path), make());
