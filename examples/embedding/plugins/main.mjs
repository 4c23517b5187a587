// `node main.mjs [SECONDS]`: runs five plug-ins at once, each for at most that long, while a timer stands for the rest
// of the service's work.

import { fileURLToPath } from 'node:url';
import { install, runPlugin } from './service.mjs';

const NAMES = ['WordCount', 'Spinner', 'Hog', 'Chatterbox', 'Snoop'];
const DOCUMENT = 'The salamander grows back a leg, and the machine grows back the rest.';
const maxTime = 1000 * Number(process.argv[2] ?? 2);

const images = NAMES.map((name) => install(fileURLToPath(new URL(`${name}.java`, import.meta.url))));

const beats = [performance.now()];
const heart = setInterval(() => beats.push(performance.now()), 1);
const results = await Promise.all(images.map((image) => runPlugin(image, DOCUMENT, maxTime)));
clearInterval(heart);

for (const [index, { log, report, failure }] of results.entries()) {
  console.log(`${NAMES[index]}: ${failure === undefined ? report : `failed: ${failure}`}`);
  for (const line of log) console.log(`  ${line}`);
}
const longest = beats.reduce((most, beat, index) => Math.max(most, beat - (beats[index - 1] ?? beat)), 0);
console.log(`The timer fired ${beats.length - 1} times meanwhile, at most ${Math.round(longest)} ms apart.`);
