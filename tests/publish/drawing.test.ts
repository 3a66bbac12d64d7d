import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { planOf, sourcesOf } from '../../src/publish/site-plan.ts';
import { buildSite } from '../../src/publish/build-site.ts';
import { Drawing } from '../../src/publish/drawing/drawing.ts';
import { SecondThread } from '../../src/publish/drawing/second-thread.ts';
import { loadRenderer } from '../../src/site/load-renderer.ts';
import { temporaryFolder } from '../support/command.ts';
import { libraryAt } from '../support/library.ts';

const machine = vi.hoisted(() => ({ cores: 1 }));
vi.mock('node:os', async (original) => ({ ...(await original()), availableParallelism: () => machine.cores }));

const library = libraryAt(['/usr/include/boost/mp11']);

test('a site has the same bytes on one core as on two', async () => {
  const started = vi.spyOn(SecondThread.prototype, 'start');
  const digestsWith = async (cores) => {
    machine.cores = cores;
    const out = join(await temporaryFolder(), 'site');
    await buildSite(library, { out });
    return readFileSync(join(out, 'tparam-files.json'), 'utf8');
  };
  expect(await digestsWith(2)).toBe(await digestsWith(1));
  expect(started).toHaveBeenCalledOnce();
});

test('the pages that the second thread draws are those of the first, and come in order', async () => {
  const plan = planOf(library);
  const renderer = await loadRenderer();
  const thread = new SecondThread();
  let own = 0;
  const slow = {
    ...renderer,
    render: async (page) => {
      if (own++ === 0) await thread.next();
      return renderer.render(page);
    },
  };
  const drawing = new Drawing(plan.urls, plan, slow);
  const site = { modelText: JSON.stringify(library.model), site: library.options.site, sources: sourcesOf(library) };
  drawing.shareWith(thread, { ...site, extraPages: [] });
  const urls = [];
  for await (const { url, html } of drawing.pages()) {
    urls.push(url);
    expect(html, url).toBe(await renderer.render(plan.page(url)));
  }
  thread.stop();
  expect(urls).toEqual(plan.urls);
  expect(own).toBeLessThan(urls.length);
});
