import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';
import config from './vitest.config.ts';

/** A test that starts a program or a browser, reads a real library or fuzzes. */
const SLOW =
  /support\/(browser|examples|scenario)|run(Tparam|Program)|startTparam|child_process|\/usr\/include|Compiler|\bfc\.|'typescript'/;

const quick = readdirSync('tests', { recursive: true, encoding: 'utf8' })
  .map((name) => `tests/${name}`)
  .filter((path) => path.endsWith('.test.ts') && !SLOW.test(readFileSync(path, 'utf8')));

export default defineConfig({ ...config, test: { ...config.test, include: quick, isolate: false } });
