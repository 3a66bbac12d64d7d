import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { DiagnosticLog } from '../../src/config/diagnostic-log.ts';
import { defaultOptions } from '../../src/config/options.ts';
import { extractLibrary } from '../../src/pipeline/extract.ts';
import { Preview } from '../../src/serve/preview.ts';
import { Readings } from '../../src/serve/readings.ts';
import { loadRenderer } from '../../src/site/load-renderer.ts';
import { temporaryFolder, writeFiles } from '../support/command.ts';

const header = (member: string) => `/// Has \\strange and \\ref gone.
/// \\include sample.txt
/// \\odd
struct box {};
/// Uses a \\ref box. \\odd
template <class T> void use(T ${member}_owner) { ${member}_owner.${member}(); }`;

function project() {
  const folder = temporaryFolder({ 'include/a.hpp': header('open'), 'include/sample.txt': 'first' });
  const options = { ...defaultOptions(folder), inputs: [join(folder, 'include')] };
  const log = Object.assign(new DiagnosticLog(options), { finish() {} });
  return { folder, options, log, readings: new Readings(log, loadRenderer()) };
}

test('a partial reading shows the edit and no stale requirement, and says what is to come', async () => {
  const { folder, options, readings } = project();
  const page = async () => String((await readings.reply('api/use.html')).body).replace(/<[^>]*>/g, '');
  await readings.read(options);
  expect(await page()).toContain('.open()');
  writeFiles(folder, { 'include/a.hpp': header('shut') });
  const { finish } = readings.readPartially(options);
  expect(await page()).toMatch(/shut_owner[^]*still to come/);
  expect(await page()).not.toMatch(/\.(open|shut)\(\)/);
  const awaited = ['api/use.html', 'assets/site.css', 'model.json', 'concepts.html'];
  expect(awaited.map((path) => readings.awaitsAnalysis(path))).toEqual([false, false, true, true]);
  await finish();
  expect(await page()).toContain('.shut()');
  expect(await page()).not.toContain('still to come');
});

test.each([
  ['code', { 'include/a.hpp': header('shut') }],
  ['an included file', { 'include/sample.txt': 'second' }],
  ['the target of a reference', { 'include/b.hpp': 'struct gone {};' }],
])('after an edit of %s, the model and the faults are those of a fresh reading', async (_, edit) => {
  const { folder, options, log, readings } = project();
  const before = structuredClone((await readings.read(options)).model);
  writeFiles(folder, edit);
  log.reset();
  const { model } = await readings.readPartially(options).finish();
  const fresh = new DiagnosticLog(options);
  expect(model).toEqual((await extractLibrary(options, fresh)).model);
  expect(model).not.toEqual(before);
  expect(log.diagnostics).toEqual(fresh.diagnostics);
});

test('a preview with a long analysis finishes it by itself, and at once for a request that needs it', async () => {
  const { folder, options, log } = project();
  log.stage = (name) =>
    void (name === 'find dependencies' && Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 80));
  const loaded = { options, settingsFiles: [] };
  const preview = await Preview.start({ ...loaded, reporter: log, reload: async () => (log.reset(), loaded) }, 0);
  onTestFinished(() => preview.close());
  const textOf = async (path: string) => String((await preview.reply(path)).body).replace(/<[^>]*>/g, '');
  const page = () => expect.poll(() => textOf('api/use.html'), { timeout: 60_000 });

  writeFiles(folder, { 'include/a.hpp': header('shut') });
  await page().toMatch(/shut_owner[^]*still to come/);
  expect(String((await preview.reply('model.json')).body)).toContain('.shut()');
  writeFiles(folder, { 'include/a.hpp': header('lock') });
  await page().toContain('.lock()');
});
