import { spawn } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Bench } from './builds.ts';
import { buildWithTparam, TPARAM } from './builds.ts';
import { median, repeated } from './measure.ts';
import { verdict } from './table.ts';

const SENTENCE = 'Map a function over a';
const PARAMETER = 'auto&& f)';
const MOST_OF_A_BUILD = 0.25;
const PATIENCE_MS = 30_000;

/** From saving a comment, or code, in a copy of Hana until the server gives the page with the change. */
export async function preview(bench: Bench): Promise<string> {
  const { scratch, runs } = bench;
  const folder = mkdtempSync(join(scratch, 'serve-'));
  cpSync('/usr/include/boost/hana', join(folder, 'boost/hana'), { recursive: true });
  const file = join(folder, 'boost/hana/fwd/transform.hpp');
  const original = readFileSync(file, 'utf8');
  const builds = await repeated(runs, () => buildWithTparam(bench, join(folder, 'boost/hana')));
  const cold = median(builds.map(({ seconds }) => seconds * 1000));
  const server = spawn(process.execPath, [TPARAM, 'serve', 'boost/hana', '--port', '0'], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  try {
    let page = '';
    for await (const line of createInterface({ input: server.stdout })) {
      const address = /http:\S+/.exec(line)?.[0];
      if (!address) continue;
      page = new URL('api/boost/hana/transform.html', address).href;
      break;
    }
    await waitFor(page, SENTENCE);
    let edits = 0;
    const timeEdits = (old: string, edit: (words: string) => string) =>
      repeated(runs * 2 + 1, async () => {
        await sleep(2000);
        // The model is given only once the last edit's analysis is done.
        await (await fetch(new URL('/model.json', page))).arrayBuffer();
        const words = `edit${++edits}x`;
        const saved = performance.now();
        writeFileSync(file, original.replace(old, edit(words)));
        await waitFor(page, words);
        return performance.now() - saved;
      });
    const ofCode = await timeEdits(PARAMETER, (name) => `auto&& ${name})`);
    writeFileSync(file, original);
    const ofComments = await timeEdits(SENTENCE, (word) => `${SENTENCE} ${word}`);
    const share = median(ofCode) / cold;
    const spread = (waits: number[]) =>
      `${median(waits).toFixed(0)} ms, and ${Math.max(...waits).toFixed(0)} ms at worst`;
    return [
      `From saving a comment in Hana to the new page: ${spread(ofComments)} (under 300 ms: ${verdict(median(ofComments) < 300)}).\n`,
      `From saving code: ${spread(ofCode)}. That is ${share.toFixed(2)} of a cold build's ${cold.toFixed(0)} ms (at most ${MOST_OF_A_BUILD}: ${verdict(share <= MOST_OF_A_BUILD)}).\n`,
    ].join('');
  } finally {
    server.kill();
  }
}

async function waitFor(page: string, words: string): Promise<void> {
  for (const started = performance.now(); performance.now() - started < PATIENCE_MS; await sleep(15))
    if ((await (await fetch(page)).text()).includes(words)) return;
  throw new Error(`${page} never said "${words}"`);
}
