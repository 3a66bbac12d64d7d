import { grouped } from '../support/grouped.ts';

const LONGEST_LINE = 2000;
const TAGLINE = /:\s|\s[-–—|:]+\s|\s\(|,\s(?=(?:an?|the)\s)/;
const NOT_THE_NAME = /^(v?\d+(\.\w+)+|api|docs?|documentation|doxygen|reference|manual|homepage|welcome|to)$/i;
const NOT_A_NAME =
  /^(my project|the|readme|about|overview|introduction|intro|description|synopsis|summary|(table of )?contents|features|install(ation|ing)?|build(ing)?|usage|getting started|status|news|licen[cs]e|examples?|motivation|todo|notes?|warning|important|deprecated|what.*|why.*)$/i;

/** The same for all spellings of one name: `TYPE_SAFE` and `type-safe`, `toml++` and `tomlplusplus`. */
export const nameKey = (name: string): string =>
  name
    .toLowerCase()
    .replaceAll('++', 'plusplus')
    .replace(/[^\p{L}\p{N}]/gu, '');

/** A build's name for a project, without what tells one build of it from another. */
export const withoutBuildSuffix = (name: string): string =>
  name.replace(/[-_.](dev|devel|develop|project|root|top|all|master|main|superbuild|git|v?\d+(\.\d+)+)$/i, '');

/** A title as the name, and the words after it: "Loom 2.1 API documentation", "Loom: weaving for C++". */
export function splitTitle(title: string): { name?: string; tagline?: string } {
  const mark = TAGLINE.exec(title);
  const words = title.slice(0, mark?.index).trim().split(/\s+/);
  while (NOT_THE_NAME.test(words.at(-1) ?? '')) words.pop();
  while (NOT_THE_NAME.test(words[0] ?? '')) words.shift();
  const name = words
    .join(' ')
    .replace(/^the /, '')
    .replace(/['’]s$/, '');
  const rest = mark && !/[(,]/.test(mark[0]) ? title.slice(mark.index + mark[0].length).trim() : '';
  const isTagline = rest.split(/\s+/).some((word) => word && !NOT_THE_NAME.test(word));
  return {
    name: /\p{L}/u.test(name) && !NOT_A_NAME.test(name) ? name : undefined,
    tagline: isTagline ? rest : undefined,
  };
}

/** The lines of a README as a reader sees them: no code blocks, badges, addresses or markup. */
function proseLines(readme: string): string[] {
  let isFenced = false;
  return readme.split('\n').map((line) => {
    if (/^\s*(```|~~~(?!~))/.test(line)) isFenced = !isFenced;
    if (isFenced || line.length > LONGEST_LINE || /^(\s{4}|\t|\.\. |\[[^\]]*\]:|\s*```)/.test(line)) return '';
    return line
      .replace(/<h1\b[^<>]*>/i, '# ')
      .replace(
        /!\[[^[\]]*\](\([^()]*\)|\[[^[\]]*\])?|<[^<>]*>|&#?\w+;|:[a-z_]+:|\p{Extended_Pictographic}|\uFE0F/gu,
        '',
      )
      .replace(/\[([^[\]]*)\](\([^()]*\)|\[[^[\]]*\])/g, '$1')
      .replace(/https?:\S+|[`*]|\\(?=_)|\{#[\w-]+\}/g, '')
      .trim();
  });
}

/** The heading with which a README opens. */
export function headingOf(readme: string): string | undefined {
  const lines = proseLines(readme);
  const isRule = (line = '') => /^([=#~-])\1{2,}$/.test(line);
  const at = lines.findIndex((line, index) => /^#+(\s|$)/.test(line) || (line !== '' && isRule(lines[index + 1])));
  const heading = lines[at]?.replace(/^#+|\s#+$/g, '').trim();
  return heading && !heading.startsWith('#') && !/^###/.test(lines[at] ?? '') ? heading : undefined;
}

/** How the README's sentences most often spell a name. */
export function spellingIn(readme: string, name: string): string | undefined {
  const key = nameKey(name);
  const words = proseLines(readme).flatMap((line) => line.split(/[\s(),;"'’!?]+/));
  const uses = words
    .filter((word) => word.length < 100)
    .map((word) => word.replace(/[.:]+$/, ''))
    .filter((word) => /^\p{L}[^/:<>]*$/u.test(word) && nameKey(word) === key);
  return [...grouped(uses, (word) => word).values()].sort((a, b) => b.length - a.length)[0]?.[0];
}
