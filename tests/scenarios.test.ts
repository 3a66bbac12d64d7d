import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { playScenario } from './support/scenario.ts';

const FOLDER = join(import.meta.dirname, 'fixtures/scenarios');

test.each(readdirSync(FOLDER).filter((name) => name.endsWith('.case')))('%s', (name) =>
  playScenario(readFileSync(join(FOLDER, name), 'utf8')),
);

test.each([
  ['-- a.txt --\none two\n-- expect --\nfile a.txt has | three'],
  ['-- a.txt --\none two\n-- expect --\nfile a.txt lacks | two'],
  ['-- a.txt --\none two\n-- expect --\nfile a.txt order | two | one'],
  ['-- a.txt --\none two\n-- expect --\n'],
])('a scenario that does not hold fails: %j', (text) => expect(playScenario(text)).rejects.toThrow());
