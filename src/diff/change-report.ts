import type { Change } from '../model/change.ts';
import { counted, printable } from '../support/diagnostic-text.ts';
import { grouped } from '../support/grouped.ts';

const TITLES = { removed: 'Removed', changed: 'Changed', deprecated: 'Deprecated', added: 'Added' } as const;

export function changeSummary(changes: Change[]): string {
  if (changes.length === 0) return 'No API changes';
  const breaks = changes.filter(({ breaking }) => breaking).length;
  return `${counted(changes.length, 'change')}, ${breaks === 0 ? 'none breaking' : counted(breaks, 'breaking', 'breaking')}`;
}

function sectionsOf(changes: Change[]): [title: string, changes: Change[]][] {
  const byType = grouped(changes, ({ type }) => type as string);
  return Object.entries(TITLES).flatMap(([type, title]) => (byType.has(type) ? [[title, byType.get(type) ?? []]] : []));
}

/** The signatures as the lines of a unified diff. */
function signatureLines({ before, after }: Change): string[] {
  if (before === after) return after ? [`  ${after}`] : [];
  return [before && `- ${before}`, after && `+ ${after}`].filter((line) => line !== undefined);
}

function* text(changes: Change[]): Generator<string> {
  for (const [title, section] of sectionsOf(changes)) {
    yield `${title}\n`;
    for (const change of section) {
      const lines = [
        ...signatureLines(change),
        ...change.reasons.map(({ text, breaking }) => `${breaking ? '!' : '*'} ${text}`),
      ];
      const head = `  ${change.name} (${change.kind})${change.breaking ? ' [breaking]' : ''}`;
      yield printable(`${[head, ...lines].join('\n    ')}\n`);
    }
    yield '\n';
  }
}

/** A fence longer than any run of backticks in the code. */
function fenceFor(code: string, shortest: number): string {
  return '`'.repeat((code.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length + 1), shortest));
}

/** Code stays between its backticks, and all else is escaped. */
function inlineMarkdown(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/`[^`]+`|[\\`*_[\]<>&|~#@!]/g, (part) => (part.length > 1 ? part : `\\${part}`));
}

function* markdown(changes: Change[]): Generator<string> {
  yield `# API changes\n\n${changeSummary(changes)}.\n`;
  for (const [title, section] of sectionsOf(changes)) {
    yield `\n## ${title}\n`;
    for (const change of section) {
      const code = signatureLines(change).join('\n');
      const fence = fenceFor(code, 3);
      const lines = [
        `- ${inlineMarkdown(`\`${change.name}\``)} (${change.kind})${change.breaking ? ': **breaking**' : ''}`,
        ...change.reasons.map(({ text }) => `- ${inlineMarkdown(text)}`),
        ...(code ? [`${fence}diff`, ...code.split('\n'), fence] : []),
      ];
      yield `\n${lines.join('\n  ')}\n`;
    }
  }
}

function* json(changes: Change[]): Generator<string> {
  yield `{\n"formatVersion": 1,\n"breaking": ${changes.some(({ breaking }) => breaking)},\n"changes": [`;
  for (const [index, change] of changes.entries()) yield `${index > 0 ? ',' : ''}\n${JSON.stringify(change)}`;
  yield '\n]\n}\n';
}

export const CHANGE_REPORTS = { text, markdown, json };
