// Starts the scripts that `npm run build` makes; scripts/build/bundle.ts says which there are.
//
// Parsing a script would take longer than running a small image, so the build keeps V8's bytecode beside it. That
// suits only the Node that made it. Any other keeps bytecode of its own in the cache.

const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const ROOT = join(__dirname, '..');
const pathOf = (file) => join(ROOT, 'dist', file);

/** What a file of bytecode starts with. A script's first line holds a hash of its code. */
function labelOf(source, flags) {
  return `${source.slice(0, source.indexOf('\n'))} ${process.version} ${process.arch} ${flags}\n`;
}

function bytecodeOf(name, source) {
  if (name === 'bytecode') return undefined;
  const label = labelOf(source, [...process.execArgv, process.env.NODE_OPTIONS].join(''));
  const path = pathOf(`${name}.cache`);
  const built = existsSync(path) ? readFileSync(path) : undefined;
  if (built?.toString('latin1', 0, label.length) === label) return built.subarray(label.length);
  return process.argv.includes('--no-cache') ? undefined : load('bytecode').keptBytecode(source, label);
}

function load(name) {
  const filename = pathOf(`${name}.cjs`);
  const source = readFileSync(filename, 'latin1');
  const loaded = {};
  new Script(source, { filename, cachedData: bytecodeOf(name, source) }).runInThisContext()(
    loaded,
    require,
    filename,
    load,
  );
  return loaded.exports;
}

function launch(...command) {
  const args = [...command, ...process.argv.slice(2)];
  const name = args[0] === 'run' ? 'run' : 'svm';
  if (existsSync(pathOf(`${name}.cjs`))) {
    load(name).main(args);
  } else {
    console.error(`svm: not built yet; run 'npm run build' in ${ROOT}`);
    process.exitCode = 70;
  }
}

module.exports = { labelOf, launch, load };
