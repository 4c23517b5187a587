// How a front end reports what its result depends on, so that the pipeline can tell later whether it still holds.

export interface FileStatus {
  readonly size: number;
  isFile(): boolean;
  isDirectory(): boolean;
}

export interface FolderEntry {
  readonly name: string;
  isDirectory(): boolean;
  isSymbolicLink(): boolean;
}

/** It must be told of every look at the user's files, with the very answer that was used. */
export interface Witness {
  sawContent(path: string, bytes: Uint8Array): void;
  /** Of what a path leads to, if there is anything. */
  sawStatus(path: string, status: FileStatus | undefined): void;
  /**
   * There are no entries if the folder cannot be listed. Only those count that match `matters`, where the name of a
   * folder ends in a slash.
   */
  sawEntries(folder: string, entries: readonly FolderEntry[] | undefined, matters: RegExp): void;
  sawRealPath(path: string, realPath: string): void;
  /** The result depends on something that cannot be reported, and so must not be kept. */
  lostTrack(): void;
}
