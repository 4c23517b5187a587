// `npm run build [-- PART...]`: brings dist/ up to date. It reports on the error stream, and only what it rebuilds.

import { existsSync, readFileSync, rmSync } from 'node:fs';
import { replaceFile } from '../../tools/host/files.ts';
import { VERSION_FILE } from '../../tools/host/paths.ts';
import { versionOfBuild } from '../../tools/host/version.ts';
import { PARTS, type Part, partsFor } from './parts.ts';
import { hashOfInputs, isUpToDate, recordBuilt, whileLocked } from './stamps.ts';

async function update(part: Part): Promise<void> {
  // Hashed before building, so that a file edited meanwhile is picked up next time.
  const hash = hashOfInputs(part);
  if (isUpToDate(part, hash)) return;
  const start = performance.now();
  rmSync(VERSION_FILE, { force: true });
  await (await part.load()).build();
  recordBuilt(part, hash);
  console.error(`built ${part.name} in ${((performance.now() - start) / 1000).toFixed(1)} s`);
}

const allNames = PARTS.map((part) => part.name);
const names = process.argv.length > 2 ? process.argv.slice(2) : allNames;
const unknown = names.find((name) => !allNames.includes(name));
if (unknown) {
  console.error(`there is no part named ${unknown}; the parts are ${allNames.join(', ')}`);
  process.exit(64);
}

const failed = new Set<string>();
const reasons = new Set<string>();
for (const part of partsFor(names)) {
  try {
    if (part.needs.some((need) => failed.has(need))) failed.add(part.name);
    else await whileLocked(part, () => update(part));
  } catch (error) {
    failed.add(part.name);
    // An error with a status is written for people. Anything else is a bug, whose trace a developer wants.
    const reason = error instanceof Error ? ('status' in error ? error.message : error.stack) : error;
    if (!reasons.has(String(reason))) console.error(`cannot build ${part.name}: ${reason}`);
    reasons.add(String(reason));
  }
}
const version = versionOfBuild();
if (!existsSync(VERSION_FILE) || readFileSync(VERSION_FILE, 'utf8') !== version) replaceFile(VERSION_FILE, version);
if (failed.size > 0) process.exitCode = 1;
