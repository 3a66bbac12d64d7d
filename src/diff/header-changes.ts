import type { Change, ChangeReason } from '../model/change.ts';
import type { Header } from '../model/header.ts';
import { isPrivateHeader } from '../model/header-names.ts';
import type { Model } from '../model/model.ts';
import type { ApiSymbol } from '../model/symbol.ts';
import { memoize } from '../support/memoize.ts';
import { reachedFrom } from '../support/reached-from.ts';
import { quoted } from './comparison.ts';

/** What became of the headers that users include. */
export class HeaderChanges {
  private readonly olds: Map<string, Header>;
  private readonly news: Map<string, Header>;
  /** Two trees with no name in common, such as `old/` and `new/`, say nothing of how they are included. */
  private readonly areComparable: boolean;
  /** For each old name, what the same header is called now. */
  private readonly names: Map<string, string>;

  constructor(old: Model, now: Model) {
    this.news = new Map(now.headers.map((header) => [header.file, header]));
    const byLocalName = new Map(now.headers.map(({ file, localName = file }) => [localName, file]));
    const renamed = ({ file, localName = file }: Header) =>
      this.news.has(file) ? file : (byLocalName.get(localName) ?? file);
    this.names = new Map(old.headers.map((header) => [header.file, renamed(header)]));
    this.olds = new Map(old.headers.map((header) => [renamed(header), header]));
    this.areComparable = [...this.olds.keys()].some((file) => this.news.has(file));
  }

  changes(): Change[] {
    if (!this.areComparable) return [];
    const only = (these: Map<string, Header>, others: Map<string, Header>) =>
      [...these].flatMap(([file, header]) => (others.has(file) || isPrivateHeader(file) ? [] : header));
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
    const [file = '', included = ''] = [old.file, old.include ?? old.file].map((name) => this.names.get(name) ?? name);
    if (file === now.file || !this.areComparable || !this.news.has(included) || isPrivateHeader(included)) return [];
    if (this.behind(included).has(now.file)) return [];
    return [{ text: `it moved from ${quoted(included)} to ${quoted(now.include ?? now.file)}`, breaking: true }];
  }

  private readonly behind = memoize((start: string) =>
    reachedFrom([start], (file) => this.news.get(file)?.includes.map(({ target }) => target)),
  );
}
