import type { Change, ChangeReason } from '../model/change.ts';
import type { Header } from '../model/header.ts';
import { isPrivateHeader } from '../model/header-names.ts';
import type { Model } from '../model/model.ts';
import type { ApiSymbol } from '../model/symbol.ts';
import { quoted } from './comparison.ts';

/** What became of the headers that users include. */
export class HeaderChanges {
  private readonly olds: Map<string, Header>;
  private readonly news: Map<string, Header>;
  /** Two trees with no name in common, such as `old/` and `new/`, say nothing of how they are included. */
  private readonly areComparable: boolean;
  private readonly reached = new Map<string, Set<string>>();

  constructor(old: Model, now: Model) {
    this.olds = new Map(old.headers.map((header) => [header.file, header]));
    this.news = new Map(now.headers.map((header) => [header.file, header]));
    this.areComparable = old.headers.some(({ file }) => this.news.has(file));
  }

  changes(): Change[] {
    if (!this.areComparable) return [];
    const only = (these: Map<string, Header>, others: Map<string, Header>) =>
      [...these.values()].filter(({ file }) => !others.has(file) && !isPrivateHeader(file));
    const change = ({ file }: Header) => ({ name: file, kind: 'header' as const, reasons: [] });
    return [
      ...only(this.olds, this.news).map((header): Change => ({
        type: 'removed',
        breaking: true,
        ...change(header),
        oldUrl: header.url,
      })),
      ...only(this.news, this.olds).map((header): Change => ({
        type: 'added',
        breaking: false,
        ...change(header),
        url: header.url,
      })),
    ];
  }

  /** A symbol may move, as long as the header that users included for it still brings it. */
  move(old: ApiSymbol, now: ApiSymbol): ChangeReason[] {
    const included = old.include ?? old.file;
    if (old.file === now.file || !this.areComparable || !this.news.has(included) || isPrivateHeader(included))
      return [];
    if (this.reachedFrom(included).has(now.file)) return [];
    return [{ text: `it moved from ${quoted(included)} to ${quoted(now.include ?? now.file)}`, breaking: true }];
  }

  private reachedFrom(start: string): Set<string> {
    let files = this.reached.get(start);
    if (files) return files;
    this.reached.set(start, (files = new Set([start])));
    for (const file of files) for (const { target } of this.news.get(file)?.includes ?? []) files.add(target);
    return files;
  }
}
