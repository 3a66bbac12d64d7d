import type { Prose } from '../../model/comment.ts';
import type { Place } from '../../model/place.ts';
import { linkAt } from '../addresses.ts';
import type { Labelled } from '../types.ts';
import { anchorOf, normalName, type RstDocument, type Target } from './document.ts';
import { placeOf } from './lines.ts';

const LONGEST_CHAIN = 20;

/** What an address means: one that ends in `_` is the name of another target. */
export function targetOf(written: string): Target {
  const alias = /^(?:`([^`]+)`|([^/]*[^\\/]))_$/.exec(written);
  if (alias) return { alias: normalName(alias[1] ?? alias[2] ?? '') };
  return { address: written.replace(/\\(.)|\s/g, '$1') };
}

/** `.. _name: address`. Without a name it is anonymous, and without an address it labels what comes next. */
export function addTarget(written: string | undefined, address: string, document: RstDocument): void {
  const name = written === undefined ? `anonymous ${document.anonymousTargets.length}` : normalName(written);
  const target = address ? targetOf(address) : { label: document.localLabel(name) };
  if (written === undefined) document.anonymousTargets.push(target);
  else document.targets.set(name, target);
  // Names that stand right before a target with an address lead there too.
  if (address) for (const label of document.waitingLabels.splice(0)) document.chainedTargets.set(label, target);
  if ('label' in target) document.waitingLabels.push(...(written === undefined ? [] : [name]), target.label);
}

/** An anchor that is named after the first of its labels. */
export function anchorsFor(labels: string[], title?: string): Prose[] {
  if (labels[0] === undefined) return [];
  const anchor: Labelled = { type: 'anchor', id: anchorOf(labels[0]), labels, title };
  return [anchor];
}

export function takeLabels(document: RstDocument): Prose[] {
  return anchorsFor(document.waitingLabels.splice(0));
}

/** A link, once the whole text is read; nothing when a name on the way is not defined. */
export function linkToTarget(
  first: Target | undefined,
  children: Prose[],
  place: Place,
  document: RstDocument,
): Prose | undefined {
  let target = first;
  for (let step = 0; target && !('address' in target); step++) {
    const next = 'alias' in target ? document.targets.get(target.alias) : document.chainedTargets.get(target.label);
    if (!next && 'label' in target) return document.link('ref', target.label, place, children);
    target = step < LONGEST_CHAIN ? next : undefined;
  }
  if (!target) return undefined;
  // A relative address starts at the page, whichever file was included there.
  const from = place.file === document.start.file ? placeOf(place) : document.start;
  return { ...linkAt(target.address, from, document.host), children };
}
