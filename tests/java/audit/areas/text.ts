import type { Area } from '../area.ts';

export const text: Area = {
  name: 'text',
  owns: /^java\.(lang|math)\.|^java\.util\.regex\.|^jdk\.internal\.math\./,
  isPending: true,
};
