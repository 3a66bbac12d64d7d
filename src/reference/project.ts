import { basename } from 'node:path';
import type { Options } from '../config/options.ts';
import type { TranslationUnit } from '../cpp/unit.ts';
import type { Model } from '../model/model.ts';

interface Takes {
  unit: TranslationUnit;
  options: Pick<Options, 'site' | 'inputs'>;
}

export function describeProject({ unit, options }: Takes): Pick<Model, 'project' | 'headers'> {
  const { title = titleOf(unit, options.inputs), version } = options.site;
  return {
    project: version ? { title, version } : { title },
    headers: unit.files.map(({ name, localName, includes }) => ({
      file: name,
      ...(localName && { localName }),
      url: '',
      sourceUrl: '',
      brief: '',
      includes,
    })),
  };
}

/** The folder that users name in `#include`, which unlike a local path is the same on every machine. */
function titleOf({ files }: TranslationUnit, inputs: string[]): string {
  const paths = files.map(({ name }) => name.replace(/\.\w+$/, '').split('/'));
  const [first = [basename(inputs[0] ?? 'Reference')]] = paths;
  const differs = first.findIndex((part, index) => paths.some((path) => path[index] !== part));
  const shared = differs < 0 ? first : first.slice(0, differs);
  return shared.join('/') || 'Reference';
}
