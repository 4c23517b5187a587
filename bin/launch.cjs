// Starts the bundle that `npm run build` makes from tools/cli.ts.

const { existsSync } = require('node:fs');
const { join } = require('node:path');

const bundle = join(__dirname, '..', 'dist', 'svm.cjs');

module.exports = function launch(...command) {
  if (existsSync(bundle)) {
    require(bundle).main([...command, ...process.argv.slice(2)]);
  } else {
    console.error(`svm: not built yet; run 'npm run build' in ${join(__dirname, '..')}`);
    process.exitCode = 70;
  }
};
