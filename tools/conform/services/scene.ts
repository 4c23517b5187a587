// The *scene* is what a port is granted, and what lies around that. It is set again for each conversation.

import { existsSync, mkdirSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const VARIABLE = 'SVM_KIT=é=1';

const FILES: Readonly<Record<string, string>> = {
  'folder/old': 'abcdef',
  'folder/inner/é': 'e',
  'readonly/kept': 'kept',
  'outside/secret': 'secret',
};

export class Scene {
  readonly root: string;

  constructor(parent: string) {
    this.root = join(realpathSync(parent), 'scene');
    // A command that is granted a folder may refuse to start without it.
    for (const name of ['folder', 'readonly']) mkdirSync(this.path(name), { recursive: true });
  }

  /** What each stands for in a command. */
  get placeholders(): Readonly<Record<string, string>> {
    return { '{folder}': this.path('folder'), '{readonly}': this.path('readonly'), '{variable}': VARIABLE };
  }

  /** It keeps any `..` in the name. */
  path(name: string): string {
    return `${this.root}/${name}`;
  }

  set(): void {
    rmSync(this.root, { recursive: true });
    for (const [name, text] of Object.entries(FILES)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), text);
    }
    const links = {
      near: 'inner/../old',
      circle: 'circle',
      up: '..',
      relative: '../outside/secret',
      absolute: this.path('outside/secret'),
      dangling: '../outside/new',
      across: '../readonly/kept',
    };
    for (const [name, text] of Object.entries(links)) symlinkSync(text, this.path(`folder/${name}`));
  }

  /** Null if there is no such file. */
  content(name: string): string | null {
    return existsSync(this.path(name)) ? readFileSync(this.path(name), 'utf8') : null;
  }
}
