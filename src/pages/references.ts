import type { CodeName } from '../model/code.ts';
import type { CodeBlock, Link, LinkTarget } from '../model/comment.ts';
import { resolveExampleNames } from './example-names.ts';
import type { PageContent, PageReferences } from './page.ts';
import type { SiteIndex } from './site-index.ts';

type Referring = Partial<CodeName & Pick<Link, 'target'> & Omit<CodeBlock, 'type'>> & {
  type?: unknown;
  label?: string;
};

/** Finds all that the code and prose of a page refer to, wherever in its data they stand. */
export function referencesOf(index: SiteIndex, content: PageContent): PageReferences {
  const found: PageReferences = { targets: new Map(), names: new Map(), languages: [], hasFormulas: false };
  const refer = (target: LinkTarget) => {
    if (target.kind === 'external') return;
    const url = index[target.kind](target.id)?.url;
    if (url !== undefined) found.targets.set(`${target.kind}:${target.id}`, url);
  };
  const pending: unknown[] = [content.brief, content.top, content.sections];
  while (pending.length) {
    const value = pending.pop();
    if (typeof value !== 'object' || value === null) continue;
    if (Array.isArray(value)) {
      for (const item of value) if (typeof item === 'object') pending.push(item);
      continue;
    }
    const node = value as Referring;
    if (node.type === undefined && typeof node.text === 'string' && !('brief' in node)) {
      if (node.id !== undefined) refer({ kind: 'symbol', id: node.id });
      continue;
    }
    if (node.type === 'diagrams' || node.type === 'layers' || node.type === 'cycles') continue;
    if (node.type === 'formula') found.hasFormulas = true;
    else if (node.type === 'link' && node.target) refer(node.target);
    else if (node.type === 'code' && node.language !== undefined) {
      if (!found.languages.includes(node.language)) found.languages.push(node.language);
      if (node.language === 'cpp' && !node.example)
        resolveExampleNames(index, node.text ?? '', content.nameScope ?? '', found.names);
    } else if (node.id !== undefined && node.label !== undefined) refer({ kind: 'symbol', id: node.id });
    for (const key in value) {
      const item = (value as Record<string, unknown>)[key];
      if (typeof item === 'object') pending.push(item);
    }
  }
  return found;
}
