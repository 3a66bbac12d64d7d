import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { extractLibrary } from '../../src/pipeline/extract.ts';
import { DiagnosticLog } from '../../src/config/diagnostic-log.ts';
import { defaultOptions } from '../../src/config/options.ts';
import { planOf } from '../../src/publish/site-plan.ts';
import { buildSite } from '../../src/publish/build-site.ts';
import { Drawing } from '../../src/publish/rendering/drawing.ts';
import { earlyOnesFirst } from '../../src/publish/rendering/early-pages.ts';
import { HeadStart } from '../../src/publish/rendering/head-start.ts';
import { SecondThread } from '../../src/publish/rendering/second-thread.ts';
import { sendSite, sendSources } from '../../src/publish/rendering/site-copy.ts';
import { FullTextIndex } from '../../src/search/full-text-index.ts';
import { loadRenderer } from '../../src/site/load-renderer.ts';
import { temporaryFolder } from '../support/command.ts';
import { libraryAt } from '../support/library.ts';

const machine = vi.hoisted(() => ({ cores: 1 }));
vi.mock('node:os', async (original) => ({ ...(await original()), availableParallelism: () => machine.cores }));

const library = libraryAt(['/usr/include/boost/mp11']);

async function digestsOf(library, cores) {
  machine.cores = cores;
  const out = join(temporaryFolder(), 'site');
  await buildSite(library, { out });
  return readFileSync(join(out, 'tparam-files.json'), 'utf8');
}

test('a site has the same bytes on one core as on two', async () => {
  const started = vi.spyOn(SecondThread.prototype, 'listen');
  expect(await digestsOf(library, 2)).toBe(await digestsOf(library, 1));
  expect(started).toHaveBeenCalledOnce();
});

test('the pages that the second thread draws are those of the first, and come in order', async () => {
  const plan = planOf(library);
  const renderer = loadRenderer();
  const thread = new SecondThread();
  let own = 0;
  const slow = {
    ...renderer,
    render: async (page, addresses) => {
      if (own++ === 0) await thread.next();
      return renderer.render(page, addresses);
    },
  };
  const drawing = new Drawing(plan.urls, { plan, renderer: slow, publication: {} });
  sendSources(thread, library);
  sendSite(thread, library, {});
  thread.tell({ type: 'queue', concepts: library.model.concepts, extraPages: [], queue: drawing.queue });
  drawing.shareWith(thread);
  const urls = [];
  for await (const { url, bytes } of drawing.pages()) {
    urls.push(url);
    expect(Buffer.from(bytes).toString(), url).toBe(await renderer.render(plan.page(url), plan.addresses));
  }
  thread.stop();
  expect(urls).toEqual(plan.urls);
  expect(own).toBeLessThan(urls.length);
});

describe('a head start', () => {
  /** Builds once the second thread has drawn the last page that it can draw ahead, and compares the site with that of one thread. */
  async function pagesKeptFor(folder) {
    machine.cores = 2;
    const watcher = new HeadStart();
    const indexed = vi.spyOn(FullTextIndex.prototype, 'add').mockClear();
    const options = { ...defaultOptions(folder), inputs: [folder] };
    const library = await extractLibrary(options, new DiagnosticLog(options), { watcher });
    const last = earlyOnesFirst(library.model, []).at(-1);
    const finish = vi.spyOn(watcher, 'finish');
    const isIndexed = () => indexed.mock.calls.some(([{ url }]) => url === last);
    await vi.waitUntil(() => watcher.exchange().then(isIndexed), { timeout: 120_000 });
    expect(await digestsOf(library, 2)).toBe(await digestsOf({ ...library, watcher: undefined }, 1));
    return (await finish.mock.results[0].value).pages?.map(({ url }) => url);
  }
  const many = (more) =>
    temporaryFolder({ 'lib.hpp': `${Array.from({ length: 220 }, (_, n) => `void f${n}();\n`).join('')}${more}\n` });
  const sharing =
    'template <class Shape> void a(Shape& s) { s.x(); } template <class Shape> void b(Shape& s) { s.y(); }';

  test.each(['range/v3', 'boost/proto'])('changes no byte of %s', async (name) => {
    const urls = await pagesKeptFor(`/usr/include/${name}`);
    expect(urls.filter((url) => url.startsWith('api/')).length).toBeGreaterThan(200);
  });

  test('leaves the pages that link to a synthesized concept until that is known', async () => {
    const urls = await pagesKeptFor(many(sharing));
    expect(urls).toContain('api/f0.html');
    expect(urls).not.toContain('api/a.html');
  });

  test.each([
    ['the library turns out to have no concepts', ''],
    [
      'an example changes the model',
      `${sharing}\n/// \\code\n/// // tparam: compile\n/// int main() { f0(); }\n/// \\endcode\nvoid g();`,
    ],
  ])('is dropped when %s', async (_, more) => {
    expect(await pagesKeptFor(many(more))).toBeUndefined();
  });
});
