import type { Model } from '../../model/model.ts';
import { shownName } from '../../model/symbol-names.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import type { Diagram } from './diagram.ts';
import type { Item } from './item.ts';
import { nameItem } from './item.ts';
import type { Link, Side } from './neighbourhood.ts';
import { RECURSIVE, fillColumns, neighbourhoodDiagram } from './neighbourhood.ts';
import { oriented } from './orient.ts';
import { SymbolGraph } from '../symbol-graph.ts';

const THROUGH_NOTE = 'Hidden helpers are passed through: the list names them.';
const MOST_ALIKE_LABELS = 4;
const INHERITANCE_LEVELS = { bases: 8, derived: 3 };

/** The diagrams of classes, templates and functions. */
export class SymbolDiagrams {
  private readonly byId: Map<string, ApiSymbol>;
  private readonly items = new Map<string, Item>();
  private readonly bases: SymbolGraph;
  private readonly calls: SymbolGraph;
  private readonly uses: SymbolGraph;

  constructor({ symbols }: Model) {
    this.byId = new Map(symbols.map((symbol) => [symbol.id, symbol]));
    this.bases = new SymbolGraph(symbols, 'bases', (id) => this.itemOf(id));
    this.calls = new SymbolGraph(symbols, 'calls', (id) => this.itemOf(id));
    this.uses = new SymbolGraph(symbols, 'uses', (id) =>
      this.isTemplate(this.byId.get(id)) ? this.itemOf(id) : undefined,
    );
  }

  /** `symbols` share a name: they are overloads, or a template and its specializations. */
  of(symbols: readonly ApiSymbol[]): Diagram[] {
    const [first] = symbols;
    const focus = first && this.itemOf(first.id);
    if (!focus) return [];
    const inheritance = first.kind === 'class' ? this.inheritance(focus, symbols) : undefined;
    const callable = first.kind === 'function' || first.kind === 'variable';
    const calls = callable ? this.callDiagram(focus, symbols) : undefined;
    const builtFrom = symbols.some((symbol) => this.isTemplate(symbol))
      ? this.builtFrom(focus, symbols, inheritance ? this.bases : this.calls)
      : undefined;
    return [inheritance, calls, builtFrom].filter((diagram) => diagram !== undefined);
  }

  private inheritance(focus: Item, symbols: readonly ApiSymbol[]): Diagram | undefined {
    const primaries = symbols.filter((symbol) => !symbol.primary && !symbol.incomplete);
    const links = this.bases.targetsOf(primaries.length ? primaries : symbols);
    const targets = { heading: 'Derives from', links, beyond: this.bases.after, levels: INHERITANCE_LEVELS.bases };
    const sources: Side = {
      ...this.sourcesOf(this.bases, focus, 'Derived classes'),
      levels: INHERITANCE_LEVELS.derived,
    };
    // The signature already names a lone base from outside the library.
    if (!sources.links.length && links.every((link) => link.outside && !link.uncertain)) return undefined;
    const notes = ['An arrow leads to the base class.', ...throughNote(targets, sources)];
    const curious = sources.links.filter(({ label }) => label === 'CRTP').length;
    if (curious > MOST_ALIKE_LABELS) {
      notes.push(`${curious} of the derived classes give themselves as its template argument (CRTP).`);
      sources.unlabelled = 'CRTP';
    }
    const around = { title: 'Inheritance', nouns: 'classes', focus, targets, sources, notes };
    return oriented(neighbourhoodDiagram({ ...around, direction: 'BT' }));
  }

  private callDiagram(focus: Item, symbols: readonly ApiSymbol[]): Diagram | undefined {
    const targets = { heading: 'Calls', links: this.calls.targetsOf(symbols), beyond: this.calls.after };
    const sources = this.sourcesOf(this.calls, focus, 'Called by');
    return sideways('Calls', 'functions', 'An arrow leads to the function that is called.', focus, targets, sources);
  }

  private builtFrom(focus: Item, symbols: readonly ApiSymbol[], above: SymbolGraph): Diagram | undefined {
    const targets = { heading: 'Built from', links: this.uses.targetsOf(symbols), beyond: this.uses.after };
    // What the diagram above it shows is not drawn twice.
    const users = this.uses.before(focus);
    const others = without(users, above.before(focus));
    if (!others.length && !without(targets.links, above.targetsOf(symbols)).length) return undefined;
    const heading = others.length < users.length ? 'Built on it, besides those in the diagram above' : 'Built on it';
    const sources = { heading, links: others, beyond: this.uses.before };
    const legend = 'An arrow leads to the template that is used.';
    return sideways('Built from, and built on it', 'templates', legend, focus, targets, sources);
  }

  /** Member functions have their call diagrams, and concepts their refinement. */
  private isTemplate(symbol: ApiSymbol | undefined): boolean {
    if (!symbol?.parts.templateParameters || symbol.kind === 'concept') return false;
    return symbol.kind !== 'function' || this.byId.get(symbol.parent ?? '')?.kind !== 'class';
  }

  private sourcesOf(graph: SymbolGraph, focus: Item, heading: string): Side {
    return { heading, links: graph.before(focus), beyond: graph.before };
  }

  private itemOf(id: string): Item | undefined {
    let item = this.items.get(id);
    if (item) return item;
    const own = this.byId.get(id);
    if (!own) return undefined;
    const symbol = this.byId.get(own.primary ?? own.foldedInto ?? id) ?? own;
    this.items.set(id, (item = nameItem(shownName(symbol), symbol.url)));
    return item;
  }
}

function sideways(
  title: string,
  nouns: string,
  legend: string,
  focus: Item,
  targets: Side,
  sources: Side,
): Diagram | undefined {
  const tells = ({ text, label }: Link): boolean => text !== focus.text || label === RECURSIVE;
  if (!targets.links.some(tells) && !sources.links.length) return undefined;
  fillColumns(targets, sources);
  const notes = [legend, ...throughNote(targets, sources)];
  return neighbourhoodDiagram({ title, nouns, direction: 'LR', focus, targets, sources, notes });
}

function throughNote(...sides: { links: Link[] }[]): string[] {
  return sides.some(({ links }) => links.some((link) => link.remark)) ? [THROUGH_NOTE] : [];
}

function without(links: Link[], others: Link[]): Link[] {
  const known = new Set(others.map(({ text }) => text));
  return links.filter(({ text }) => !known.has(text));
}
