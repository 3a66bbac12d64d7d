import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import type { Browser } from 'playwright-core';

const MERMAID = createRequire(import.meta.url).resolve('mermaid/dist/mermaid.min.js');

/** An empty page with Mermaid loaded, and the site's own painter as `paint`. */
export async function mermaidPage(browser: Browser) {
  const { outputFiles } = await build({
    entryPoints: ['src/site/diagrams/browser/painter.ts'],
    bundle: true,
    write: false,
    globalName: 'painter',
  });
  const page = await browser.newPage();
  await page.goto(new URL('.', pathToFileURL(MERMAID)).href);
  await page.addScriptTag({ content: outputFiles[0].text });
  await page.evaluate(
    `(window.paint = painter.createPainter('mermaid.min.js'))('flowchart LR\\na', 'site').then(() => 0)`,
  );
  return page;
}
