// The numbers in requests, for C and for Java.

import * as GROUPS from '../../src/requests.ts';

const NOTICE = 'Made from src/requests.ts by `npm run generate`. docs/outside.md says what they mean.';

const capitals = (name: string): string => name.replace(/(?<=.)[A-Z]/g, '_$&').toUpperCase();

function eachGroup(write: (group: string, members: [string, number][]) => string): string[] {
  const groups = Object.entries(GROUPS).sort(([a], [b]) => a.localeCompare(b));
  return groups.map(([group, members]) => write(group, Object.entries(members)));
}

export function cRequests(): string {
  const enums = eachGroup((group, members) => {
    const lines = members.map(([name, value]) => `  SVM_${capitals(group)}_${capitals(name)} = ${value}`);
    return `enum {\n${lines.join(',\n')}\n};\n`;
  });
  return [`/* ${NOTICE} */\n#ifndef SVM_REQUESTS_H\n#define SVM_REQUESTS_H\n`, ...enums, '#endif\n'].join('\n');
}

export function javaRequests(): string {
  const interfaces = eachGroup((group, members) => {
    const lines = members.map(([name, value]) => `        int ${capitals(name)} = ${value};\n`);
    return `    interface ${group} {\n${lines.join('')}    }\n`;
  });
  return `package java.svm;\n\n/** ${NOTICE} */\npublic interface Requests {\n${interfaces.join('\n')}}\n`;
}
