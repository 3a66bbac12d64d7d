import { ancestryOf } from '../../../sema/types/classes.ts';
import type { SourceFile, TranslationUnit } from '../../../cpp/unit.ts';
import type { Frame } from '../core/frame.ts';

const skippedNames = new WeakMap<SourceFile, Set<string>>();

/** The functions that a file declares in the branches that the preprocessor skipped. */
function declaredButSkipped({ files, tokens }: TranslationUnit, index: number): Set<string> {
  const file = files[index];
  let names = file && skippedNames.get(file);
  if (names || !file) return names ?? new Set();
  skippedNames.set(file, (names = new Set()));
  const read = new Set<number>();
  const last = tokens.file.lastIndexOf(index, tokens.length - 1);
  for (let at = tokens.file.indexOf(index); at <= last; at++) if (tokens.file[at] === index) read.add(tokens.line[at]!);
  for (const [number, line] of file.text.split('\n').entries()) {
    if (read.has(number + 1) || /^\s*[/*#]/.test(line)) continue;
    // A type stands before the name, on its line or on the one above.
    const [, before = '', name] = /^([^(=]*?)\b(\w+)\s*\(/.exec(line.slice(0, 200)) ?? [];
    if (name && !/\b(return|else)\b|\.|->/.test(before) && (before.trim() || !/;\s*$/.test(line))) names.add(name);
  }
  return names;
}

/** Whether a function that lookup did not find is the library's all the same, and so nothing that a user provides. */
export function isUnreadOwnName(frame: Frame, name: string, at: number): boolean {
  const { unit, library, self } = frame;
  const path = name.replace(/^::/, '').split('::');
  if (path.length > 1) {
    for (let scope = frame.scope.parent; scope; scope = scope.parent) if (scope.members?.has(path[0]!)) return true;
    return library.global.members?.has(path[0]!) === true || /^(detail|impl|internal|aux)/.test(path[0]!);
  }
  if (frame.site !== undefined || /^(swap|get|begin|end)$/.test(name)) return false;
  const hasUnreadBase = self && ancestryOf(frame, self).some(({ kind, mask }) => kind === 'outside' && !mask);
  // Argument lookup is seldom left a call with template arguments, which only C++20 parses.
  const hasArguments = unit.tokens.text[at] === name && unit.tokens.text[at + 1] === '<';
  return hasUnreadBase === true || hasArguments || declaredButSkipped(unit, unit.tokens.file[at]!).has(name);
}
