import { plainText } from '../../model/code.ts';
import { layOutSignature } from '../../model/signature-layout.ts';
import type { Has } from '../../sema/annotations.ts';
import type { Model } from '../../model/model.ts';

/** Spells each signature once the folding stages have changed what they change. */
export function spellSignatures({ symbols }: Pick<Model, 'symbols'> & Has<'arityFamilies'>): void {
  for (const symbol of symbols) symbol.signature = plainText(layOutSignature([symbol.name], symbol.parts));
}
