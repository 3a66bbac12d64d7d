import { html } from '../../support/html.ts';

/** Text that shows as it is. An underscore inside a word means nothing, and stays readable. */
export function escaped(text: string): string {
  return text
    .replace(/[\\`*[\]<>|~$]|&(?=#?\w+;)|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/g, '\\$&')
    .replace(/^(\s*)([#+=-])/, '$1\\$2')
    .replace(/^(\s*\d+)([.)](?:\s|$))/, '$1\\$2');
}

function backticksAround(text: string, fewest: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(fewest, longest + 1));
}

export function code(text: string): string {
  const line = text.replace(/\s*\n\s*/g, ' ');
  const ticks = backticksAround(line, 1);
  const gap = ticks.length > 1 ? ' ' : '';
  return line && ticks + gap + line + gap + ticks;
}

export function fenced(language: string, text: string): string {
  const ticks = backticksAround(text, 3);
  return `${ticks}${language.replace(/[^\w+-]/g, '')}\n${text.replace(/\n$/, '')}\n${ticks}`;
}

export function link(label: string, url: string): string {
  return `[${label}](${url.replace(/[\s()<>\\]/g, (sign) => ({ '(': '%28', ')': '%29' })[sign] ?? encodeURIComponent(sign))})`;
}

export function anchor(id: string): string {
  return html`<a id="${id}"></a>`.source;
}

export function heading(level: number, title: string): string {
  return `${'#'.repeat(Math.min(level, 6))} ${title}`;
}

/** Blocks, with an empty line between those that are there. */
export function blocks(parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}

export function list(items: string[], ordered = false): string {
  const lines = items.map((item, at) => {
    const marker = ordered ? `${at + 1}. ` : '- ';
    return marker + item.replace(/\n(?=.)/g, `\n${' '.repeat(marker.length)}`);
  });
  return lines.join('\n');
}

export function quoted(text: string): string {
  return text.replace(/^/gm, '> ').replace(/^> $/gm, '>');
}

/** A title in bold over `body`, or nothing without one. */
export function labelled(title: string, body: string): string {
  return body && `**${title}**\n\n${body}`;
}

/** The first row is the head. */
export function table(rows: string[][]): string {
  const columns = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const cell = (text = '') => text.replace(/\s*\n\s*/g, ' ').replace(/(?<!\\)\|/g, '\\|');
  const line = (row: string[]) => `| ${Array.from({ length: columns }, (_, at) => cell(row[at])).join(' | ')} |`;
  const [head, ...body] = rows;
  return head ? [line(head), line(Array<string>(columns).fill('---')), ...body.map(line)].join('\n') : '';
}
