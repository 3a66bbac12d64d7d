import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseAllDocuments } from 'yaml';
import { isFile } from '../support/paths.ts';

export interface JobStages {
  check: string;
  publish: string;
}

const DEFAULT_STAGES = ['build', 'test', 'deploy'];
/** Every pipeline has these two, whatever it lists. */
const EDGE_STAGES: JobStages = { check: '.pre', publish: '.post' };
const UNKNOWN = Symbol('unknown');

/** GitLab refuses a whole pipeline when one job names a stage that the pipeline lacks. */
export function jobStages(pipelineFile: string): JobStages {
  const listed = isFile(pipelineFile) ? stagesOf(pipelineFile, dirname(pipelineFile), new Set()) : undefined;
  if (listed === UNKNOWN) return EDGE_STAGES;
  const stages = (listed ?? DEFAULT_STAGES).filter((name) => !Object.values(EDGE_STAGES).includes(name));
  const check = stages.find((name) => /test|check|verif|lint|valid/i.test(name)) ?? stages[0];
  if (check === undefined) return EDGE_STAGES;
  const later = stages.slice(stages.indexOf(check) + 1);
  return { check, publish: later.find((name) => /deploy|publish|pages/i.test(name)) ?? later.at(-1) ?? check };
}

/** A file's own list wins over those that it includes, and among those the last. */
function stagesOf(path: string, top: string, seen: Set<string>): string[] | undefined | typeof UNKNOWN {
  if (seen.has(path)) return undefined;
  seen.add(path);
  const pipeline = readPipeline(path);
  if (!pipeline) return UNKNOWN;
  if (pipeline.stages !== undefined) {
    const names = [pipeline.stages].flat(Infinity);
    return names.every((name): name is string => typeof name === 'string' && !name.includes('$')) ? names : UNKNOWN;
  }
  for (const entry of [pipeline.include ?? []].flat().reverse()) {
    const local: unknown = typeof entry === 'object' && entry && 'local' in entry ? entry.local : entry;
    const stages = typeof local === 'string' ? stagesOf(join(top, local), top, seen) : UNKNOWN;
    if (stages) return stages;
  }
  return undefined;
}

function readPipeline(path: string): { stages?: unknown; include?: unknown } | undefined {
  if (!isFile(path)) return undefined;
  // A header with the pipeline's inputs may come first.
  const document = parseAllDocuments(readFileSync(path, 'utf8'), { merge: true, uniqueKeys: false }).at(-1);
  if (!document) return {};
  try {
    const value: unknown = document.errors.length > 0 ? undefined : (document.toJS({ maxAliasCount: 10_000 }) ?? {});
    return typeof value === 'object' && value ? value : undefined;
  } catch {
    // An alias has no anchor, or expands without end.
    return undefined;
  }
}
