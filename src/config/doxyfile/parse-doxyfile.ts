import { existsSync, realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Place } from '../../model/place.ts';
import { InputError } from '../../support/errors.ts';
import type { SettingsReporter } from '../load-options.ts';
import { pathFrom } from '../locate-file.ts';
import { readSettingsText, warnOfGuess } from '../settings-text.ts';

const MOST_FILES = 200;
const ASSIGNMENT = /^\s*(@?[A-Za-z]\w*)\s*(\+?=)(.*)$/s;
/** In these lists a comma is part of a value. */
const KEEPS_COMMAS = new Set(['ALIASES', 'PREDEFINED', 'PROJECT_NAME', 'PROJECT_BRIEF', 'PROJECT_NUMBER']);
const WORD = /(?:"(?:\\.|[^"\\])*(?:"|\\?$)|\\"|[^\s"])+/gs;
const WORD_WITHOUT_COMMA = /(?:"(?:\\.|[^"\\])*(?:"|\\?$)|\\"|[^\s",])+/gs;

export interface Value {
  text: string;
  place: Place;
}

export interface Doxyfile {
  keys: Map<string, Value[]>;
  /** The file, and those that it includes. */
  files: string[];
}

/** Files are named from `folder`. Doxygen itself would look for an `@INCLUDE` in one of `starts`. */
export function parseDoxyfile(path: string, folder: string, starts: string[], reporter: SettingsReporter): Doxyfile {
  const keys = new Map<string, Value[]>();
  const files: string[] = [];
  const includePaths: string[] = [];

  const include = ({ text, place }: Value, from: string, open: string[]): void => {
    const bases = [dirname(from), ...starts, dirname(path)];
    const name = text.replace(/^(@[\w.-]+@|\$\{\w+\})\//, '');
    const found = [...includePaths, '.']
      .flatMap((includePath) => bases.map((base) => resolve(base, includePath, name)))
      .find((candidate) => existsSync(candidate));
    if (!found) throw new InputError(`@INCLUDE: ${text} is not found`, place);
    if (open.includes(realpathSync(found))) throw new InputError(`@INCLUDE: ${text} includes itself`, place);
    if (files.length >= MOST_FILES) throw new InputError(`@INCLUDE: more than ${MOST_FILES} files`, place);
    read(found, open);
  };

  const read = (file: string, open: string[]): void => {
    files.push(file);
    const shownName = pathFrom(folder, file);
    for (const { text, line } of statementsOf(textOf(file, shownName, reporter))) {
      const place = { file: shownName, line };
      const [, key = '', operator, rest = ''] = ASSIGNMENT.exec(text) ?? [];
      if (!operator) {
        reporter.report('configuration', place, 'this line is no `KEY = value`, and is set aside');
        continue;
      }
      const values = wordsOf(withEnvironment(rest), KEEPS_COMMAS.has(key)).map((word) => ({ text: word, place }));
      if (key === '@INCLUDE') for (const value of values) include(value, file, [...open, realpathSync(file)]);
      else if (key === '@INCLUDE_PATH') for (const value of values) includePaths.push(value.text);
      else keys.set(key, operator === '=' ? values : (keys.get(key) ?? []).concat(values));
    }
  };

  read(path, []);
  if (keys.size === 0) throw new InputError(`${path} is not a Doxyfile: it sets no key`);
  return { keys, files };
}

function textOf(file: string, shownName: string, reporter: SettingsReporter): string {
  const text = readSettingsText(file, 'the Doxyfile');
  const encoding = /^\s*DOXYFILE_ENCODING\s*=\s*"?([\w-]+)/m.exec(text)?.[1];
  return readSettingsText(file, 'the Doxyfile', encoding, warnOfGuess(shownName, reporter));
}

/** Joins continued lines and drops comments. A quotation may run over a continued line. */
function* statementsOf(source: string): Generator<{ text: string; line: number }> {
  let statement = { text: '', line: 0 };
  let isQuoted = false;
  for (const [index, written] of [...source.split('\n'), ''].entries()) {
    let end = 0;
    for (; end < written.length && (isQuoted || written[end] !== '#'); end++) {
      if (written[end] === '\\') end++;
      else if (written[end] === '"') isQuoted = !isQuoted;
    }
    const code = written.slice(0, end).trimEnd();
    // A line that is commented out in the middle of a list passes its backslash on.
    const continues = code.endsWith('\\') || (statement.text !== '' && code === '' && written.trimEnd().endsWith('\\'));
    if (statement.text === '') statement.line = index + 1;
    statement.text += continues ? `${code.slice(0, -1)} ` : code;
    if (continues) continue;
    if (statement.text.trim() !== '') yield statement;
    statement = { text: '', line: 0 };
    isQuoted = false;
  }
}

function withEnvironment(text: string): string {
  return text.replace(/\$\(([A-Za-z_][\w.-]*(?:\(\w+\))?)\)/g, (_, name: string) => process.env[name] ?? '');
}

function wordsOf(text: string, keepsCommas: boolean): string[] {
  return (text.match(keepsCommas ? WORD : WORD_WITHOUT_COMMA) ?? [])
    .map((word) => word.replace(/\\\\|\\"|"/g, (mark) => (mark === '\\\\' ? mark : mark.slice(1))))
    .filter((word) => word !== '' && word !== ',');
}
