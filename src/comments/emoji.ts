import EMOJI from 'markdown-it-emoji/lib/data/full.mjs';

/** The character for one of GitHub's names, such as `warning`. */
export function emojiNamed(name: string): string | undefined {
  return Object.hasOwn(EMOJI, name) ? EMOJI[name] : undefined;
}
