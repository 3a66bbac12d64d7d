import * as fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { OutputFolder } from '../../../src/publish/output/output-folder.ts';
import { temporaryFolder, writeFiles } from '../../support/command.ts';
import { filesIn } from '../../support/folder.ts';

vi.mock('node:fs', { spy: true });
const realFs = await vi.importActual<typeof fs>('node:fs');
afterEach(() => void vi.resetAllMocks());

const OLD = { 'index.html': 'old', 'a/same.html': 'same', 'a/changed.html': 'old', 'gone/page.html': 'old' };
const NEW = { 'index.html': 'new', 'a/same.html': 'same', 'a/changed.html': 'new', 'b/added.html': 'new' };

function build(out: string, files: Record<string, string>) {
  const folder = new OutputFolder(out);
  try {
    for (const [path, text] of Object.entries(files)) folder.write(path, text);
    return folder.commit();
  } finally {
    folder.discard();
  }
}

function siteIn(out: string) {
  const { 'tparam-files.json': _, ...files } = filesIn(out);
  return files;
}

function oldSite(foreign = {}) {
  const out = join(temporaryFolder(), 'site');
  build(out, OLD);
  writeFiles(out, foreign);
  return out;
}

/** Makes the call of that number, from 0, fail. */
function failAt(name: 'renameSync' | 'writeFileSync' | 'accessSync', call: number, code: string) {
  let calls = 0;
  vi.mocked(fs[name]).mockImplementation((...args) => {
    if (calls++ === call) throw Object.assign(new Error(code), { code });
    return Reflect.apply(realFs[name], realFs, args);
  });
}

describe.each([
  ['a folder of its own', {}],
  ['a shared folder', { CNAME: 'docs.example', 'gone/notes.txt': 'mine', '.git/HEAD': 'ref' }],
])('in %s', (_, foreign) => {
  it('replaces changed files, removes stale ones and touches no other', () => {
    const out = oldSite(foreign);
    const { ino, mtimeMs } = fs.statSync(join(out, 'a/same.html'));
    expect(build(out, NEW)).toEqual({ written: 3, unchanged: 1, removed: 1 });
    expect(siteIn(out)).toEqual({ ...NEW, ...foreign });
    expect(fs.statSync(join(out, 'a/same.html'))).toMatchObject({ ino, mtimeMs });
    expect(fs.existsSync(join(out, 'gone'))).toBe('CNAME' in foreign);
    expect(fs.readdirSync(join(out, '..'))).toEqual(['site']);
  });

  it.each([0, 1, 2, 3, 4])('keeps the previous site when the disk fills up at write %i', (call) => {
    const out = oldSite(foreign);
    const before = filesIn(out);
    vi.mocked(fs.writeFileSync).mockImplementation((...args) => {
      if (call-- <= 0) throw Object.assign(new Error('full'), { code: 'ENOSPC' });
      realFs.writeFileSync(...args);
    });
    expect(() => build(out, NEW)).toThrow(`cannot write to ${out}: the disk is full (ENOSPC)`);
    expect(filesIn(out)).toEqual(before);
    expect(fs.readdirSync(join(out, '..'))).toEqual(['site']);
  });

  it.each([0, 1, 2, 3, 4])('goes on after a commit that was cut short at rename %i', (call) => {
    const out = oldSite(foreign);
    failAt('renameSync', call, 'EIO');
    try {
      build(out, NEW);
    } catch (error) {
      expect(String(error)).toContain('the disk reported a fault');
      expect(Object.keys(siteIn(out))).toEqual(expect.arrayContaining(['index.html', 'a/same.html', 'a/changed.html']));
    }
    vi.resetAllMocks();
    build(out, { 'index.html': 'third' });
    expect(siteIn(out)).toEqual({ 'index.html': 'third', ...foreign });
  });
});

it.each([
  ['b/added.html', 'tparam did not write it'],
  ['index.html', 'it has been changed since tparam wrote it'],
])("refuses to overwrite somebody's %s", (path, cause) => {
  const out = oldSite({ [path]: 'mine' });
  const before = filesIn(out);
  expect(() => build(out, NEW)).toThrow(`will not overwrite ${join(out, path)}: ${cause}`);
  expect(filesIn(out)).toEqual(before);
});

it('keeps a stale page that somebody has edited, and never adopts a file that happens to match', () => {
  const out = oldSite({ 'gone/page.html': 'mine', 'b/added.html': 'new' });
  build(out, NEW);
  build(out, {});
  expect(siteIn(out)).toEqual({ 'gone/page.html': 'mine', 'b/added.html': 'new' });
});

it('does not write through a symbolic link', () => {
  const out = oldSite({ '../secret': 'old' });
  fs.rmSync(join(out, 'index.html'));
  fs.symlinkSync('../secret', join(out, 'index.html'));
  expect(() => build(out, NEW)).toThrow('will not overwrite');
});

it('knows its files after Git has changed their line ends', () => {
  const out = join(temporaryFolder(), 'site');
  build(out, { 'a.html': 'one\ntwo\n', 'b.html': 'x\n' });
  writeFiles(out, { 'a.html': 'one\r\ntwo\r\n', 'b.html': 'x\r\n' });
  build(out, { 'a.html': 'three\n' });
  expect(siteIn(out)).toEqual({ 'a.html': 'three\n' });
});

it('puts back a site that a killed build had set aside', () => {
  const out = oldSite();
  const staging = join(out, '../.site.tparam-staging');
  fs.mkdirSync(staging);
  fs.renameSync(out, join(staging, 'previous'));
  new OutputFolder(out).discard();
  expect(siteIn(out)).toEqual(OLD);
});

it.runIf(process.platform === 'linux')('takes over from a dead build whose process id is in use again', () => {
  const out = oldSite({ '../.site.tparam-staging/pid': `${process.ppid} 1` });
  expect(build(out, NEW).written).toBe(3);
});

it('gives up when a folder on the way cannot be made', () => {
  const parent = temporaryFolder();
  vi.mocked(fs.mkdirSync).mockImplementation(() => {
    throw Object.assign(new Error('refused'), { code: 'ENOENT' });
  });
  expect(() => build(join(parent, 'x/y/site'), NEW)).toThrow('the folder cannot be made');
  expect(vi.mocked(fs.mkdirSync).mock.lastCall).toEqual([join(parent, 'x')]);
});

it('lets one build at a time write to a folder', () => {
  const out = oldSite();
  const first = new OutputFolder(out);
  expect(() => new OutputFolder(out)).toThrow('another build is writing to');
  first.discard();
  expect(build(out, NEW).written).toBe(3);
});

it('names the cause when the folder cannot be used', () => {
  const out = oldSite();
  expect(() => build(join(out, 'index.html'), NEW)).toThrow('it is a file, not a folder');
  expect(() => build(join(out, 'index.html/x'), NEW)).toThrow('a file stands where a folder is needed');
  expect(() => build(out, { '../x': '' })).toThrow('it is outside the site');
  expect(() => build(out, { 'x.html': '', 'X.html': '' })).toThrow('two files of the site');
  failAt('accessSync', 0, 'EACCES');
  expect(() => build(out, NEW)).toThrow(`cannot write to ${out}: there is no write access`);
});

it.each([
  ['{"formatVersion": 2}', 'has format version 2, and this tparam reads up to 1'],
  ['{"formatVersion": 1, "files": {"../x": "0"}}', 'names ../x, which is outside the site'],
  ['[]', 'is not a tparam file list'],
  ['{', 'cannot read'],
])('refuses the file list %s', (text, message) => {
  expect(() => build(oldSite({ 'tparam-files.json': text }), NEW)).toThrow(message);
});
