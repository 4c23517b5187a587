// The numbers in requests, for C and for Java, and those in the layouts of embedded files and WASI, for Java.

import * as GROUPS from '../../src/requests.ts';
import * as LAYOUT from '../../translator/backend/embedded/layout.ts';
import * as WASI_LAYOUT from '../../translator/wasm/imports/layout.ts';

type Groups = Readonly<Record<string, Readonly<Record<string, number>>>>;

const NOTICE = 'Made from src/requests.ts by `npm run generate`. docs/outside.md says what they mean.';

const capitals = (name: string): string => name.replace(/(?<=.)[A-Z]/g, '_$&').toUpperCase();

function eachGroup(all: Groups, write: (group: string, members: [string, number][]) => string): string[] {
  const groups = Object.entries(all).sort(([a], [b]) => a.localeCompare(b));
  return groups.map(([group, members]) => write(group, Object.entries(members)));
}

export function cRequests(): string {
  const enums = eachGroup(GROUPS, (group, members) => {
    const lines = members.map(([name, value]) => `  SVM_${capitals(group)}_${capitals(name)} = ${value}`);
    return `enum {\n${lines.join(',\n')}\n};\n`;
  });
  return [`/* ${NOTICE} */\n#ifndef SVM_REQUESTS_H\n#define SVM_REQUESTS_H\n`, ...enums, '#endif\n'].join('\n');
}

export const javaRequests = (): string => javaConstants('java.svm', 'Requests', NOTICE, GROUPS);

export const javaLayout = (): string =>
  javaConstants('embedded', 'Layout', 'Made from translator/backend/embedded/layout.ts by `npm run generate`.', LAYOUT);

export const javaWasiLayout = (): string =>
  javaConstants('wasi', 'Layout', 'Made from translator/wasm/imports/layout.ts by `npm run generate`.', WASI_LAYOUT);

function javaConstants(home: string, type: string, notice: string, groups: Groups): string {
  const interfaces = eachGroup(groups, (group, members) => {
    const lines = members.map(([name, value]) => `        int ${capitals(name)} = ${value};\n`);
    return `    interface ${group} {\n${lines.join('')}    }\n`;
  });
  return `package ${home};\n\n/** ${notice} */\npublic interface ${type} {\n${interfaces.join('\n')}}\n`;
}
