import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Argument, Command } from 'commander';
import { againstDoxygen } from './against-doxygen.ts';
import type { Bench } from './builds.ts';
import { growth, smallHeader } from './generated.ts';
import { allOfBoost, fusion } from './large.ts';
import { parseRuns } from './measure.ts';
import { preview } from './preview.ts';
import { proofs } from './proofs.ts';

const SUITES: Record<string, (bench: Bench) => Promise<string>> = {
  doxygen: againstDoxygen,
  small: smallHeader,
  serve: preview,
  fusion,
  growth,
  boost: allOfBoost,
  proofs,
};

await new Command('npm run bench --')
  .description('Measures whole builds. It needs Linux, idle cores, and the packages that npm test installs.')
  .addArgument(new Argument('[suites...]', 'what to measure (default: all)').choices(Object.keys(SUITES)))
  .option('--runs <count>', 'how many runs each median is taken from', parseRuns, 3)
  .action(async (chosen: string[], { runs }: { runs: number }) => {
    for (const [name, suite] of Object.entries(SUITES)) {
      if (chosen.length && !chosen.includes(name)) continue;
      const scratch = mkdtempSync(join(tmpdir(), 'tparam-bench-'));
      try {
        process.stdout.write(`## ${name}\n\n${await suite({ runs, scratch })}\n`);
      } finally {
        rmSync(scratch, { recursive: true, force: true });
      }
    }
  })
  .parseAsync();
