import { existsSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { DiagnosticLog } from '../config/diagnostic-log.ts';
import { CONFIG_NAME, type Request } from '../config/load-options.ts';
import { defaultOptions } from '../config/options.ts';
import { extractLibrary } from '../pipeline/extract.ts';
import { buildSite } from '../publish/build-site.ts';
import { onlySiteSource } from '../publish/site-plan.ts';
import { counted, placeText } from '../support/diagnostic-text.ts';
import { InputError } from '../support/errors.ts';
import type { Reporter } from '../support/reporter.ts';
import { releaseTags } from './choose-tags.ts';
import { Repository } from './repository.ts';

export interface ReleasesRequest {
  out: string;
  count: number;
}

export interface ReleasesReporter extends Pick<Reporter, 'note' | 'stage'> {
  warn(message: string): void;
}

/**
 * Adds the newest releases of the repository to `out`, each built as `request` would be in a checkout of its tag.
 * Nobody can mend a tag, so its faults fail nothing, and one that cannot be built costs only itself.
 */
export async function buildReleases(
  request: Request,
  { out, count }: ReleasesRequest,
  reporter: ReleasesReporter,
): Promise<void> {
  const repository = new Repository(request.folder);
  // Each version's Changes page compares it with the one before.
  for (const tag of chosenTags(repository, request, count, reporter).reverse()) {
    reporter.stage(`building ${tag}`);
    try {
      reporter.note(await repository.withCheckout(tag, (top) => buildTag(tag, request, out, repository.top, top)));
    } catch (error) {
      reporter.warn(`${tag} is left out, as it cannot be built: ${causeOf(error)}`);
    }
  }
}

function chosenTags(repository: Repository, request: Request, count: number, reporter: ReleasesReporter): string[] {
  const releases = releaseTags(repository.tags());
  if (releases.length === 0) {
    const advice = repository.isShallow() ? '; this clone is shallow, so fetch them with `git fetch --tags`' : '';
    reporter.note(`found no release tags, such as 1.2 or v1.2.3${advice}`);
  }
  const config = resolve(request.folder, request.configFile ?? CONFIG_NAME);
  const needsConfig = existsSync(config) && config.startsWith(repository.top + sep);
  const chosen: string[] = [];
  const passed: string[] = [];
  for (const tag of releases) {
    if (chosen.length < count) (!needsConfig || repository.has(tag, config) ? chosen : passed).push(tag);
  }
  if (passed.length > 0) {
    reporter.note(`passed over ${counted(passed.length, 'release')} with no configuration, the newest ${passed[0]}`);
  }
  return chosen;
}

async function buildTag(tag: string, request: Request, out: string, today: string, top: string): Promise<string> {
  const log = new DiagnosticLog(defaultOptions(top));
  try {
    const loaded = await log.load(moved(request, today, top));
    // A setting may name the working tree by its whole path, as `INPUT = $(CI_PROJECT_DIR)/include` does.
    const options = moved(loaded.options, today, top);
    options.site.version = tag;
    const { pages } = await buildSite(onlySiteSource(await extractLibrary(options, log)), { out, versionName: tag });
    const faults = log.diagnostics.length > 0 ? ` (${counted(log.diagnostics.length, 'fault')} in its files)` : '';
    return `wrote ${counted(pages, 'page')} for ${tag}${faults}`;
  } catch (error) {
    // The temporary folder is gone by the time that the message is read.
    throw new Error(causeOf(error).replaceAll(top + sep, ''), { cause: error });
  }
}

/** A copy of plain data in which each path under `from` is under `to`. */
function moved<Value>(value: Value, from: string, to: string): Value {
  const isUnder = (text: string, folder: string) => `${text}${sep}`.startsWith(folder + sep);
  const move = (_key: string, one: unknown) =>
    typeof one === 'string' && isUnder(one, from) && !isUnder(one, to) ? to + one.slice(from.length) : one;
  return JSON.parse(JSON.stringify(value, move)) as Value;
}

function causeOf(error: unknown): string {
  if (error instanceof InputError && error.place) return `${placeText(error.place)}: ${error.message}`;
  return error instanceof Error ? error.message : String(error);
}
