import type { Prose } from '../../../model/comment.ts';
import { element } from '../../../model/prose.ts';
import { linkAt } from '../../addresses.ts';
import { asParagraph } from '../../brief.ts';
import { contentsList } from '../../constructs.ts';
import type { Toctree } from '../document.ts';
import { placeOf } from '../lines.ts';
import type { DirectiveReader } from './directive.ts';

/** Records the documents below this one, and lists them unless it is hidden. */
export const toctree: DirectiveReader = ({ body, options }, document) => {
  const named = new Set<string>();
  const all = body.flatMap((line): Toctree['entries'] => {
    const open = line.text.endsWith('>') ? line.text.lastIndexOf('<') : -1;
    const written = open < 0 ? line.text : line.text.slice(open + 1, -1);
    if (/^(?:|self|genindex|modindex|search|\.\. .*)$/.test(written)) return [];
    const isPattern = options.has('glob') && open < 0 && /[*?[]/.test(written);
    const names = isPattern
      ? (document.settings.matchDocuments?.(written) ?? []).filter((name) => !named.has(name))
      : [written];
    for (const name of names) named.add(name);
    return names.map((name) => ({
      document: name,
      title: line.text.slice(0, Math.max(0, open)).trim() || undefined,
      place: placeOf(line),
    }));
  });
  if (options.has('reversed')) all.reverse();
  const isAddress = (name: string) => /^\w+:/.test(name);
  const caption = options.get('caption');
  document.settings.addToctree?.({
    caption,
    isHidden: options.has('hidden'),
    entries: all.filter((entry) => !isAddress(entry.document)),
  });
  if (options.has('hidden') || all.length === 0) return [];

  const items = all.map(({ document: name, title, place }): Prose[] => [
    isAddress(name)
      ? { ...linkAt(name, place, document.host), children: [title ?? name] }
      : document.link('doc', name, place, title ? [title] : []),
  ]);
  return [...asParagraph(caption ? [element('strong', [caption])] : []), contentsList(items)];
};
