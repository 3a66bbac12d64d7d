import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const filesAt = (path) =>
  statSync(path).isDirectory()
    ? readdirSync(path)
        .sort()
        .flatMap((name) => filesAt(join(path, name)))
    : [path];

/** Runs a slow step of the build, unless its inputs are as they were when it last ran. */
export async function whenChanged(name, inputs, step) {
  const hash = createHash('sha1');
  for (const file of ['package-lock.json', ...inputs].flatMap(filesAt)) hash.update(file).update(readFileSync(file));
  const stamp = hash.digest('hex');
  const record = `dist/.stamps/${name}`;
  if (existsSync(record) && readFileSync(record, 'utf8') === stamp) return;
  await step();
  mkdirSync('dist/.stamps', { recursive: true });
  writeFileSync(record, stamp);
}
