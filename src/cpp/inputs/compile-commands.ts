import { statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parse } from 'shell-quote';
import { InputError } from '../../support/errors.ts';
import { DiskFiles } from './files.ts';

export interface CompileFlags {
  includePaths: string[];
  defines: string[];
}

const FLAG = /^(-I|-isystem|-iquote|-idirafter|--include-directory=?|-D|-U|\/I|\/D|\/U)(.*)$/s;

/** The include paths and definitions of a compilation database. Where its entries disagree, the first wins. */
export function readCompileCommands(path: string): CompileFlags {
  const file = statSync(path, { throwIfNoEntry: false })?.isDirectory() ? join(path, 'compile_commands.json') : path;
  const includePaths = new Set<string>();
  const defines = new Map<string, string>();
  entriesOf(file).forEach((entry, index) => {
    const { directory, arguments: list, command } = (entry ?? {}) as Record<string, unknown>;
    const words = Array.isArray(list) ? list.map(String) : typeof command === 'string' ? wordsOf(command) : undefined;
    if (!words) throw new InputError(`${file}: entry ${index + 1} has neither "arguments" nor "command"`);
    const folder = resolve(dirname(file), typeof directory === 'string' ? directory : '.');
    const takesSlashes = /(?:^|[\\/-])cl(?:\.exe)?$/i.test(words[0] ?? '');
    const own = new Map<string, string>();
    for (let at = 1; at < words.length; at++) {
      const [, flag, joined] = FLAG.exec(words[at]!) ?? [];
      if (!flag || (flag.startsWith('/') && !takesSlashes)) continue;
      const value = joined || (words[++at] ?? '');
      const name = /^[A-Za-z_$][\w$]*/.exec(value)?.[0];
      if (!/[DU]$/.test(flag)) includePaths.add(resolve(folder, value));
      else if (name && flag.endsWith('D')) own.set(name, value);
      else if (name) own.delete(name);
    }
    for (const [name, value] of own) if (!defines.has(name)) defines.set(name, value);
  });
  return { includePaths: [...includePaths], defines: [...defines.values()] };
}

function entriesOf(file: string): unknown[] {
  let entries: unknown;
  try {
    entries = JSON.parse(new DiskFiles(undefined).text(file));
  } catch (error) {
    throw error instanceof SyntaxError ? new InputError(`${file} is not valid JSON: ${error.message}`) : error;
  }
  if (!Array.isArray(entries)) throw new InputError(`${file} is not a compilation database: it should hold a list`);
  return entries;
}

/** Splits as a shell would, but leaves variables as they are written. */
function wordsOf(command: string): string[] {
  return parse(command, (name) => `$${name}`).flatMap((word) => {
    if (typeof word === 'string') return [word];
    return 'pattern' in word ? [word.pattern] : [];
  });
}
