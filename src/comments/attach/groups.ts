import { reachedFrom } from '../../support/reached-from.ts';
import { mergeComments } from '../merge.ts';
import { plainTitle } from '../plain-title.ts';
import type { CommentPart, Subject } from '../types.ts';
import type { Place } from '../../model/place.ts';
import type { Group } from '../../model/topic.ts';
import { counted } from '../../support/diagnostic-text.ts';
import type { Reporter } from '../../support/reporter.ts';

/** Collects the groups. One that is used and never defined is made from its label, so that its members stay together. */
export class Groups {
  private readonly byId = new Map<string, Group>();
  private readonly declared = new Set<string>();
  private readonly defined = new Set<string>();
  private readonly uses = new Map<string, number>();

  constructor(private readonly reporter: Reporter) {}

  /** `\defgroup` or `\addtogroup`, inside the braces of the groups `around`. */
  declare({ kind, name, title }: Subject, part: CommentPart, around: string[]): Group {
    const group = this.use(name, part.place);
    const defines = kind === 'defgroup' && !this.defined.has(name);
    if (title && (defines || group.title === titleOfLabel(name))) group.title = plainTitle(title);
    if (defines || !this.declared.has(name)) Object.assign(group, part.place);
    if (defines) this.defined.add(name);
    this.declared.add(name);
    const { comment } = part;
    if (comment && group.comment) {
      group.comment = defines ? mergeComments(comment, group.comment) : mergeComments(group.comment, comment);
    } else if (comment) group.comment = comment;
    for (const id of part.groups ?? around) {
      const parent = this.use(id, part.place);
      if (!group.parents.includes(id) && !this.isWithin(parent, group)) group.parents.push(id);
    }
    return group;
  }

  use(id: string, { file, line }: Place): Group {
    let group = this.byId.get(id);
    if (!group) this.byId.set(id, (group = { id, title: titleOfLabel(id), url: '', file, line, parents: [] }));
    this.uses.set(id, (this.uses.get(id) ?? 0) + 1);
    return group;
  }

  /** A module of standardese's needs no definition. */
  useModule(id: string, place: Place): void {
    this.use(id, place);
    this.declared.add(id);
  }

  finish(): Group[] {
    for (const { id, file, line } of this.byId.values()) {
      if (this.declared.has(id)) continue;
      const message = `no \\defgroup defines the group "${id}" (${counted(this.uses.get(id) ?? 1, 'use')})`;
      this.reporter.report('broken-reference', { file, line }, message);
    }
    return [...this.byId.values()];
  }

  private isWithin(group: Group, outer: Group): boolean {
    return reachedFrom([group.id], (id) => this.byId.get(id)?.parents).has(outer.id);
  }
}

function titleOfLabel(label: string): string {
  const words = label.replace(/^group[-_]+(?=.)|(?<=.)[-_]+(?:group|grp)$/i, '').replace(/[-_]+/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}
