import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Ajv } from 'ajv';
import { beforeAll, describe, expect, test } from 'vitest';
import { PROJECT_ROOT, runTparam, temporaryFolder } from '../support/command.ts';
import { interfaceOf } from './interface-of.ts';

const RELEASED = join(PROJECT_ROOT, 'tests/fixtures/released/1');
const read = (...path: string[]) => readFileSync(join(...path), 'utf8');
const oldModel = JSON.parse(read(RELEASED, 'model.json'));

function filesIn(folder: string) {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const files = names.filter((name) => statSync(join(folder, name)).isFile());
  return new Map(files.map((name) => [name, readFileSync(join(folder, name), 'latin1')]));
}

test('every command, flag, configuration key, model field and export is still there', () => {
  const today = new Set(interfaceOf(PROJECT_ROOT));
  const released = read(RELEASED, 'interface.txt').trim().split('\n');
  expect(released.filter((name) => !today.has(name))).toEqual([]);
});

test('a released model fits the schema of today', () => {
  const validate = new Ajv({ strict: false }).compile(JSON.parse(read(PROJECT_ROOT, 'dist/model.schema.json')));
  validate(oldModel);
  expect(validate.errors).toBeNull();
});

test('a recorded figure is still shown when its headers are now included by other names', async () => {
  const { stdout, stderr } = await runTparam(['extract'], { cwd: join(RELEASED, 'figures') });
  expect(JSON.parse(stdout).headers).toContainEqual(expect.objectContaining({ file: 'grid/twice.hpp' }));
  expect(stderr).not.toContain('unchecked-example');
});

describe('a project set up with the released version', () => {
  const cwd = temporaryFolder();
  const published = temporaryFolder();
  let before: Map<string, string>;

  beforeAll(async () => {
    cpSync(join(RELEASED, 'project'), cwd, { recursive: true });
    execFileSync('tar', ['-xzf', join(RELEASED, 'published.tar.gz'), '-C', published]);
    before = filesIn(join(published, '1.0'));
    const { status, stderr } = await runTparam(['build', '--out', published, '--as-version', '2.0'], { cwd });
    expect(status, stderr).toBe(0);
  });

  test('its baseline still covers its faults', async () => {
    const { status, stderr } = await runTparam(['check', '--strict'], { cwd });
    expect(status, stderr).toBe(0);
    expect(stderr).toContain('the baseline holds');
  });

  test('its recorded example result is shown, with no compiler', () => {
    expect(read(published, '2.0', oldModel.guides.find(({ url }) => url.includes('firing')).url)).toContain(
      'pots in the batch: 1',
    );
  });

  test('diff finds no break between its stored model and its unchanged headers', async () => {
    const { status, stdout } = await runTparam(['diff', join(RELEASED, 'model.json'), join(published, '2.0')], { cwd });
    expect(status, stdout).toBe(0);
  });

  test('the new version joins the published one, which stays as it is', () => {
    expect(filesIn(join(published, '1.0'))).toEqual(before);
    expect(JSON.parse(read(published, 'versions.json'))).toMatchObject({ latest: '2.0', versions: ['2.0', '1.0'] });
  });

  test('each page is still at its address, or redirects from there to a page', () => {
    const pages = [...before.keys()].filter((name) => name.endsWith('.html'));
    const leadsNowhere = (page: string) => {
      if (!existsSync(join(published, 'latest', page))) return true;
      const [, target] = /http-equiv="refresh" content="0; ?url=([^"#]*)/.exec(read(published, 'latest', page)) ?? [];
      return target !== undefined && leadsNowhere(posix.join(posix.dirname(page), decodeURIComponent(target)));
    };
    expect(pages.length).toBeGreaterThan(30);
    expect(pages.filter(leadsNowhere)).toEqual([]);
  });

  test('each symbol keeps its id and its address', () => {
    const { symbols } = JSON.parse(read(published, '2.0/model.json'));
    expect(symbols).toEqual(
      expect.arrayContaining(oldModel.symbols.map(({ id, url }) => expect.objectContaining({ id, url }))),
    );
  });
});
