import { spawn } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Bench } from './builds.ts';
import { TPARAM } from './builds.ts';
import { median, repeated } from './measure.ts';
import { verdict } from './table.ts';

const SENTENCE = 'Map a function over a';
const PATIENCE_MS = 30_000;

/** From saving a comment in a copy of Hana until the server gives the page with the new words. */
export async function preview({ scratch, runs }: Bench): Promise<string> {
  const folder = mkdtempSync(join(scratch, 'serve-'));
  cpSync('/usr/include/boost/hana', join(folder, 'boost/hana'), { recursive: true });
  const file = join(folder, 'boost/hana/fwd/transform.hpp');
  const original = readFileSync(file, 'utf8');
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
    const waits = await repeated(runs * 2 + 1, async () => {
      await sleep(2000);
      const words = `Edit ${++edits} maps a function over a`;
      const saved = performance.now();
      writeFileSync(file, original.replace(SENTENCE, words));
      await waitFor(page, words);
      return performance.now() - saved;
    });
    const wait = median(waits);
    return `From saving a comment in Hana to the new page: ${wait.toFixed(0)} ms, and ${Math.max(...waits).toFixed(0)} ms at worst (under 300 ms: ${verdict(wait < 300)}).\n`;
  } finally {
    server.kill();
  }
}

async function waitFor(page: string, words: string): Promise<void> {
  for (const started = performance.now(); performance.now() - started < PATIENCE_MS; await sleep(15))
    if ((await (await fetch(page)).text()).includes(words)) return;
  throw new Error(`${page} never said "${words}"`);
}
