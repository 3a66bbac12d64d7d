import { modelJson } from '../model/model-json.ts';
import { modelSchemaText } from '../support/model-schema.ts';
import type { OutputFolder } from './output/output-folder.ts';
import { tagFileOf } from './tag-file.ts';
import type { SiteSource } from './site-plan.ts';

export const MODEL_FILE = 'model.json';

/** What a site offers to programs, each in pieces and on demand, by its path in the site. */
export function modelFiles({ model, options }: SiteSource): Map<string, () => Iterable<string>> {
  return new Map<string, () => Iterable<string>>([
    [MODEL_FILE, () => modelJson(model)],
    ['model.schema.json', () => [modelSchemaText()]],
    [options.site.tagFile, () => [tagFileOf(model)]],
  ]);
}

/** `json` is the model's, if that has been made already. */
export function writeModelFiles(source: SiteSource, folder: OutputFolder, json?: string[]): void {
  for (const [path, pieces] of modelFiles(source)) folder.writePieces(path, (path === MODEL_FILE && json) || pieces());
}
