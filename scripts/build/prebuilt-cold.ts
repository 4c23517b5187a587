// Makes a bundle hold the bytes of the cold interpreter, in place of the code that writes them.

import type { Plugin } from 'esbuild';
import { coldModule } from '../../interpreters/fast/cold/module.ts';

export const prebuiltCold: Plugin = {
  name: 'prebuilt-cold',
  setup(bundler) {
    bundler.onLoad({ filter: /interpreters[\\/]fast[\\/]cold[\\/]module\.ts$/ }, () => ({
      contents: `export const coldModule = () => new Uint8Array([${coldModule()}]);`,
    }));
  },
};
