// The aliases that poxy and m.css define for a project, which therefore stand in no Doxyfile of its own.
import type { Callout, Prose } from '../../model/comment.ts';
import { element } from '../../model/prose.ts';
import { imageAt, linkAt } from '../addresses.ts';
import { startCallout } from '../commands/sections.ts';
import { figure } from '../constructs.ts';
import { emojiNamed } from '../emoji.ts';
import { decodeEntities, plainTitle } from '../plain-title.ts';
import { named, type Scan } from '../scan.ts';
import { unlinked } from '../types.ts';

/** Tells whether the text was its own. If not, the command is an unknown one. */
export type DialectCommand = (scan: Scan, name: string) => boolean;

/** The first argument in braces, and all the others. */
function withArguments(act: (scan: Scan, first: string, rest: string) => void): DialectCommand {
  return (scan) => {
    const written = scan.cursor.take(/\{((?:[^{}]|\{[^{}]{0,200}\}){0,400})\}/y)?.[1];
    const [first = '', ...rest] = written?.split(/(?<!\\),/) ?? [];
    if (written !== undefined) act(scan, first.trim(), rest.join(',').trim());
    return written !== undefined;
  };
}

const always =
  (act: (scan: Scan) => void): DialectCommand =>
  (scan) => (act(scan), true);

const callout = (kind: Callout['kind'], title?: string) => always((scan) => startCallout(scan, kind, title));
const whole = (first: string, rest: string) => plainTitle(rest ? `${first}, ${rest}` : first);

function link(scan: Scan, address: string, text: string): void {
  scan.add({ ...linkAt(address, scan.cursor.place(), scan.host), children: [text] });
}

/** Ends the paragraph, but not the `\returns` or the like that it is in. */
function addLabel(scan: Scan, label: Prose): void {
  scan.write(scan.hold({ close: 'p' }));
  scan.add(element('strong', [label]));
  scan.write(' ');
}

function closeTab(scan: Scan): void {
  scan.endSection();
  scan.write('\n\n');
  scan.close('tab');
}

export const POXY_COMMANDS: Record<string, DialectCommand> = {
  detail: always((scan) => {
    scan.endSection();
    scan.write('\n\n');
  }),
  availability: callout('note', 'Conditional availability'),
  implementers: callout('par', 'Implementers'),
  inline_note: callout('note'),
  inline_remark: callout('remark'),
  inline_success: callout('remark', 'Tip'),
  inline_attention: callout('attention'),
  inline_warning: callout('warning'),
  inline_subheading: withArguments((scan, ...text) => addLabel(scan, unlinked([whole(...text)]))),
  conditional_return: withArguments((scan, ...text) => addLabel(scan, `${whole(...text)}:`)),
  flags_enum: always((scan) => {
    scan.add({
      type: 'callout',
      kind: 'note',
      children: [element('p', ['Its values are flags, which the bitwise operators combine.'])],
    });
  }),
  github: withArguments((scan, path, text) => link(scan, `https://github.com/${path}`, plainTitle(text || path))),
  gitlab: withArguments((scan, path, text) => link(scan, `https://gitlab.com/${path}`, plainTitle(text || path))),
  godbolt: (scan) => {
    // Other projects have an alias of this name that takes a file.
    const id = scan.cursor.take(/\{([\w-]+)\}/y)?.[1];
    if (id) link(scan, `https://godbolt.org/z/${id}`, 'Open this in Compiler Explorer');
    return id !== undefined;
  },
  figure: withArguments((scan, file, caption) => {
    const text = plainTitle(caption.replace(/^"|"$/g, ''));
    scan.add(figure([imageAt(file, text, scan.cursor.place(), scan.host)], text ? [text] : []));
  }),
  tabs: always((scan) => {
    scan.endSection();
    scan.open({ ...element('div'), role: 'tabs' }, 'tabs');
  }),
  tab: withArguments((scan, ...title) => {
    const isFirst = /[\\@]tabs\s*[\\@]tab\{[^{}]*\}$/.test(
      scan.cursor.text.slice(Math.max(0, scan.cursor.at - 500), scan.cursor.at),
    );
    closeTab(scan);
    scan.open({ ...element('details'), ...(isFirst && { attributes: { open: '' } }) }, 'tab');
    scan.add(element('summary', [whole(...title)]));
  }),
  ...named<DialectCommand>(
    'endtabs etabs',
    always((scan) => {
      closeTab(scan);
      scan.close('tabs');
    }),
  ),
  // A class is for the next paragraph, and these two set that apart as a note.
  m_class: withArguments((scan, classes) => {
    const isNote = /\bm-note\b/.test(classes) && scan.cursor.peek(/\s*[^\s\\@]/y);
    if (isNote) startCallout(scan, /\bm-(?:warning|danger)\b/.test(classes) ? 'warning' : 'note');
  }),
  ...named<DialectCommand>(
    'm_div m_span m_examplenavigation m_keywords m_keyword',
    withArguments(() => undefined),
  ),
  ...named<DialectCommand>(
    'm_enddiv m_endspan m_footernavigation m_enum_values_as_keywords',
    always(() => undefined),
  ),
};

/** Where `readPoxyTag` has something to read. */
export const POXY_TAG = /\[(?:emoji|entity|(?:parent_){0,3}(?:set|add|remove)_class) [\w +#-]{1,80}\](?![([])/;

/** `[emoji hammer]`, `[entity nbsp]`, and `[set_class m-note]`, which only styles. */
export function readPoxyTag(scan: Scan, written: string): void {
  scan.cursor.at += written.length;
  const [, tag, value = ''] = /^\[(\w+) (.*)\]$/.exec(written) ?? [];
  if (tag === 'emoji') scan.add(emojiNamed(value.trim()) ?? '');
  else if (tag === 'entity') scan.add(decodeEntities(`&${value.trim()};`));
}
