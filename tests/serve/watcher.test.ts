import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Watcher } from '../../src/serve/watcher.ts';
import { temporaryFolder, writeFiles } from '../support/command.ts';

async function watched(folder: string) {
  const seen: string[] = [];
  const faults: unknown[] = [];
  const watcher = new Watcher(
    [folder],
    (paths) => seen.push(...paths),
    (fault) => faults.push(fault),
  );
  onTestFinished(() => watcher.close());
  await watcher.ready;
  const reported = (path: string) => expect.poll(() => seen, { timeout: 20_000, interval: 10 }).toContain(path);
  return { seen, faults, reported };
}

test('starts among links that form loops, and follows one that leads elsewhere', async () => {
  const top = temporaryFolder({ 'in/a/a.h': '', 'in/b/b.h': '', 'other/o.h': '' });
  const links = {
    'in/a/up': '..',
    'in/a/same': '.',
    'in/top': '..',
    'in/a/b': '../b',
    'in/b/a': '../a',
    'in/self': 'self',
    'in/o': '../other',
  };
  for (const [link, target] of Object.entries(links)) symlinkSync(target, join(top, link));
  const { reported, faults } = await watched(join(top, 'in'));
  writeFiles(top, { 'in/a/a.h': 'changed', 'other/o.h': 'changed' });
  await reported(join(top, 'in/a/a.h'));
  await reported(join(top, 'in/o/o.h'));
  expect(faults).toEqual([]);
});

test.each(['in/sub', 'in'])('still sees %s after it is deleted and at once made again', async (folder) => {
  const top = temporaryFolder({ 'in/sub/deep/a.h': '' });
  const { seen } = await watched(join(top, 'in'));
  for (let round = 0; round < 6; round++) {
    seen.length = 0;
    rmSync(join(top, folder), { recursive: true });
    writeFiles(top, { 'in/sub/deep/a.h': `${round}` });
    await expect.poll(() => seen.some((path) => !path.endsWith('.h')), { timeout: 20_000 }).toBe(true);
    const name = `in/sub/deep/new${round}.h`;
    // A file that comes while the watches start again is reported as its folder, so it is saved until it is named.
    const saved = () => (writeFiles(top, { [name]: '' }), seen);
    await expect.poll(saved, { timeout: 20_000, interval: 100 }).toContain(join(top, name));
  }
});
