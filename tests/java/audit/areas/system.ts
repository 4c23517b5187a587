import type { Area } from '../area.ts';

export const system: Area = {
  name: 'system',
  owns: /^java\.lang\.(Throwable|StackTraceElement|\w*Thread\w*|System|Runtime)(\$|$)|(Exception|Error)$|^(java|sun)\.security\.|^jdk\.internal\.misc\.(VM|CDS)$/,
  isPending: true,
};
