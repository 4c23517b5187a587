import type { Area } from '../area.ts';

export const io: Area = {
  name: 'io',
  owns: /^(java|sun)\.n?io\.|^java\.util\.Scanner|^jdk\.internal\.(misc\.(InternalLock|Unsafe|ScopedMemoryAccess)|util\.ByteArray)$/,
  isPending: true,
};
