import { pageOf } from '../model/address.ts';
import type { ExampleResult } from '../model/example.ts';
import type { Library } from '../sema/library.ts';
import type { ExampleContext } from './context.ts';
import type { Example, FoundBlock } from './example.ts';
import { jobsOf, type Job } from './jobs.ts';
import { readExamples } from './read-examples.ts';
import { resultOf, type Evidence } from './result-of.ts';
import { settleJobs, type Settled } from './settle-jobs.ts';

const MOST_USES = 12;

function report({ reporter }: ExampleContext, examples: Example[], settled: Map<Job, Settled>): void {
  const placeOf = ({ block: { place } }: Example, line: number) => ({ file: place.file, line: place.line + line });
  for (const example of examples) {
    for (const { line, message } of example.faults) reporter.report('failed-example', placeOf(example, line), message);
  }
  // An error in a block stops every job that holds the block, and is told once.
  const failedAt = new Set<string>();
  for (const [{ example, examples: program, figure }, outcome] of settled) {
    if ('failure' in outcome) {
      const place = placeOf(outcome.failure.example, outcome.failure.line);
      if (!failedAt.has(JSON.stringify(place))) reporter.report('failed-example', place, outcome.failure.message);
      failedAt.add(JSON.stringify(place));
    } else if ('unchecked' in outcome) {
      const place = figure
        ? placeOf(example, figure.line)
        : placeOf(example.mode === 'fail' ? example : (program[0] ?? example), 0);
      const what = figure ? `this '${figure.kind}'` : 'this example';
      reporter.report('unchecked-example', place, `${what} is unchecked: ${outcome.unchecked}`);
    }
  }
}

/** Lists a block with each symbol that it names, unless it is on that symbol's own page or its page is listed. */
function listUses({ entityById }: Library, { page, section }: Example, { id, code }: ExampleResult): void {
  const address = pageOf(page.url);
  for (const part of code) {
    const symbol = typeof part === 'object' && part.id !== undefined ? entityById.get(part.id)?.symbol : undefined;
    if (!symbol || pageOf(symbol.url) === address) continue;
    const uses = (symbol.examples ??= []);
    if (uses.length >= MOST_USES || uses.some(({ url }) => pageOf(url) === address)) continue;
    uses.push({ title: page.title, ...(section && { section }), url: `${address}#${id}` });
  }
}

/** Gives each block its result, reports the ones that failed, and lists them on the symbols that they use. */
export async function checkExamples(context: ExampleContext, blocks: FoundBlock[]): Promise<void> {
  const { library, options } = context;
  const examples = readExamples(library, blocks);
  const settled = await settleJobs(context, jobsOf(examples, options));
  report(context, examples, settled);

  const evidence = new Map<Example, Evidence>(examples.map((example) => [example, { figures: new Map() }]));
  for (const [job, outcome] of settled) {
    if (job.figure) evidence.get(job.example)?.figures.set(job.figure, outcome);
    else {
      for (const example of job.example.mode === 'fail' ? [job.example] : job.examples) {
        Object.assign(evidence.get(example) ?? {}, { program: { job, settled: outcome } });
      }
    }
  }

  const countByPage = new Map<string, number>();
  for (const [example, known] of evidence) {
    const address = pageOf(example.page.url);
    const number = (countByPage.get(address) ?? 0) + 1;
    countByPage.set(address, number);
    example.block.example = resultOf(library, example, `checked-example-${number}`, known);
    listUses(library, example, example.block.example);
  }
}
