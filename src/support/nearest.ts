import { distance } from 'fastest-levenshtein';

const plain = (word: string): string => word.toLowerCase().replace(/[-_ ]/g, '');

/** The word that was most likely meant. It is close when it is a few slips away, or when one begins the other. */
export function nearest(typed: string, words: string[]): { word: string | undefined; isClose: boolean } {
  const key = plain(typed);
  let best = { word: words[0], cost: Infinity };
  for (const word of words) {
    const other = plain(word);
    const isBegun = Math.min(key.length, other.length) > 2 && (other.startsWith(key) || key.startsWith(other));
    const cost = Math.min(distance(key, other), isBegun ? 1.5 : Infinity);
    if (cost < best.cost) best = { word, cost };
  }
  return { word: best.word, isClose: best.cost <= Math.max(2, key.length / 3) };
}
