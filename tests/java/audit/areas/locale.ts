import type { Area } from '../area.ts';

export const locale: Area = {
  name: 'locale',
  owns: /^java\.(text|time)\.|^java\.util\.(Locale|Format|Currency|DecimalDigits)|^sun\.(util|text)\./,
  isPending: true,
};
