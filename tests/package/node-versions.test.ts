import { spawn } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, beforeAll, expect, onTestFinished, test } from 'vitest';
import { PROJECT_ROOT, runProgram, temporaryFolder, TPARAM } from '../support/command.ts';

/** Enough pages for rendering to use a second thread. */
const functions = Array.from(
  { length: 220 },
  (_, n) => `/// Step ${n}.\ntemplate <class T> void step${n}(T& t) { t.go(); }`,
);
const cwd = temporaryFolder({
  'include/walk/walk.hpp': `#pragma once\nnamespace walk {\n${functions.join('\n')}\n}\n`,
  'README.md': '# Walk\n\n```cpp\nwalk::step1(dog);\n```\n\n\\f$x^2\\f$\n\n\\dot\ndigraph { a -> b }\n\\enddot\n',
});

/** conda-forge builds Node from source. Without micromamba, npm has a repackaged one. */
async function installNode(major: number) {
  if (process.versions.node.startsWith(`${major}.`)) return process.execPath;
  const folder = join(temporaryFolder(), 'node');
  const hasMamba = (await runProgram('sh', ['-c', 'command -v micromamba'])).status === 0;
  const { status, stderr } = hasMamba
    ? await runProgram('micromamba', [
        'create',
        '-qy',
        '-p',
        folder,
        '--override-channels',
        '-c',
        'conda-forge',
        `nodejs=${major}`,
      ])
    : await runProgram('npm', ['install', '--prefix', folder, `node@${major}`]);
  expect(status, stderr).toBe(0);
  return join(folder, hasMamba ? 'bin/node' : 'node_modules/node/bin/node');
}

async function buildWith(node: string) {
  const out = temporaryFolder();
  const { status, stderr } = await runProgram(node, [TPARAM, 'build', '--quiet', '--out', out], { cwd });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const files = readdirSync(out, { recursive: true, encoding: 'utf8' });
  expect(files).toContain('pagefind/pagefind.js');
  const written = files.filter((name) => /\.html$|^model\.json$/.test(name));
  return Object.fromEntries(written.map((name) => [name, readFileSync(join(out, name), 'utf8')]));
}

let expected;
beforeAll(async () => void (expected = await buildWith(process.execPath)));

describe.each([20, 22, 24])('on Node %i', (major) => {
  let node: string;
  beforeAll(async () => {
    node = await installNode(major);
    expect((await runProgram(node, ['--version'])).stdout).toMatch(`v${major}.`);
  });

  test('the command builds the same site, with no warning from Node', async () => {
    expect(Object.keys(expected).length).toBeGreaterThan(220);
    expect(await buildWith(node)).toEqual(expected);
  });

  test('the API reads the library', async () => {
    const script = `const { extract } = await import(process.argv[1]); console.log((await extract()).model.symbols.length);`;
    const api = join(PROJECT_ROOT, 'dist/index.js');
    expect(await runProgram(node, ['--input-type=module', '-e', script, api], { cwd })).toMatchObject({
      stdout: '221\n',
      stderr: '',
    });
  });

  test('the preview serves a page', async () => {
    const server = spawn(node, [TPARAM, 'serve', '--port', '0'], { cwd });
    onTestFinished(() => void server.kill());
    let printed = '';
    for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (printed += text));
    await expect.poll(() => printed, { timeout: 200_000 }).toMatch(/http:\/\/\S+\//);
    const page = await fetch(`${/http:\/\/\S+\//.exec(printed)![0]}api/walk/step7.html`);
    expect(await page.text()).toContain('Step 7.');
  });
});
