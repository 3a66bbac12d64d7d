import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';
import config from './vitest.config.ts';

/** A test that starts a program or a browser, reads a real library or fuzzes. */
const SLOW =
  /support\/(browser|examples|scenario)|run(Tparam|Program)|startTparam|child_process|\/usr\/include|Compiler|\bfc\.|'typescript'/;

/** The quick tests share their modules, so a mock would come too late for one that another test has loaded. */
const MOCKS = /\bvi\.mock\(/;

const quick = readdirSync('tests', { recursive: true, encoding: 'utf8' })
  .map((name) => `tests/${name}`)
  .filter((path) => path.endsWith('.test.ts') && ![SLOW, MOCKS].some((kind) => kind.test(readFileSync(path, 'utf8'))));

export default defineConfig({ ...config, test: { ...config.test, include: quick, isolate: false } });
