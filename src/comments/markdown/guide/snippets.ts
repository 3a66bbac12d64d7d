// The snippets of pymdownx: `--8<-- "file"`, `"file:3:9"` for lines and `"file:name"` for a marked section.
import { namesIn, SNIPPET, splitSelection } from '../../../config/mkdocs/snippet-syntax.ts';
import type { Place } from '../../../model/place.ts';
import { element } from '../../../model/prose.ts';
import type { Scan } from '../../scan.ts';
import { dedent } from '../../source/markers.ts';
import { unlinked } from '../../types.ts';
import type { Excerpt } from './nested.ts';

const MOST_SNIPPETS = 1000;
const MOST_CHARACTERS = 20_000_000;
const SECTION_MARK = /-8<-+[ \t]+\[[ \t]*(start|end)[ \t]*:[ \t]*([\w-]+)[ \t]*\]/;

export function readSnippet(scan: Scan, written: string, place: Place): Excerpt | undefined {
  const fault = (message: string) => void scan.report('missing-file', message, place);
  if (/^https?:\/\//i.test(written)) return fault(`${written} is not fetched; a snippet must be a file of the project`);
  const { guide } = scan;
  if (++guide.snippets > MOST_SNIPPETS || guide.snippetCharacters > MOST_CHARACTERS)
    return void scan.report('malformed-comment', 'this guide includes too many snippets', guide.start);
  const [name, selection] = splitSelection(written);
  const file = scan.host.readFile(name, place);
  if (!file) return undefined;
  guide.snippetCharacters += file.text.length;
  const lines = file.text.replace(/\n$/, '').split('\n');
  const ranges = /^[a-z]/i.test(selection) ? sectionIn(lines, selection) : selection.split(',').map(rangeOf);
  if (!ranges) return fault(`${file.name} has no section "${selection}"`);
  const chosen = ranges.flatMap(([start, end]) => lines.slice(start, end)).filter((line) => !SECTION_MARK.test(line));
  return { text: chosen.join('\n'), place: { file: file.name, line: Math.max(0, ranges[0]?.[0] ?? 0) + 1 } };
}

type Range = [start: number, end?: number];

/** Lines count from 1, both ends are in, and a negative number counts from the last line. */
function rangeOf(written: string): Range {
  const [start = 0, end = 0] = written.split(':').map((number) => parseInt(number) || 0);
  return [start > 0 ? start - 1 : start, (end < 0 ? end + 1 : end) || undefined];
}

function sectionIn(lines: string[], name: string): Range[] | undefined {
  const [start = -1, end = -1] = ['start', 'end'].map((side) =>
    lines.findIndex((line) => SECTION_MARK.exec(line)?.slice(1).join() === `${side},${name}`),
  );
  return start < 0 ? undefined : [[start + 1, end > start ? end : undefined]];
}

/** Code with its snippets filled in. In place of one that cannot be read stands its name. */
export function withSnippets(scan: Scan, code: Excerpt): Excerpt {
  if (!code.text.includes('8<')) return code;
  let { place } = code;
  let [line, counted] = [code.place.line, 0];
  const text = code.text.replace(new RegExp(SNIPPET, 'gm'), (written: string, ...groups: unknown[]) => {
    const [margin = '', escape, ...names] = groups.slice(0, 5) as string[];
    if (escape) return written.replace(';', '');
    const offset = groups[5] as number;
    line += code.text.slice(counted, offset).split('\n').length - 1;
    counted = offset;
    const parts = namesIn(['', '', '', ...names]).map((name) => {
      const snippet = readSnippet(scan, name, { ...code.place, line });
      if (snippet && written.trim() === code.text.trim()) place = snippet.place;
      return snippet?.text ?? name;
    });
    return parts.join('\n').replace(/^(?=.)/gm, margin);
  });
  return { text, place };
}

/** Outside code, a snippet is read as part of the guide. */
export function readProseSnippet(scan: Scan, include: (excerpt: Excerpt) => void): boolean {
  const { cursor } = scan;
  const place = cursor.place();
  if (cursor.take(/[^\n]{0,20}?-8<-+[ \t]+\[[ \t]*(?:start|end)[ \t]*:[^\n]*/y)) return true;
  const match = cursor.peek(new RegExp(SNIPPET, 'my'));
  if (!match) return false;
  cursor.at += match[0].length;
  if (match[2]) scan.add(match[0].replace(';', '').trim());
  for (const name of match[2] ? [] : namesIn(match)) {
    const snippet = readSnippet(scan, name, place);
    if (snippet) include({ ...snippet, text: dedent(snippet.text.split('\n')).join('\n') });
    else scan.add(unlinked([element('code', [name])]));
  }
  return true;
}
