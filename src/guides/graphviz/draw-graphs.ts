import { runInNewContext } from 'node:vm';
import { instance, type RenderResult, type Viz } from '@viz-js/viz';
import type { Graphs } from '../../comments/link/link-comments.ts';
import type { Reporter } from '../../support/reporter.ts';
import { svgAsProse } from './svg.ts';

/** Layout is not linear, and a short text can ask for an endless one. */
const TIMEOUT_SECONDS = 20;
const MOST_CACHED = 2000;
/** Graphviz knows the widths of this font's letters without having it. */
const FONT = { fontname: 'Helvetica' };
const SETTINGS = {
  format: 'svg',
  graphAttributes: { ...FONT, bgcolor: 'transparent' },
  nodeAttributes: FONT,
  edgeAttributes: FONT,
};

let viz: Viz | undefined;
/** A preview reads the library again at each edit. */
const cache = new Map<string, RenderResult>();

/** Gives each graph its drawing. One that Graphviz refuses is reported, and stays a block of code. */
export async function drawGraphs({ graphs, reporter }: Graphs & { reporter: Reporter }): Promise<void> {
  reporter.stage('draw graphs');
  for (const [block, links] of graphs) {
    const result = cache.get(block.text) ?? (await layOut(block.text));
    if (cache.size >= MOST_CACHED) cache.clear();
    cache.set(block.text, result);
    if (result.status === 'success') {
      block.drawing = svgAsProse(result.output, links);
      continue;
    }
    const cause =
      (result.errors.find(({ level }) => level === 'error') ?? result.errors[0])?.message ?? 'it holds no graph';
    const [inLine = '', line = '1'] = / in line (\d+)/.exec(cause) ?? [];
    const place = { file: block.place.file, line: block.place.line + Number(line) - 1 };
    reporter.report(
      'malformed-comment',
      place,
      `the graph is shown as written: ${cause.replace(inLine, '').split('\n', 1)[0]}`,
    );
  }
}

async function layOut(text: string): Promise<RenderResult> {
  const graphviz = (viz ??= await instance());
  let result: RenderResult;
  try {
    // Only a script's timeout can interrupt WebAssembly.
    const render = () => graphviz.render(text, SETTINGS);
    result = runInNewContext('render()', { render }, { timeout: TIMEOUT_SECONDS * 1000 }) as RenderResult;
  } catch (error) {
    const isLate = (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
    const message = isLate ? `its layout takes more than ${TIMEOUT_SECONDS} seconds` : 'Graphviz fails on it';
    result = { status: 'failure', output: undefined, errors: [{ level: 'error', message }] };
  }
  // A failure leaves Graphviz's reader in the middle of a text.
  if (result.status === 'failure') viz = undefined;
  return result;
}
