// An embedder that runs one image a hundred times.
import { readFileSync } from 'node:fs';
import { run } from 'salamander-vm';

const image = readFileSync(process.argv[2]);
for (let count = 0; count < 100; count++) run(image);
