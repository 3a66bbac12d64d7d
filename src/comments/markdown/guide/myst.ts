// Sphinx's directives, roles and labels, as MyST and recommonmark write them in Markdown.
import { plainTitle } from '../../plain-title.ts';
import { addEmbeddedRst } from '../../rst/embedded.ts';
import { normalName } from '../../rst/document.ts';
import { anchorsFor } from '../../rst/targets.ts';
import type { Scan } from '../../scan.ts';
import { addContainer } from './containers.ts';
import { DEEPEST_NESTING, type Excerpt } from './nested.ts';

/** These hold Markdown. What any other holds reads the same as reStructuredText. */
const ADMONITION =
  /^(?:note|tip|hint|attention|important|warning|caution|danger|error|todo|seealso|admonition|dropdown)$/;

const isInSphinx = (scan: Scan) => scan.host.rstSettings(scan.guide.start.file).hasConf === true;

/** A fence whose `info` is `{name} argument`. Tells whether it is one. */
export function addFencedDirective(scan: Scan, info: string, { text, place }: Excerpt): boolean {
  const [, name = 'eval-rst', argument = ''] = /^\s*(?:eval_rst|\{([a-z][\w:-]*)\}(.*))\s*$/.exec(info) ?? [info, ''];
  if (!name || (name !== 'eval-rst' && !isInSphinx(scan))) return false;
  if (name === 'eval-rst') addEmbeddedRst(scan, `\n${text}`, { ...place, line: place.line - 1 });
  else if (ADMONITION.test(name) && scan.nesting < DEEPEST_NESTING) {
    const hasTitle = name === 'admonition' || name === 'dropdown';
    const content = {
      text: (hasTitle ? '' : `${argument.trim()}\n`) + text.replace(/^(?:[ \t]*:[\w-]+:.*\n)+/, ''),
      place,
    };
    const title = hasTitle ? argument.trim() : name === 'seealso' ? 'See also' : undefined;
    addContainer(scan, scan.indent, { type: name, title, content, isOpen: name === 'dropdown' ? false : undefined });
  } else {
    // Options may stand between two rules, as YAML.
    const options = (yaml: string) =>
      yaml
        .replace(/^---$/gm, '')
        .replace(/^(?=\w)/gm, ':')
        .trimStart();
    const body = text.replace(/^---\n(?:\w.*\n)*---$/m, (yaml, at: number) => (at === 0 ? options(yaml) : yaml));
    const directive = name === 'include' && /\.md$/i.test(argument.trim()) ? 'mdinclude' : name;
    const written = `\n.. ${directive}::${argument}\n${/^\s*:/.test(body) ? '' : '\n'}${body.replace(/^/gm, '   ')}`;
    addEmbeddedRst(scan, written, { ...place, line: Math.max(1, place.line - 2) });
  }
  return true;
}

/** ``{doc}`other` `` */
export function readRole(scan: Scan): boolean {
  const [written, role, text] = scan.cursor.peek(/\{([a-z][\w:-]{0,40})\}`([^`]{1,400})`/y) ?? [];
  if (!written || !isInSphinx(scan)) return false;
  addEmbeddedRst(scan, `:${role}:\`${text?.replace(/\s+/g, ' ')}\``, scan.cursor.place(), true);
  scan.cursor.at += written.length;
  return true;
}

/** `(label)=`, mostly above a heading. */
export function readLabel(scan: Scan): boolean {
  const [written, label = '', title] =
    scan.cursor.peek(/[ \t]*\(([^()\n]{1,200})\)=[ \t]*$(?=\s{1,8}#+ +(.*)|)/my) ?? [];
  if (!written) return false;
  scan.cursor.at += written.length;
  for (const anchor of anchorsFor([normalName(label)], title && plainTitle(title))) scan.add(anchor);
  return true;
}
