// `npm run audit`: the audit of some areas, classes or members, with any seeds and JDKs.

import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { inTemporaryFolder } from '../../../scripts/build/folders.ts';
import { findJdk } from '../../../translator/java/input/jdk.ts';
import { installedJdks } from '../../support/jdks.ts';
import { checkAccounts } from './accounts.ts';
import { matchesAny } from './area.ts';
import { AREAS } from './areas/index.ts';
import { compareArea, report } from './compare.ts';
import { Library } from './library.ts';
import { planArea } from './plan.ts';

const command = new Command('npm run audit --')
  .argument('[what...]', 'areas, classes or members, as in text, StringBuilder or "String.index*"; all by default')
  .option('--seed <number>', 'the first seed', Number, 1)
  .option('--seeds <count>', 'how many seeds', Number, 1)
  .option('--jdk <home>', 'a JDK other than the usual one, or "all"')
  .option('--examples <count>', 'how many differences to show for each member', Number, 2)
  .option('--lists', 'only check the lists of what is lacking or not called')
  .option('--keep <folder>', 'leave the generated program there')
  .parse();
const options = command.opts();
const jdks = options.jdk === 'all' ? installedJdks() : [findJdk('to audit', options.jdk)];
const libraries = jdks.map((jdk) => new Library(jdk));
const seeds = Array.from({ length: options.seeds }, (_, index) => options.seed + index);
const patterns = command.args.flatMap((name) => [name, `${name}.*`, `${name}(*`, `new ${name}(*`]);

function complain(lines: readonly string[]): void {
  for (const line of lines) console.log(line);
  if (lines.length > 0) process.exitCode = 1;
}

let isAnyChosen = false;
await inTemporaryFolder((temporary) => {
  for (const area of AREAS) {
    const isWhole = command.args.length === 0 || command.args.includes(area.name);
    isAnyChosen ||= isWhole;
    if (isWhole) complain(checkAccounts(area, libraries));
    for (const library of options.lists ? [] : libraries) {
      const plan = planArea(area, library);
      const calls = plan.calls.filter(({ label }) => isWhole || matchesAny(patterns, label));
      if (calls.length === 0) continue;
      isAnyChosen = true;
      const folder = join(options.keep ?? temporary, `${area.name}-${library.jdk.release}`);
      mkdirSync(folder, { recursive: true });
      const { trialCount, differences } = compareArea(area, { ...plan, calls }, library, seeds, folder);
      complain(report(differences, options.examples));
      const counts = `${calls.length} members, ${trialCount} trials, ${differences.length} differences`;
      console.log(`${area.name} on JDK ${library.jdk.release}: ${counts}`);
    }
  }
});
if (!isAnyChosen) complain([`No area, class or member is called ${command.args.join(' or ')}.`]);
