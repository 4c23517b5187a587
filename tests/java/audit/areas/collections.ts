import type { Area } from '../area.ts';

export const collections: Area = {
  name: 'collections',
  owns: /^java\.util\.|^jdk\.internal\./,
  isPending: true,
};
