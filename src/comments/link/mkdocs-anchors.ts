import type { MkDocsSettings } from '../../config/mkdocs/settings.ts';

/** The anchor that MkDocs makes of a heading. A second one of the same text adds `_1`. */
export function mkdocsSlug(title: string, { separator, unicode, keepsCase }: MkDocsSettings['anchors']): string {
  const letters = unicode
    ? title.normalize('NFC').replace(/[^\p{L}\p{N}_ -]/gu, '')
    : title.normalize('NFKD').replace(/[^\w\s-]/g, '');
  const words = (keepsCase ? letters : letters.toLowerCase()).trim();
  return words.replace(unicode ? / /g : new RegExp(`[\\s${separator}]+`, 'g'), separator);
}
