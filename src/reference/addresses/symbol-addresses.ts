import { anchorOf, pageOf } from '../../model/address.ts';
import { shownName } from '../../model/symbol-names.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { inWords, pageOfName, slugOf, tagOf } from '../../model/address-spelling.ts';

const ANCHOR_TAG_LENGTH = 6;

/** Sets the `url` of each symbol. `friends` holds the ids of the hidden friends. */
export function addressSymbols(symbols: ApiSymbol[], friends: ReadonlySet<string>): void {
  const router = new SymbolRouter(symbols, friends);
  for (const symbol of symbols) symbol.url = router.urlOf(symbol);
}

/** Where it would be with a page of its own. */
export const pageOfSymbol = (symbol: ApiSymbol): string =>
  symbol.kind === 'macro' ? pageOfName('macros', [symbol.name], 'upper') : pageOfName('api', pathOf(symbol));

class SymbolRouter {
  private readonly byId = new Map<string, ApiSymbol>();
  private readonly urls = new Map<ApiSymbol, string>();
  private readonly started = new Set<ApiSymbol>();
  private readonly taken = new Set<string>();
  /** For a symbol that has no entry of its own, the one that stands for it. */
  private readonly standIns = new Map<ApiSymbol, ApiSymbol>();

  constructor(
    symbols: ApiSymbol[],
    private readonly friends: ReadonlySet<string>,
  ) {
    const members = new Map<string, ApiSymbol>();
    for (const symbol of symbols) this.byId.set(symbol.id, symbol);
    const hosts = new Set(symbols.map((symbol) => symbol.foldedInto));
    for (const symbol of symbols) {
      if (symbol.parent === undefined || !hosts.has(symbol.parent)) continue;
      const key = `${symbol.parent} ${symbol.name}`;
      if (!members.has(key)) members.set(key, symbol);
    }
    for (const symbol of symbols) {
      const parent = this.find(symbol.parent);
      const host = parent && this.standIns.get(parent);
      const standIn = this.find(symbol.foldedInto) ?? (host && (members.get(`${host.id} ${symbol.name}`) ?? host));
      if (standIn) this.standIns.set(symbol, standIn);
    }
  }

  urlOf(symbol: ApiSymbol): string {
    let url = this.urls.get(symbol);
    if (url !== undefined) return url;
    // Symbols that lead to each other, as a class whose only object is its own static member.
    if (this.started.has(symbol)) url = this.ownPage(symbol);
    else {
      this.started.add(symbol);
      const routed = this.route(symbol);
      this.started.delete(symbol);
      url = this.urls.get(symbol) ?? routed;
    }
    this.urls.set(symbol, url);
    return url;
  }

  private route(symbol: ApiSymbol): string {
    const standIn = this.standIns.get(symbol);
    if (standIn) return this.urlOf(standIn);

    const parent = this.find(symbol.parent);
    if (parent && parent.kind !== 'namespace') return this.inside(parent, symbol);

    const host = this.find(symbol.typeOfObject) ?? this.find(symbol.primary);
    if (host) return this.claim(`${pageOf(this.urlOf(host))}#`, symbol);

    const befriended = this.friends.has(symbol.id) ? this.find(symbol.relatedTo?.[0]) : undefined;
    return befriended ? this.inside(befriended, symbol) : this.ownPage(symbol);
  }

  private ownPage(symbol: ApiSymbol): string {
    const page = pageOfSymbol(symbol);
    if (sharesItsName(symbol) || this.taken.has(page)) return this.claim(`${page}#`, symbol);
    this.taken.add(page);
    return page;
  }

  private inside(owner: ApiSymbol, member: ApiSymbol): string {
    // The members of an unnamed enumeration or union are named as those of the scope around it.
    const outer = isUnnamed(owner) ? this.find(owner.parent) : undefined;
    if (outer && outer.kind !== 'namespace') return this.inside(outer, member);
    const url = this.urlOf(owner);
    const isOnTop = anchorOf(url) === undefined || isUnnamed(owner);
    return this.claim(isOnTop ? `${pageOf(url)}#` : `${url}.`, member);
  }

  private claim(prefix: string, symbol: ApiSymbol): string {
    let url = prefix + (isUnnamed(symbol) ? 'unnamed' : slugOf(inWords(symbol.name)));
    if (sharesItsName(symbol) || this.taken.has(url)) url += `-${tagOf(this.lastingId(symbol), ANCHOR_TAG_LENGTH)}`;
    while (this.taken.has(url)) url += tagOf(url + symbol.id, 1);
    this.taken.add(url);
    return url;
  }

  /** A family grows at its long end, so its shortest member names it. */
  private lastingId(symbol: ApiSymbol): string {
    let shortest = symbol;
    for (const id of symbol.family?.members ?? []) {
      const member = this.find(id);
      if (member && member.signature.length < shortest.signature.length) shortest = member;
    }
    return shortest.id;
  }

  private find(id: string | undefined): ApiSymbol | undefined {
    return id === undefined ? undefined : this.byId.get(id);
  }
}

/** Its anchor has a tag even while it is alone, so that a later overload does not move it. */
function sharesItsName(symbol: ApiSymbol): boolean {
  if (symbol.kind === 'function' || symbol.kind === 'guide') return true;
  return symbol.primary !== undefined || symbol.parts.templateArguments !== undefined || isUnnamed(symbol);
}

function isUnnamed(symbol: ApiSymbol): boolean {
  return /^($|[(<@{])/.test(symbol.name);
}

function pathOf(symbol: ApiSymbol): string[] {
  const shown = shownName(symbol);
  // The name is cut off first, because that of a conversion may hold `::`.
  if (!shown.endsWith(symbol.name)) return shown.split('::');
  const scopes = shown.slice(0, shown.length - symbol.name.length).split('::');
  return [...scopes.filter(Boolean), isUnnamed(symbol) ? '' : symbol.name];
}
