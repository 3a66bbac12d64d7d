/** A name as a comment spells it: `a::b<T>::f(int) const`, `Class#member`, or a whole declaration after `\fn`. */
export interface WrittenName {
  /** A leading empty name is `::`. */
  path: string[];
  /** What stands between the last name's angle brackets. */
  templateArguments?: string;
  /** The same for each name before it, if any has some. */
  scopeArguments?: (string | undefined)[];
  /** Absent without parentheses. */
  parameters?: string[];
  isConst: boolean;
  /** The ref-qualifier: `&` or `&&`. */
  reference?: string;
  /** The parentheses may hold the arguments of a call, so it is no fault if they fit no parameters. */
  mayBeCall?: boolean;
}

const OPERATOR = /\boperator\b\s*(\(\s*\)|\[\s*\]|""\s*\w+|(?:new|delete)\b(?:\s*\[\])?|[-+*/%^&|~!=<>,]+|[^(]*[^(\s])/;
const PLAIN_NAME = /^([A-Za-z_]\w*(?:::\w+)*)(\(\))?$/;
const STAND_IN = '$operator';
const NAME = /(?:::\s*)?(?:~?[\p{L}_$][\p{L}\w$]*\s*(?:<\s*>\s*)?::\s*)*~?[\p{L}_$][\p{L}\w$]*(\s*<\s*>)?/gu;
const NOT_A_NAME = /^(?:decltype|noexcept|requires|explicit|alignas|__attribute__|template)\b/;

/** `whole` asks that the text be a name and nothing else; without it, the name that a declaration declares is found. */
export function writtenName(written: string, whole: boolean): WrittenName | undefined {
  const plain = PLAIN_NAME.exec(written);
  if (plain?.[1] && !written.includes('operator') && !NOT_A_NAME.test(written)) {
    return { path: plain[1].split('::'), parameters: plain[2] ? [] : undefined, isConst: false };
  }
  const operator = OPERATOR.exec(written)?.[1];
  const text = written
    .replace(OPERATOR, () => STAND_IN)
    .replace(/^#/, '')
    .replaceAll('#', '::')
    .trim();
  const outline = blankBrackets(text);
  const names = [...outline.replace(/\s=.*/, '').matchAll(NAME)].filter(([name]) => !NOT_A_NAME.test(name));
  const called = (match: RegExpExecArray) => /^\s*\(/.test(outline.slice(match.index + match[0].length));
  const match = whole ? names[0] : (names.find(called) ?? names.at(-1));
  if (!match) return undefined;
  const end = match.index + match[0].length;
  const [, list, after = ''] = /^(\s*\(\s*\))?(.*)/s.exec(outline.slice(end)) ?? [];
  if (whole && (match.index > 0 || !/^(?:\s|const|&|noexcept)*$/.test(after))) return undefined;

  const path = match[0].replace(/[\s<>]/g, '').split('::');
  if (operator && path.at(-1) === STAND_IN) path[path.length - 1] = operatorName(operator);
  const open = end + (list?.indexOf('(') ?? 0) + 1;
  const close = end + (list?.length ?? 0) - 1;
  return {
    path,
    templateArguments: match[1] && text.slice(end - match[1].trimStart().length + 1, end - 1),
    scopeArguments: scopeArgumentsOf(text.slice(match.index, end), match[0]),
    parameters: list ? splitAtCommas(text.slice(open, close)) : undefined,
    isConst: /^\s*const\b/.test(after),
    reference: /^\s*(?:const\s*)?(&&?)/.exec(after)?.[1],
  };
}

/** `outline` is `name` with its brackets blank. */
function scopeArgumentsOf(name: string, outline: string): (string | undefined)[] | undefined {
  let start = 0;
  const all = outline
    .split('::')
    .slice(0, -1)
    .map(({ length }) => /<(.*)>/s.exec(name.slice(start, (start += length + 2) - 2))?.[1]);
  return all.some((one) => one !== undefined) ? all : undefined;
}

function operatorName(sign: string): string {
  return /^\w/.test(sign) ? `operator ${sign.replace(/\s+(?=\W)/g, '')}` : `operator${sign.replace(/\s/g, '')}`;
}

/** The text with spaces in place of all that stands inside its outermost brackets. */
export function blankBrackets(text: string): string {
  let depth = 0;
  let outline = '';
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if (')]}'.includes(character) || (character === '>' && text[at - 1] !== '-')) depth = Math.max(0, depth - 1);
    outline += depth === 0 ? character : ' ';
    if ('([{<'.includes(character)) depth++;
  }
  return outline;
}

function splitAtCommas(text: string): string[] {
  if (!text.trim()) return [];
  let start = 0;
  return blankBrackets(text)
    .split(',')
    .map(({ length }) => text.slice(start, (start += length + 1) - 1).trim());
}
