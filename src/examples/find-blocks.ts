import type { CodeBlock, Comment, Prose } from '../model/comment.ts';
import type { Model } from '../model/model.ts';
import { plainProse, proseOf, walkProse } from '../model/prose.ts';
import type { FoundBlock } from './example.ts';

const OPTS_IN = /^\s*\/\/[ \t]*tparam:/;

/** The code blocks whose first line speaks to tparam, in reading order. Comments may share one; it is listed once. */
export function findBlocks(model: Model): FoundBlock[] {
  const found = new Map<CodeBlock, FoundBlock>();
  const search = (prose: Prose[], title: string, url: string) => {
    let heading: Prose[] | undefined;
    walkProse(prose, (node) => {
      if (typeof node === 'string') return;
      if (node.type === 'heading') heading = node.children;
      if (node.type !== 'code' || !OPTS_IN.test(node.text) || found.has(node)) return;
      found.set(node, { block: node, owner: prose, page: { title, url }, section: heading && plainProse(heading) });
    });
  };
  const searchComment = (comment: Comment | undefined, title: string, url: string) => {
    if (comment) search(proseOf(comment), title, url);
  };
  for (const { body, title, url } of model.guides) search(body, title, url);
  for (const { comment, title, url } of model.groups) searchComment(comment, title, url);
  for (const { comment, displayName, qualifiedName, url } of model.symbols) {
    searchComment(comment, displayName ?? qualifiedName, url);
  }
  for (const { comment, file, url } of model.headers) searchComment(comment, file, url);
  return [...found.values()];
}
