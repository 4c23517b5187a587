// Starts the bundle that `npm run build` makes from tools/commands/cli.ts.
//
// Parsing the bundle would take longer than running a small image, so the build keeps V8's bytecode beside it. Any
// other version of Node refuses that, and parses as usual.

const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const bundle = join(__dirname, '..', 'dist', 'svm.cjs');
// Loading bytecode takes time too, so running an image has a cache with only what that needs.
const isImageRun = process.argv[2] === 'run' && process.argv.some((argument) => argument.endsWith('.svm'));
const cache = join(__dirname, '..', 'dist', isImageRun ? 'run.cache' : 'all.cache');

module.exports = function launch(...command) {
  if (!existsSync(bundle)) {
    console.error(`svm: not built yet; run 'npm run build' in ${join(__dirname, '..')}`);
    process.exitCode = 70;
    return;
  }
  const source = readFileSync(bundle, 'latin1');
  // Both files start with the same line, which holds a hash of the code.
  const stamp = source.slice(0, source.indexOf('\n'));
  const saved = existsSync(cache) ? readFileSync(cache) : undefined;
  const cachedData = saved?.toString('latin1', 0, stamp.length) === stamp ? saved.subarray(stamp.length) : undefined;
  const loaded = {};
  new Script(source, { filename: bundle, cachedData }).runInThisContext()(loaded, require, bundle);
  loaded.exports.main([...command, ...process.argv.slice(2)]);
};
