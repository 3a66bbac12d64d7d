import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchBrowser } from '../package/browser.ts';
import type { Bench } from './builds.ts';
import { buildWithTparam } from './builds.ts';
import { median, medianCost, repeated } from './measure.ts';
import { megabytes, seconds, stageTable, verdict } from './table.ts';

/** Each query with the name that it must find: exact, qualified, in words, a part, and with a slip. */
const QUERIES = {
  shared_ptr: 'shared_ptr',
  'hana::transform': 'transform',
  'deep copy': 'deep_copy',
  lexical_ca: 'lexical_cast',
  circular_bufer: 'circular_buffer',
  'asio::io_context::run': 'run',
  'operator<<': 'operator<<',
  dijkstra_shortest_paths: 'dijkstra_shortest_paths',
  type: 'type',
};

export async function fusion(bench: Bench): Promise<string> {
  const cost = medianCost(await repeated(bench.runs, () => buildWithTparam(bench, '/usr/include/boost/fusion')));
  return `Boost.Fusion: ${seconds(cost.seconds)}, ${megabytes(cost.megabytes)} (under 30 s: ${verdict(cost.seconds < 30)}).\n`;
}

/** One build, since it takes minutes and gigabytes of disk. */
export async function allOfBoost(bench: Bench): Promise<string> {
  const build = await buildWithTparam(bench, '/usr/include/boost');
  const visits = await repeated(bench.runs, () => searchTimes(build.site));
  const waits = Object.keys(QUERIES).map((_, query) => median(visits.map((times) => times[query] ?? NaN)));
  const slowest = Math.max(...waits);
  return [
    `All of Boost: ${seconds(build.seconds)}, ${megabytes(build.megabytes)} (under 10 minutes and 4 GB: ${verdict(build.seconds < 600 && build.megabytes < 4096)}).`,
    `Its name search: ${median(waits).toFixed(0)} ms, and ${slowest.toFixed(0)} ms for the slowest query (under 100 ms: ${verdict(slowest < 100)}).`,
    `The longest single wait: ${Math.max(...visits.flat()).toFixed(0)} ms.\n`,
    stageTable(new Map([['Boost', [build]]])),
  ].join('\n');
}

/** In a new Chromium, from the input event to the name in the list, once the dialog has answered a first query. */
async function searchTimes(site: string): Promise<number[]> {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(join(site, 'index.html')).href);
    await page.keyboard.press('/');
    await page.keyboard.type('zip');
    await page.waitForSelector('#tp-search-names a');
    const waits = [];
    for (const pair of Object.entries(QUERIES)) waits.push(await page.evaluate(timeQuery, pair));
    return waits;
  } finally {
    await browser.close();
  }
}

function timeQuery([query, name]: [string, string]): Promise<number> {
  return new Promise((resolve, reject) => {
    const field = document.activeElement as HTMLInputElement;
    const started = performance.now();
    setTimeout(() => reject(new Error(`"${query}" did not find ${name}`)), 10_000);
    new MutationObserver(() => {
      const found = [...document.querySelectorAll('#tp-search-names b')].some(
        ({ textContent }) => textContent === name,
      );
      if (found) resolve(performance.now() - started);
    }).observe(document.body, { childList: true, subtree: true });
    field.value = query;
    field.dispatchEvent(new Event('input', { bubbles: true }));
  });
}
