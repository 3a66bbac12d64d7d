import { plainText } from '../../model/code.ts';
import { layOutSignature } from '../../model/signature-layout.ts';
import type { Pass } from '../../sema/library.ts';

/** Spells each signature once the folding passes have changed what they change. */
export const spellSignatures: Pass = ({ model }) => {
  for (const symbol of model.symbols) symbol.signature = plainText(layOutSignature([symbol.name], symbol.parts));
};
