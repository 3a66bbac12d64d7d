import { win32 } from 'node:path';
import { counted } from '../../support/diagnostic-text.ts';
import { grouped } from '../../support/grouped.ts';
import type { SettingsReporter } from '../load-options.ts';
import type { Layer } from '../layers.ts';
import { pathFrom } from '../locate-file.ts';
import { excludesOf, inputsOf, mainPageOf } from './inputs.ts';
import { parseDoxyfile } from './parse-doxyfile.ts';
import { startFolders, type Folders } from './start-folders.ts';
import { DoxyfileValues } from './values.ts';

const COMMAND_KEYS = ['INPUT_FILTER', 'FILTER_PATTERNS', 'FILTER_SOURCE_PATTERNS', 'FILE_VERSION_FILTER'];
/** What is left of `v$(VERSION)` or `$(MAJOR).$(MINOR)` outside the build that sets them. */
const UNFILLED_VERSION = /^\W*(?:(?:v|ver|version|rev|release)\W*)?$/i;
const MOST_KEYS_NAMED_SINGLY = 40;

export interface DoxyfileRequest extends Folders {
  /** False when the inputs come from elsewhere. */
  takesInputs: boolean;
}

/** The settings that a Doxyfile gives, and the files that were read for them. */
export function importDoxyfile(path: string, request: DoxyfileRequest, reporter: SettingsReporter) {
  const { folder, takesInputs } = request;
  const starts = startFolders(request);
  const doxyfile = parseDoxyfile(path, folder, starts, reporter);
  const values = new DoxyfileValues(doxyfile, starts, reporter);
  const layer = layerOf(values, takesInputs ? inputsOf(values) : []);
  for (const key of COMMAND_KEYS) {
    const [value] = values.values(key);
    if (value) values.warn(key, value, 'tparam never runs a filter command; the files are read as they are');
  }
  values.used.add('DOXYFILE_ENCODING');
  const setAside = [...doxyfile.keys].filter(([key, list]) => list.length > 0 && !values.used.has(key));
  if (setAside.length > 0) {
    const names = keyList(setAside.map(([key]) => key));
    reporter.note(`${pathFrom(folder, path)}: set aside ${counted(setAside.length, 'key')}: ${names}`);
  }
  return { layer, files: doxyfile.files };
}

function layerOf(values: DoxyfileValues, inputs: string[]): Layer {
  const hides = !values.flag('EXTRACT_ALL');
  const encoding = values.text('INPUT_ENCODING');
  const title = values.text('PROJECT_NAME');
  const version = values.text('PROJECT_NUMBER');
  const [tagFile] = values.values('GENERATE_TAGFILE');
  const stripped = values.values('STRIP_FROM_INC_PATH').flatMap(({ text }) => values.path(text) ?? []);
  return {
    inputs,
    filePatterns: values.words('FILE_PATTERNS'),
    exclude: excludesOf(values, inputs),
    excludeSymbols: values.words('EXCLUDE_SYMBOLS'),
    includePaths: [...stripped, ...values.paths('INCLUDE_PATH')],
    defines: values.words('PREDEFINED').map((word) => word.replace(/^([^=]*?)\s*:?=\s*/, '$1=').trim()),
    encoding: encoding?.toUpperCase() === 'UTF-8' ? undefined : encoding,
    hideUndocumented: {
      members: values.flag('HIDE_UNDOC_MEMBERS') && hides,
      classes: values.flag('HIDE_UNDOC_CLASSES') && hides,
    },
    comments: {
      aliases: aliasesOf(values),
      enabledSections: values.words('ENABLED_SECTIONS'),
      examplePaths: [...values.paths('EXAMPLE_PATH'), ...values.paths('DOTFILE_DIRS')],
      imagePaths: values.paths('IMAGE_PATH'),
      distributeGroupDoc: values.flag('DISTRIBUTE_GROUP_DOC'),
      mainPage: mainPageOf(values, inputs),
    },
    tagFiles: tagFilesOf(values),
    site: {
      title: title === 'My Project' ? undefined : title,
      version: UNFILLED_VERSION.test(version ?? '') ? undefined : version,
      description: values.text('PROJECT_BRIEF'),
      logo: values.paths('PROJECT_LOGO')[0],
      extraFiles: values.paths('HTML_EXTRA_FILES'),
      url: values.text('SITEMAP_URL'),
      tagFile: tagFile && values.filled('GENERATE_TAGFILE', { ...tagFile, text: win32.basename(tagFile.text) }),
    },
    lints: { undocumented: values.flag('WARN_IF_UNDOCUMENTED') === false ? 'off' : undefined },
  };
}

function aliasesOf(values: DoxyfileValues): Record<string, string> {
  const entries = values.values('ALIASES').flatMap((value) => {
    const [, name, text = ''] = /^\s*([A-Za-z_][\w-]*(?:\{\d+[^}]*\})?)\s*=(.*)$/s.exec(value.text) ?? [];
    if (name === undefined) values.warn('ALIASES', value, `expected name=text or name{2}=text, received ${value.text}`);
    return name === undefined ? [] : [[name, text] as const];
  });
  return Object.fromEntries(entries);
}

function tagFilesOf(values: DoxyfileValues): Layer['tagFiles'] {
  return values.values('TAGFILES').flatMap((value) => {
    const [name = '', ...address] = value.text.split('=');
    const file = values.existingPath('TAGFILES', { ...value, text: name.trim() });
    return file === undefined ? [] : [{ file, url: address.join('=').trim() }];
  });
}

/** A generated Doxyfile sets hundreds of keys, so its families are named as one: `LATEX_*`. */
function keyList(keys: string[]): string {
  if (keys.length <= MOST_KEYS_NAMED_SINGLY) return keys.join(', ');
  const families = grouped(keys, (key) => key.split('_', 1)[0]);
  return [...families].map(([family, members]) => (members.length > 2 ? `${family}_*` : members.join(', '))).join(', ');
}
