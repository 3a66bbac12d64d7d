import type { Change, ChangeReason } from '../model/change.ts';
import type { Model } from '../model/model.ts';
import { plainProse } from '../model/prose.ts';
import type { ApiSymbol } from '../model/symbol.ts';
import { grouped } from '../support/grouped.ts';
import { ApiView } from './api-view.ts';
import { breaks, harmless, quoted, Side } from './comparison.ts';
import { marksOf, reasonsBetween } from './declaration-rules.ts';
import { HeaderChanges } from './header-changes.ts';
import { artefactTest, withoutWithheld } from './other-analysis.ts';
import { heirOf, pairSymbols } from './pair-symbols.ts';

/** What differs between two versions of an API, by name. A class that came or went stands for its members. */
export function diffModels(old: Model, now: Model): Change[] {
  return new Differ(withoutWithheld(old, now), now)
    .changes()
    .sort((a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0));
}

function changeOf(
  type: Change['type'],
  old: ApiSymbol | undefined,
  now: ApiSymbol | undefined,
  reasons: ChangeReason[],
): Change {
  const { qualifiedName, displayName, kind } = (now ?? old) as ApiSymbol;
  const isPublic = !(old ?? now)?.internal;
  return {
    type,
    breaking: isPublic && (type === 'removed' || reasons.some(({ breaking }) => breaking)),
    name: displayName ?? qualifiedName,
    kind,
    url: now?.url,
    oldUrl: old?.url,
    before: old?.signature,
    after: now?.signature,
    reasons,
  };
}

function deprecationOf({ deprecated, comment }: ApiSymbol): string | undefined {
  return comment?.deprecated ? plainProse(comment.deprecated) : deprecated;
}

class Differ {
  private readonly old: ApiView;
  private readonly now: ApiView;
  private readonly headers: HeaderChanges;
  private readonly isArtefact: (side: Side) => boolean;
  private readonly found: Change[] = [];
  /** Scopes to compare; it grows while it is read. A namespace that one side lacks has no members there. */
  private readonly scopes: { olds: ApiSymbol[]; news: ApiSymbol[]; newScope?: ApiSymbol }[];

  constructor(old: Model, now: Model) {
    this.old = new ApiView(old);
    this.now = new ApiView(now);
    this.headers = new HeaderChanges(old, now);
    this.isArtefact = artefactTest(old, now);
    this.scopes = [{ olds: this.old.membersOf(undefined), news: this.now.membersOf(undefined) }];
  }

  changes(): Change[] {
    for (const { olds, news, newScope } of this.scopes) {
      const before = grouped(
        olds.map((symbol) => new Side(this.old, symbol)),
        ({ symbol }) => symbol.name,
      );
      const after = grouped(
        news.map((symbol) => new Side(this.now, symbol)),
        ({ symbol }) => symbol.name,
      );
      for (const name of new Set([...before.keys(), ...after.keys()])) {
        const namesakes = after.get(name) ?? [];
        const { pairs, removed, added } = pairSymbols(before.get(name) ?? [], namesakes);
        for (const [old, now] of pairs) this.compare(old, now);
        for (const old of removed) this.remove(old, namesakes, newScope);
        for (const now of added) this.add(now);
      }
    }
    return this.found.concat(this.lostNames(), this.headers.changes());
  }

  private compare(before: Side, after: Side, reasons: ChangeReason[] = []): void {
    const [old, now] = [before.symbol, after.symbol];
    if (
      (old.kind !== 'namespace' || now.kind !== 'namespace') &&
      !(this.isArtefact(before) && this.isArtefact(after))
    ) {
      const isMember = (this.now.parentOf(now)?.kind ?? 'namespace') !== 'namespace';
      const all = [...reasons, ...reasonsBetween(before, after), ...(isMember ? [] : this.headers.move(old, now))];
      if (all.length > 0) this.found.push(changeOf('changed', old, now, all));
    }
    const deprecation = deprecationOf(now);
    if (deprecation !== undefined && deprecationOf(old) === undefined) {
      this.found.push(changeOf('deprecated', old, now, deprecation ? [harmless(deprecation)] : []));
    }
    if (old.kind !== now.kind) return;
    const [olds, news] = [this.old.membersOf(old), this.now.membersOf(now)];
    if (olds.length + news.length > 0) this.scopes.push({ olds, news, newScope: now });
  }

  private remove(old: Side, namesakes: Side[], newScope: ApiSymbol | undefined): void {
    const { symbol } = old;
    if (symbol.kind === 'namespace') return void this.scopes.push({ olds: this.old.membersOf(symbol), news: [] });
    if (this.isArtefact(old)) return;
    const heir = heirOf(old, namesakes);
    if (heir) return this.compare(old, heir, [harmless('another overload takes its calls')]);

    const elsewhere = (newScope?.inherited ?? [])
      .flatMap(({ members }) => members.map((id) => this.now.byId.get(id)))
      .concat(this.now.otherNames.get(symbol.qualifiedName))
      .flatMap((other) => (other?.name === symbol.name ? [new Side(this.now, other)] : []));
    const moved = pairSymbols([old], elsewhere).pairs[0]?.[1];
    if (moved)
      this.compare(old, moved, [
        harmless(`${quoted(symbol.qualifiedName)} now names ${quoted(moved.symbol.qualifiedName)}`),
      ]);
    else
      this.found.push({
        ...changeOf('removed', symbol, undefined, []),
        ...(marksOf(old).has('deleted') && { breaking: false }),
      });
  }

  private add(now: Side): void {
    const { symbol } = now;
    if (symbol.kind === 'namespace') return void this.scopes.push({ olds: [], news: this.now.membersOf(symbol) });
    if (this.isArtefact(now)) return;
    const isPure = marksOf(now).has('pure virtual');
    this.found.push(
      changeOf(
        'added',
        undefined,
        symbol,
        isPure ? [breaks('it is pure virtual, so derived classes must define it')] : [],
      ),
    );
  }

  /** Names that a `using` gave, and that nothing has any more. */
  private lostNames(): Change[] {
    const names = new Set(this.now.model.symbols.map(({ qualifiedName }) => qualifiedName));
    return [...this.old.otherNames]
      .filter(
        ([name, { qualifiedName }]) => !names.has(name) && !this.now.otherNames.has(name) && names.has(qualifiedName),
      )
      .map(([name, symbol]) => ({
        ...changeOf('removed', symbol, undefined, [breaks(`it was another name of ${quoted(symbol.qualifiedName)}`)]),
        name,
      }));
  }
}
