// Serves the playground's files on the loopback address, and nothing else.

import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, extname, join } from 'node:path';
import { UsageError } from '../../src/errors.ts';
import { encodeImage } from '../../src/image.ts';
import { encodeSymbols } from '../../src/symbol-file.ts';
import { decodeText } from '../../src/text.ts';
import { readInput } from '../host/files.ts';
import { PLAYGROUND } from '../host/paths.ts';
import { errorCode, explainSystemError } from '../host/system-errors.ts';
import { isAssemblyPath } from '../pipeline/file-kinds.ts';
import { loadProgram, type PipelineOptions } from '../pipeline/program.ts';

const LOOPBACK = '127.0.0.1';
const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.txt': 'text/plain',
};

/** Assembly stays editable, unless it includes files that the page could not reach. */
async function describe(path: string, options: PipelineOptions): Promise<string> {
  const name = basename(path);
  const text = isAssemblyPath(path) ? decodeText(readInput(path)) : undefined;
  if (text !== undefined && !/^\s*include\s/im.test(text)) return JSON.stringify({ name, text });
  const program = await loadProgram(path, options);
  const symbols = program.symbols();
  return JSON.stringify({
    name,
    image: [...encodeImage(program.code)],
    symbols: symbols && encodeSymbols(symbols, program.code),
  });
}

/** Gives the page's address. */
export async function serve(path: string | undefined, options: PipelineOptions & { port: number }): Promise<string> {
  const files = new Map<string, Uint8Array | string>(
    readdirSync(PLAYGROUND).map((name) => [`/${name}`, readFileSync(join(PLAYGROUND, name))]),
  );
  if (path !== undefined) files.set('/program.json', await describe(path, options));
  const server = createServer((request, response) => {
    const name = (request.url ?? '').replace(/\?.*/, '').replace(/^\/$/, '/index.html');
    // A page elsewhere could point a name of its own at this address, and so read the user's program.
    const isOurs = /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? '');
    const body = isOurs ? files.get(name) : undefined;
    const type = body === undefined ? TYPES['.txt'] : TYPES[extname(name)];
    response.writeHead(body === undefined ? (isOurs ? 404 : 403) : 200, {
      'content-type': type ? `${type}; charset=utf-8` : 'application/octet-stream',
      'cache-control': 'no-cache',
    });
    response.end(body ?? 'not found\n');
  });
  try {
    await new Promise<void>((resolve, reject) => server.once('error', reject).listen(options.port, LOOPBACK, resolve));
  } catch (error) {
    throw new UsageError(
      `cannot listen on port ${options.port}: ${errorCode(error) === 'EADDRINUSE' ? 'it is in use' : explainSystemError(error)}`,
    );
  }
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}
