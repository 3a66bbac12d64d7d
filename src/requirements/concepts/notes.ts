import type { SourceFile, Span, TranslationUnit } from '../../cpp/unit.ts';

const linesOf = new WeakMap<SourceFile, string[]>();

/** The comment that an author put beside a requirement: at the end of its line, else on the lines above. */
export function noteBeside(unit: TranslationUnit, { start, end }: Span): string | undefined {
  const { line, file, text } = unit.tokens;
  const source = unit.files[file[start] ?? -1];
  if (!source) return undefined;
  const lines = linesOf.get(source) ?? source.text.split('\n');
  linesOf.set(source, lines);
  let next = end;
  while (line[next] === line[end - 1] && /^([;)}]|&&|\|\|)$/.test(text[next] ?? '')) next++;
  const lastLine = (lines[(line[end - 1] ?? 0) - 1] ?? '').replace(/"(?:\\.|[^"\\])*"/g, '""');
  const trailing = line[next] === line[end - 1] ? null : /\/\/[/!]?<?(.*)$|\/\*[*!]?<?(.*?)\*\/\s*\\?$/.exec(lastLine);
  const above: string[] = [];
  const before = /^(&&|\|\|)$/.test(text[start - 1] ?? '') && line[start - 1] === line[start] ? start - 2 : start - 1;
  for (let number = (line[start] ?? 0) - 1; number > (line[before] ?? Infinity); number--) {
    const comment = /^\s*(?:\/\/[/!]?(.*)|\/\*[*!]?(.*?)\*\/\s*)$/.exec(lines[number - 1] ?? '');
    if (!comment) break;
    above.unshift((comment[1] ?? comment[2] ?? '').trim());
  }
  const note = (trailing?.[1] ?? trailing?.[2] ?? '').trim() || above.join(' ').trim();
  return /[a-z]{2}/i.test(note) && !/clang-format|NOLINT|^requires ?\(/.test(note) ? note : undefined;
}
