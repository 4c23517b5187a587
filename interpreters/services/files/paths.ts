// Follows a path, a name at a time. This is what keeps a program within its grants.
//
// The walk starts at a root that lies in memory, and reaches a disk only through a granted folder. `..` goes back to
// the folder that the walk came from, and a link's text is walked like any other path, so no disk is given either.

import { Limit, Status } from '../../../src/requests.ts';
import { refuse, utf8 } from '../messages.ts';
import { type Folder, ITSELF } from './folder.ts';

/** An entry, which need not exist. */
export interface Place {
  readonly folder: Folder;
  readonly name: string;
  /** Whether the path ended in a slash, and so can name only a folder. */
  readonly mustBeFolder: boolean;
  /** Absolute, and with no links. */
  readonly path: string;
}

export const namesIn = (path: string): string[] => path.split('/').filter((name) => name !== '');

export function checkPath(path: string): void {
  if (path === '') refuse(Status.notFound);
  // A character takes at most three bytes.
  const isOver = (text: string, limit: number): boolean => 3 * text.length > limit && utf8(text).length > limit;
  if (isOver(path, Limit.pathBytes) || namesIn(path).some((name) => isOver(name, Limit.nameBytes)))
    refuse(Status.nameTooLong);
}

/** Holds open the folders that it has entered, until it is released. */
export class Walk {
  private readonly entered: { folder: Folder; name: string }[] = [];
  private links = 0;

  constructor(private readonly root: Folder) {}

  /** The path is absolute. `follows` says whether its last name is followed if it is a link. */
  to(path: string, follows: boolean): Place {
    const ahead = namesIn(path).reverse();
    let mustBeFolder = path.endsWith('/');
    for (let name = ahead.pop(); name !== undefined; name = ahead.pop()) {
      if (name === '..') this.entered.pop()?.folder.release();
      if (name === '..' || name === ITSELF) continue;
      const isLast = ahead.length === 0;
      const found = isLast ? (follows ? this.here.readLink(name) : undefined) : this.here.enter(name);
      if (found === undefined) return this.place(name, mustBeFolder);
      if (typeof found === 'object') {
        this.entered.push({ folder: found, name });
        continue;
      }
      if (++this.links > Limit.links) refuse(Status.loop);
      if (found.startsWith('/')) this.release();
      mustBeFolder ||= isLast && found.endsWith('/');
      ahead.push(...namesIn(found).reverse());
    }
    return this.place(ITSELF, true);
  }

  release(): void {
    for (const { folder } of this.entered.splice(0)) folder.release();
  }

  private get here(): Folder {
    return this.entered.at(-1)?.folder ?? this.root;
  }

  private place(name: string, mustBeFolder: boolean): Place {
    const folder = this.here;
    const mounted = name === ITSELF ? undefined : folder.mountedAt(name);
    if (mounted) this.entered.push({ folder: mounted, name });
    const names = [...this.entered.map((each) => each.name), ...(mounted || name === ITSELF ? [] : [name])];
    return { folder: mounted ?? folder, name: mounted ? ITSELF : name, mustBeFolder, path: `/${names.join('/')}` };
  }
}
