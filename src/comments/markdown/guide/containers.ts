// Notes and tabs, as MkDocs, Docusaurus, VitePress, GitBook and Hugo's themes write them.
import type { Callout, Prose } from '../../../model/comment.ts';
import { element, plainProse } from '../../../model/prose.ts';
import { collapsible, tabs } from '../../constructs.ts';
import type { Scan } from '../../scan.ts';
import { indentOf } from '../../source/markers.ts';
import { addBuilt, type Excerpt, indentedLines, inlineOf, nestedBlocks } from './nested.ts';

const KINDS = new Map(
  Object.entries({
    remark: 'tip hint success check done example quote cite',
    warning: 'warning caution danger error failure fail missing',
    attention: 'attention important',
    todo: 'todo',
    bug: 'bug',
  }).flatMap(([kind, types]) => types.split(' ').map((type) => [type, kind as Callout['kind']])),
);

const ADMONITION = /[ \t]*(!!!|\?\?\?\+?) ?([\w-]+)(?: [\w-]+)*(?:[ \t]+"([^\n]*)"|[ \t]+(\S[^\n]*))?[ \t]*$/my;
const TAB = /(?:\n[ \t]*)*?([ \t]*)===([!+]{0,2})[ \t]+"([^\n]*)"[ \t]*$/my;
const FENCED = /[ \t]*(:{3,}|\/{3,}) ?\{?([a-z][\w-]*)\}?(?:[ \t]*\|[ \t]*|[ \t]+|(?=\[|$))([^\n]*)$/my;

export interface Container {
  type: string;
  /** In Markdown. Without one, the type is the title. */
  title?: string;
  content: Excerpt;
  /** Present when a click opens it. */
  isOpen?: boolean;
}

export function addContainer(scan: Scan, indent: number, { type, title, content, isOpen }: Container): void {
  const name = type.charAt(0).toUpperCase() + type.slice(1).toLowerCase();
  const heading = title === undefined ? undefined : titleOf(scan, title, content);
  const children = nestedBlocks(scan, content);
  addBuilt(scan, indent, () => {
    const words = heading ? inlineOf(heading) : [name];
    if (isOpen !== undefined) return collapsible(words.length > 0 ? words : [name], children, isOpen);
    return { type: 'callout', kind: KINDS.get(type.toLowerCase()) ?? 'note', title: plainProse(words), children };
  });
}

/** The mark keeps a title such as `1. Install` from being read as a list. */
function titleOf(scan: Scan, title: string, { place }: Excerpt): Prose[] {
  return nestedBlocks(scan, { text: title.replace(/^(\d+)\./, '$1\\.').replace(/^[-+#>]/, '\\$&'), place });
}

/** `!!! note "Title"`, or `??? note` for one that opens on a click, over indented text. */
export function readAdmonition(scan: Scan): boolean {
  const { cursor, indent } = scan;
  const { at } = cursor;
  const [, mark, type = '', quoted, bare] = cursor.take(ADMONITION) ?? [];
  if (!mark) return false;
  const content = indentedLines(scan, indent);
  // With nothing under it, it is more likely an exclamation.
  if (!content.text && quoted === undefined && !scan.guide.mkdocs) {
    cursor.at = at;
    return false;
  }
  const isOpen = mark === '!!!' ? undefined : mark.endsWith('+');
  addContainer(scan, indent, { type, title: quoted ?? bare, content, isOpen });
  return true;
}

/** `=== "Title"` over indented text, once for each tab. `===!` starts another set. */
export function readTabs(scan: Scan): boolean {
  const { cursor, indent } = scan;
  const panels: Panel[] = [];
  for (let tab = cursor.peek(TAB); tab; tab = cursor.peek(TAB)) {
    const [written, , marks = '', title = ''] = tab;
    if (indentOf(written.slice(written.lastIndexOf('\n') + 1)) !== indent) break;
    if (panels.length > 0 && marks.includes('!')) break;
    cursor.at += written.length;
    panels.push(panelOf(scan, title, indentedLines(scan, indent)));
  }
  if (panels.length > 0) addTabs(scan, indent, panels);
  return panels.length > 0;
}

export interface Panel {
  title: Prose[];
  blocks: Prose[];
}

export function panelOf(scan: Scan, title: string, content: Excerpt): Panel {
  return { title: titleOf(scan, title, content), blocks: nestedBlocks(scan, content) };
}

export function addTabs(scan: Scan, indent: number, panels: Panel[]): void {
  addBuilt(scan, indent, () => tabs(panels.map(({ title, blocks }) => ({ title: inlineOf(title), blocks }))));
}

/** `:::note Title` up to `:::`, and `/// note | Title` up to `///`. */
export function readFencedContainer(scan: Scan): boolean {
  const { cursor, indent } = scan;
  const first = takeFenced(scan);
  if (!first) return false;
  if (first.type === 'tab') {
    const panels = [panelOf(scan, first.title ?? '', first.content)];
    while (cursor.take(/\s{1,200}?(?=^[ \t]*(?::{3,}|\/{3,}) ?tab\b)/my)) {
      const next = takeFenced(scan);
      if (!next) break;
      panels.push(panelOf(scan, next.title ?? '', next.content));
    }
    addTabs(scan, indent, panels);
  } else if (/^(?:html|code-group|caption|figure-caption|table-caption|define|div)$/.test(first.type)) {
    const blocks = nestedBlocks(scan, first.content);
    addBuilt(scan, indent, () => element('div', blocks));
  } else
    addContainer(scan, indent, { ...first, isOpen: first.type === 'details' ? (first.isOpen ?? false) : undefined });
  return true;
}

function takeFenced(scan: Scan): Container | undefined {
  const { cursor } = scan;
  const [opening, fence = '', type = '', title = ''] = cursor.peek(FENCED) ?? [];
  if (!opening || !cursor.hasAhead(`^[ \\t]*${fence}[ \\t]*$`)) return undefined;
  cursor.at += opening.length;
  const place = cursor.place();
  const options = (fence.startsWith('/') && cursor.take(/(?:\n[ \t]{4,}\w+:[^\n]*)+/y)?.[0]) || '';
  const { text } = cursor.until(new RegExp(`^[ \\t]*${fence}[ \\t]*$`, 'gm'));
  return {
    type: type === 'admonition' ? (/type: *(\w+)/.exec(options)?.[1] ?? 'note') : type,
    title: title.trim().replace(/^\[(.*)\]$/, '$1') || undefined,
    content: { text: options.replace(/[^\n]/g, '') + text, place },
    isOpen: /open: *true/i.test(options) || undefined,
  };
}
