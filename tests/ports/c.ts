// Builds of the C port, each made once in a run of the tests, and a way to make requests of a host.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { resolveProvided } from '../../interpreters/provided.ts';
import { encodeImage } from '../../src/image.ts';
import { answersIn, type Request, relayFor, spell } from '../../tools/conform/services/relay.ts';
import { ROOT } from '../../tools/host/paths.ts';
import { standardLibrary } from '../../tools/pipeline/library.ts';
import { command, requireTool, succeed } from '../support/commands.ts';
import { lastingFolder, once } from '../support/shared.ts';

export const C_PORT = join(ROOT, 'interpreters', 'c');

/** With no computed goto, and words read a byte at a time, as another compiler would build it. */
export const STANDARD_C = 'CFLAGS=-O2 -U__BYTE_ORDER__';

/** Gives the path of svm-c, as made with these variables. */
export const svmC = (...variables: string[]): string =>
  once(['svm-c', variables], () => {
    requireTool('cc', 'gcc');
    const folder = lastingFolder();
    succeed(requireTool('make', 'make'), ['-C', C_PORT, `BUILD=${folder}`, ...variables]);
    return join(folder, 'svm-c');
  });

/** The host holds a gigabyte until it exits and the core allocates nothing, so to search for leaks only takes time. */
export const SANITIZING = { ASAN_OPTIONS: 'detect_leaks=0' };

/** The path of the kit's relay, an image that makes the requests that its input spells. */
export const relayImage = (): string =>
  once(['relay'], () => {
    const path = join(lastingFolder(), 'relay.svm');
    writeFileSync(path, encodeImage(relayFor(standardLibrary(), resolveProvided('fast'))));
    return path;
  });

/** Runs a command that ends in the relay, and gives what came of the requests. */
export function ask([program, ...args]: string[], requests: Request[], options = {}) {
  const input = Buffer.from(requests.map(spell).join(''));
  const { output, errors, status } = command(program, [...args, relayImage()], {
    input,
    encoding: 'buffer',
    ...options,
  });
  return { answers: answersIn(output, requests).answers, errors: String(errors), status };
}
