import { posix } from 'node:path';
import { element } from '../../model/prose.ts';
import { emojiNamed } from '../emoji.ts';
import { decodeEntities, plainTitle } from '../plain-title.ts';
import { type Command, named, type Scan } from '../scan.ts';
import { type PendingLink, pendingLink, unlinked } from '../types.ts';

function font(tag: string, linkable = true): Command {
  return (scan) => {
    // What follows has a font of its own.
    if (scan.cursor.peek(/\s*(?:[\\@][a-z]|`|<(?:b|i|em|tt|code)>)/y)) return void scan.cursor.take(/ /y);
    const word = decodeEntities(scan.cursor.name().replace(/[\\@][acp] /g, ''));
    if (!word) return;
    const node = element(tag, [word.replace(/^%(?=\w)/, '')]);
    scan.add(linkable && !/^%\w/.test(word) ? node : unlinked([node]));
  };
}

const BUILT_IN = String.raw`(?:const|volatile|unsigned|signed|long|short|int|char|double|void|bool|float)\b`;
/** The type of a conversion operator may have several words. Without parentheses, it ends with the first name. */
const CONVERSION = new RegExp(
  String.raw`[ \t]+((?:[\w:#]|<[^<>\n]{0,80}>){0,200}?\boperator +(?:(?:const +)?[\w:]{1,100}(?:<[^()\n]{0,200}>)?(?: +${BUILT_IN}){0,4}(?: ?[*&]){0,3} ?\(\)|${BUILT_IN}(?: +${BUILT_IN}){0,4}(?: ?\*){0,3}))`,
  'y',
);
/** A lone `&` after a space is more likely the word "and", unless the line ends there or a link's text follows. */
const QUALIFIERS = /(?: ?const\b)?(?:&&?| &&| &(?=[ \t]*(?:$|["\n.,])))?/y;

/** A name after `\ref`, which may be a label with hyphens, a file, or a function with its parameters. */
function reference(scan: Scan): string {
  const quoted = scan.cursor.take(/[ \t]+"([^"\n]+)"/y)?.[1];
  if (quoted) return quoted;
  const written = scan.cursor.take(CONVERSION)?.[1] ?? scan.cursor.name();
  // Markdown or a possessive may follow with no space between.
  const name = /operator/.test(written) ? written : written.replace(/(?:'s?|["*|]+)$/, '');
  scan.cursor.at -= written.length - name.length;
  return name + (name.endsWith(')') ? (scan.cursor.take(QUALIFIERS)?.[0] ?? '') : '');
}

function referenceCommand(form: PendingLink['form'], takesText: boolean): Command {
  return (scan, command) => {
    const place = scan.cursor.place();
    const name = reference(scan);
    if (!name) return scan.report('malformed-comment', `\\${command} has no name`);
    const text = takesText ? scan.cursor.quoted() : undefined;
    if (form === 'copydoc' || form === 'copydetails') scan.cursor.take(/\.(?=\s|$)/y);
    scan.add(pendingLink(form, name, place, text ? [plainTitle(text)] : []));
  };
}

export const INLINE_COMMANDS: Record<string, Command> = {
  c: font('code'),
  p: font('code', false),
  ...named('a e em', font('em')),
  b: font('strong'),
  n(scan) {
    // To Markdown, a held piece is a letter, before which `__` closes nothing.
    if (scan.section.markdown.endsWith('_')) scan.write(' ');
    scan.add(element('br'));
  },
  ...named('ref refitem', referenceCommand('ref', true)),
  subpage: referenceCommand('subpage', true),
  copydoc: referenceCommand('copydoc', false),
  copybrief: referenceCommand('copybrief', false),
  copydetails: referenceCommand('copydetails', false),
  link: (scan) => {
    const place = scan.cursor.place();
    scan.open(pendingLink('ref', reference(scan), place), 'link');
    scan.cursor.take(/[ \t]*/y);
  },
  endlink: (scan) => {
    scan.section.markdown = scan.section.markdown.trimEnd();
    scan.close('link');
  },
  anchor: (scan) => {
    const id = scan.cursor.take(/[ \t]+([\w:.-]*\w)/y)?.[1];
    if (id) scan.add({ type: 'anchor', id });
  },
  cite: (scan) => scan.add(`[${scan.cursor.name()}]`),
  emoji: (scan) => {
    const name = scan.cursor.word().replaceAll(':', '');
    scan.add(emojiNamed(name) ?? `:${name}:`);
  },
  lineinfo: (scan) => scan.add(String(scan.cursor.place().line)),
  fileinfo: (scan) => {
    const [option] = scan.cursor.options();
    const { file } = scan.cursor.place();
    const { dir, base, name, ext } = posix.parse(file);
    const parts = new Map(Object.entries({ directory: dir, filename: base, name, extension: ext.slice(1) }));
    scan.add(parts.get(option ?? '') ?? file);
  },
};
