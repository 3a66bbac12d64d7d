import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { PagefindProcess } from '../../src/search/pagefind-process.ts';
import { InputError } from '../../src/support/errors.ts';
import { runTparam, temporaryFolder } from '../support/command.ts';

afterEach(() => vi.unstubAllEnvs());

function fakeBinary(script: string): string {
  const path = join(temporaryFolder({ pagefind: script }), 'pagefind');
  chmodSync(path, 0o755);
  return path;
}

/** A service that answers as Pagefind does, but for one type of request. */
const answering = (type: string, reply: object) => `#!${process.execPath}
process.stdin.on('data', (text) => {
  const { message_id, payload } = JSON.parse(Buffer.from(String(text), 'base64'));
  const usual = { type: payload.type === 'AddFile' ? 'IndexedFile' : payload.type, index_id: 0 };
  const message = { message_id, payload: payload.type === '${type}' ? ${JSON.stringify(reply)} : usual };
  process.stdout.write(Buffer.from(JSON.stringify(message)).toString('base64') + ',');
});`;

test.each([
  ['exited with code 3 before the full-text index was done: no libc', '#!/bin/sh\necho no libc >&2; exit 3'],
  ['was ended by SIGKILL before the full-text index was done; it may have run out', '#!/bin/sh\nkill -9 $$'],
  ['does not answer as Pagefind does', '#!/bin/sh\necho "Usage: other"; exec cat >/dev/null'],
  ['does not answer as Pagefind does', answering('NewIndex', { type: 'Other' })],
  ['could not make the full-text index: bad page', answering('AddFile', { type: 'Error', message: 'bad page' })],
  ['gave no files', answering('GetFiles', { type: 'GetFiles', files: [] })],
  ['gave no files', answering('GetFiles', { type: 'GetFiles' })],
])('says that it %s', async (cause, script) => {
  vi.stubEnv('PAGEFIND_BINARY_PATH', fakeBinary(script));
  const pagefind = new PagefindProcess();
  const makeIndex = async () => {
    const index = await pagefind.createIndex(1);
    await pagefind.addPage(index, { url: 'a.html', content: '' });
    await pagefind.getFiles(index);
  };
  const error = await makeIndex().catch((thrown: unknown) => thrown);
  pagefind.stop();
  expect(error).toBeInstanceOf(InputError);
  expect(String(error)).toContain(cause);
});

test('a build without the binary prints one line, and no stack', async () => {
  const cwd = temporaryFolder({ 'a.hpp': 'struct a {};' });
  const run = await runTparam(['build', '-q', 'a.hpp'], { cwd, env: { PAGEFIND_BINARY_PATH: join(cwd, 'gone') } });
  expect(run.status).toBe(2);
  expect(run.stderr).toMatch(/^tparam: error: cannot start Pagefind at .*gone: there is no such file; .*\n$/);
});
