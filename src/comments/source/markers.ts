const TAB_WIDTH = 4;
const LINE_MARKER = /^[ \t]*\/\/[/!]?<?/;
const STAR_MARGIN = /^[ \t]*\*(?!\/)/;
const RULE = /^[ \t]*(?:\/{3,}|\*{4,})[ \t]*$/;

/** The text of a comment without its markers and its margin. Each line stays on its line. */
export function stripMarkers(raw: string): string {
  if (!raw.includes('\n')) return stripOneLine(raw);
  const lines = raw.startsWith('/*') ? blockLines(raw) : dedent(raw.split('\n').map(stripLineMarker));
  return lines.join('\n');
}

function stripOneLine(raw: string): string {
  return (raw.startsWith('/*') ? insideOfBlock(raw) : stripLineMarker(raw)).trim();
}

function stripLineMarker(line: string): string {
  return RULE.test(line) ? '' : line.replace(LINE_MARKER, '').replace(/^\/+(?= |$)/, '');
}

function insideOfBlock(raw: string): string {
  let end = raw.endsWith('*/') ? raw.length - 2 : raw.length;
  // The stars of a banner's last line go, but not those that close bold text.
  let stars = end;
  while (stars > 3 && raw[stars - 1] === '*') stars--;
  if (stars <= 3 || /\s/.test(raw[stars - 1] ?? '')) end = stars;
  return raw.slice(0, end).replace(/^\/\*(?:\*+|!)?<?/, '');
}

function blockLines(raw: string): string[] {
  // A comment in a macro's body ends each line with a splice.
  const inside = insideOfBlock(raw);
  const spliced = !/(?<!\\)\n/.test(inside);
  const [first = '', ...rest] = (spliced ? inside.replaceAll('\\\n', '\n') : inside).split('\n');
  const written = rest.filter((line) => line.trim());
  const starred = written.filter((line) => STAR_MARGIN.test(line)).length;
  // Stars are a margin when the first line has one; else they mark a list.
  if (!/^[ \t]*\*(?:\s|$)/.test(written[0] ?? '') && starred * 4 <= written.length * 3) {
    return [first.trim(), ...dedent(rest)];
  }
  const margins = dedent(rest.map((line) => (STAR_MARGIN.test(line) ? stripStar(line) : '')));
  const bare = dedent(rest.map((line) => (STAR_MARGIN.test(line) ? '' : line)));
  return [first.trim(), ...margins.map((line, index) => line || (bare[index] ?? ''))];
}

function stripStar(line: string): string {
  return RULE.test(line) ? '' : line.replace(STAR_MARGIN, '');
}

export function indentOf(line: string): number {
  let width = 0;
  for (let at = 0; line[at] === ' ' || line[at] === '\t'; at++) {
    width += line[at] === ' ' ? 1 : TAB_WIDTH - (width % TAB_WIDTH);
  }
  return width;
}

/** Takes away the indentation that all lines share, turns the rest of it into spaces, and trims line ends. */
export function dedent(lines: string[]): string[] {
  let shared = Infinity;
  for (const line of lines) if (line.trim()) shared = Math.min(shared, indentOf(line));
  return lines.map((line) => {
    const text = line.trim();
    return text && ' '.repeat(indentOf(line) - shared) + text;
  });
}
