// Lets tests run the source at the speed of the shipped bundle.
//
// Vitest's module runner makes a call of every use of an imported name, and cannot inline a const enum from another
// file, so engines and translators run several times slower under it. This plugin bundles the source afresh for each
// run, with every file as an entry point, and sends the tests' imports to the result, which Node loads by itself.

import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Plugin as BundlerPlugin, build } from 'esbuild';
import type { Plugin } from 'vitest/config';
import { ROOT } from '../../tools/host/paths.ts';

const SOURCE_FOLDERS = ['src', 'library-gen', 'translator', 'interpreters', 'tools'];
/** Within the checkout, so that the bundle finds node_modules. */
const BUNDLES = join(ROOT, 'build', 'test-bundles');

/** A file that asks where it is hears of its source, not of the bundle. */
const keepingPlaces: BundlerPlugin = {
  name: 'keeping-places',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replaceAll('import.meta.url', JSON.stringify(pathToFileURL(path))),
      loader: 'ts',
    }));
  },
};

export function bundledSource(): Plugin {
  const sources = SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
      .filter((name) => /(?<!\.d)\.ts$/.test(name))
      .map((name) => join(ROOT, folder, name)),
  );
  let bundle: string | undefined;
  return {
    name: 'bundled-source',
    enforce: 'pre',
    config: () => ({ test: { server: { deps: { external: [/\/build\/test-bundles\//] } } } }),

    async configureVitest({ vitest }) {
      // A watcher must see each edit, which the module runner does.
      if (vitest.config.watch) return;
      mkdirSync(BUNDLES, { recursive: true });
      const outdir = mkdtempSync(join(BUNDLES, 'run-'));
      process.once('exit', () => rmSync(outdir, { recursive: true, force: true }));
      await build({
        entryPoints: sources,
        outbase: ROOT,
        outdir,
        bundle: true,
        splitting: true,
        format: 'esm',
        platform: 'node',
        target: 'node20',
        packages: 'external',
        sourcemap: 'inline',
        sourcesContent: false,
        plugins: [keepingPlaces],
      });
      bundle = outdir;
    },

    resolveId(name, importer) {
      if (!bundle || !importer || !name.startsWith('.')) return undefined;
      const source = resolve(dirname(importer), name);
      return sources.includes(source) ? join(bundle, relative(ROOT, source)).replace(/\.ts$/, '.js') : undefined;
    },
  };
}
