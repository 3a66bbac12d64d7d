import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { planSite } from '../../src/pages/plan.ts';
import { buildSite } from '../../src/publish/build-site.ts';
import { copyOfSite } from '../../src/publish/rendering/page-worker.ts';
import { renderPages } from '../../src/publish/rendering/render-pages.ts';
import { SecondThread } from '../../src/publish/rendering/second-thread.ts';
import { siteInputOf } from '../../src/publish/site-plan.ts';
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
  const started = vi.spyOn(SecondThread.prototype, 'start');
  expect(await digestsOf(library, 2)).toBe(await digestsOf(library, 1));
  expect(started).toHaveBeenCalledOnce();
});

test('the pages that the second thread renders are those of the first, and come in order', async () => {
  const input = siteInputOf(library);
  const plan = planSite(input);
  const renderer = loadRenderer();
  const thread = new SecondThread();
  let own = 0;
  const slow = {
    ...renderer,
    render: async (page, addresses) => {
      if (own++ === 0) await thread.nextBatch();
      return renderer.render(page, addresses);
    },
  };
  const second = { thread, site: copyOfSite(input) };
  const urls = [];
  for await (const { url, bytes } of renderPages(plan.urls, { plan, renderer: slow, publication: {} }, second)) {
    urls.push(url);
    expect(Buffer.from(bytes).toString(), url).toBe(await renderer.render(plan.page(url), plan.addresses));
  }
  thread.stop();
  expect(urls).toEqual(plan.urls);
  expect(own).toBeLessThan(urls.length);
});
