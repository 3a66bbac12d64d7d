import { basename } from 'node:path';
import type { Options } from '../config/options.ts';
import type { TranslationUnit } from '../cpp/unit.ts';
import { MODEL_FORMAT_VERSION } from '../model/model.ts';
import type { Reporter } from '../support/reporter.ts';
import { PASSES } from './stages.ts';
import type { Library } from '../sema/library.ts';
import { bareDeclaration, newEntity } from '../sema/merge/entities.ts';

export function runPasses(unit: TranslationUnit, options: Options, reporter: Reporter, passes = PASSES): Library {
  const library = emptyLibrary(unit, options, reporter);
  for (const [name, pass] of Object.entries(passes)) {
    reporter.stage(name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`));
    pass(library);
  }
  return library;
}

function emptyLibrary(unit: TranslationUnit, options: Options, reporter: Reporter): Library {
  const { title = titleOf(unit, options), version } = options.site;
  return {
    options,
    reporter,
    unit,
    global: newEntity('namespace', bareDeclaration('namespace', '', 0), '', { file: '', line: 0 }),
    entities: [],
    entityById: new Map(),
    answers: [],
    model: {
      formatVersion: MODEL_FORMAT_VERSION,
      project: version ? { title, version } : { title },
      symbols: [],
      headers: [],
      guides: [],
      groups: [],
      concepts: [],
      assets: [],
    },
    assetPaths: new Map(),
  };
}

/** The folder that users name in `#include`, which unlike a local path is the same on every machine. */
function titleOf({ files }: TranslationUnit, { inputs }: Options): string {
  const paths = files.map(({ name }) => name.replace(/\.\w+$/, '').split('/'));
  const [first = [basename(inputs[0] ?? 'Reference')]] = paths;
  const differs = first.findIndex((part, index) => paths.some((path) => path[index] !== part));
  const shared = differs < 0 ? first : first.slice(0, differs);
  return shared.join('/') || 'Reference';
}
