// Names a content by its SHA-256.

import { createHash } from 'node:crypto';

export const DIGEST_BYTES = 32;

export function digest(...parts: (string | Uint8Array)[]): Buffer {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part);
  return hash.digest();
}
