// `npm run bench [-- PART...]`: prints the tables of docs/performance.md.

const PARTS: Record<string, () => Promise<{ measure(): void | Promise<void> }>> = {
  java: () => import('./java.ts'),
  sandbox: () => import('./sandbox.ts'),
  slices: () => import('./slices.ts'),
  outside: () => import('./outside.ts'),
  startup: () => import('./startup.ts'),
  translation: () => import('./translation.ts'),
  emulation: () => import('./emulation.ts'),
  superops: () => import('./superops.ts'),
  c: () => import('./c.ts'),
  'c-superops': () => import('./c-superops.ts'),
  hardware: () => import('./hardware.ts'),
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`there is no benchmark named ${unknown}; they are ${Object.keys(PARTS).join(', ')}`);
  process.exit(64);
}
for (const name of names) await (await PARTS[name]()).measure();

export {};
