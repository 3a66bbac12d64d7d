// Hugo's `{{< name >}}` and `{{% name %}}`, and the `{% name %}` of GitBook and Jekyll. No template is run.
import { element } from '../../../model/prose.ts';
import { imageAt } from '../../addresses.ts';
import { codeBlock, languageOf } from '../../code-block.ts';
import { figure } from '../../constructs.ts';
import type { Scan } from '../../scan.ts';
import { dedent } from '../../source/markers.ts';
import { addContainer, addTabs, type Panel, panelOf } from './containers.ts';
import { DEEPEST_NESTING, type Excerpt } from './nested.ts';

const SHORTCODE =
  /\{\{[<%]\s{0,20}(\/?)([\w/-]+)([^{}]{0,1000}?)[>%]\}\}|\{%-?\s{0,20}(end)?([a-z_]+)([^{}]{0,1000}?)-?%\}/y;
const NOTE = /^(?:notice|hint|alert|callout|admonition|note|tip|warning)$/;

interface Shortcode {
  name: string;
  closes: boolean;
  /** By name, and those without one by position. */
  values: Map<string, string>;
}

function takeShortcode({ cursor }: Scan): Shortcode | undefined {
  const match = cursor.take(SHORTCODE);
  if (!match) return undefined;
  const values = new Map<string, string>();
  let position = 0;
  for (const [, key, quoted, bare] of (match[3] ?? match[6] ?? '').matchAll(/(?:([\w-]+)=)?(?:"([^"]*)"|(\S+))/g)) {
    values.set(key ?? String(position++), quoted ?? bare ?? '');
  }
  return { name: match[2] ?? match[5] ?? '', closes: !!(match[1] || match[4]), values };
}

/** The text up to the shortcode that closes this one. */
function contentOf({ cursor }: Scan, name: string): Excerpt | undefined {
  const end = `\\{\\{[<%]\\s*/${name}\\s*[>%]\\}\\}|\\{%-?\\s*end${name}\\s*-?%\\}`;
  if (!cursor.hasAhead(end)) return undefined;
  const place = cursor.place();
  return { text: dedent(cursor.until(new RegExp(end, 'g')).text.split('\n')).join('\n'), place };
}

/** An unknown one is left out with a warning, and the text that it encloses stays. */
export function readShortcode(scan: Scan): boolean {
  const { cursor, indent } = scan;
  const place = cursor.place();
  const shortcode = takeShortcode(scan);
  if (!shortcode) return false;
  const { name, closes, values } = shortcode;
  if (closes || /^(?:raw|tabs|tabpane|code|toc|children)$/.test(name)) return true;
  const first = values.get('0');
  const mayNest = scan.nesting < DEEPEST_NESTING;
  const content =
    mayNest && (NOTE.test(name) || /^(?:highlight|details|expand|tab)$/.test(name)) ? contentOf(scan, name) : undefined;

  if (content && name === 'highlight')
    scan.add(codeBlock(content.text, languageOf(first ?? '') || 'text', content.place));
  else if (content && name === 'tab') addTabs(scan, indent, panelsFrom(scan, shortcode, content));
  else if (content && NOTE.test(name)) {
    const type = values.get('type') ?? values.get('style') ?? first ?? (/^(?:tip|warning)$/.test(name) ? name : 'note');
    addContainer(scan, indent, { type, title: values.get('title') ?? values.get('1'), content });
  } else if (content) {
    addContainer(scan, indent, {
      type: 'details',
      title: values.get('title') ?? values.get('summary') ?? first,
      content,
      isOpen: false,
    });
  } else if (name === 'figure' && values.has('src')) {
    const caption = values.get('caption') ?? values.get('title');
    const image = imageAt(values.get('src') ?? '', values.get('alt') ?? caption ?? '', place, scan.host);
    scan.add(figure([image], caption ? [caption] : []));
  } else {
    scan.host.unknownCommand(`{${name}}`, place);
    if (first && !cursor.hasAhead(`\\{\\{[<%]\\s*/${name}\\b|\\{%-?\\s*end${name}\\b`))
      scan.add(element('code', [first]));
  }
  return true;
}

function panelsFrom(scan: Scan, first: Shortcode, content: Excerpt): Panel[] {
  const titleOf = ({ values }: Shortcode) => values.get('title') ?? values.get('name') ?? values.get('0') ?? '';
  const panels = [panelOf(scan, titleOf(first), content)];
  while (scan.cursor.take(/\s{0,200}(?=\{(?:\{[<%]|%-?)\s{0,20}tab\s)/y)) {
    const next = takeShortcode(scan);
    const nextContent = next && contentOf(scan, 'tab');
    if (!nextContent) break;
    panels.push(panelOf(scan, titleOf(next), nextContent));
  }
  return panels;
}
