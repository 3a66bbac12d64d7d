import { removedLines, replaceCommands } from './marks.ts';

/** A section label, or an expression of labels in parentheses. */
export const CONDITION = /[ \t]*(\((?:[\w\s!&|.-]|[()](?=[\w\s!&|.()-]{0,200}\)))*\)|!?[\w.-]+)?/y;

/** Evaluates `!`, `&&`, `||` and parentheses over section labels. */
export function isEnabled(condition: string, enabledSections: string[]): boolean {
  const tokens = condition.match(/&&|\|\||[!()]|[\w.-]+/g)?.slice(0, 500) ?? [];
  let at = 0;
  const take = (token: string) => tokens[at] === token && ++at > 0;
  const operand = (): boolean => {
    if (take('!')) return !operand();
    if (!take('(')) return enabledSections.includes(tokens[at++] ?? '');
    const value = either();
    take(')');
    return value;
  };
  const both = (): boolean => {
    let value = operand();
    while (take('&&')) value = operand() && value;
    return value;
  };
  const either = (): boolean => {
    let value = both();
    while (take('||')) value = both() || value;
    return value;
  };
  return either();
}

interface Branch {
  outerShown: boolean;
  taken: boolean;
}

/** Cuts out the branches of `\if` that do not apply, and a `\cond` that ends in the same text. */
export function applyConditions(text: string, enabledSections: string[], onFault: (message: string) => void): string {
  if (!/[\\@](?:if|else|endif|endcond)/.test(text)) return text;
  const cuts: [start: number, end: number][] = [];
  const open: Branch[] = [];
  const lastEndcond = text.lastIndexOf('endcond');
  let openConds = 0;
  let shown = true;

  replaceCommands(text, (name, after, start) => {
    if (name === 'cond' && after < lastEndcond) openConds++;
    else if (name === 'endcond' && openConds > 0) openConds--;
    else if (!/^(?:if|ifnot|elseif|else|endif)$/.test(name)) return undefined;

    CONDITION.lastIndex = after;
    const [written = '', condition = ''] = /^(?:end|else$)/.test(name) ? [] : (CONDITION.exec(text) ?? []);
    const end = after + written.length;
    cuts.push([shown ? start : (cuts.pop()?.[0] ?? start), end]);

    if (name === 'if' || name === 'ifnot' || name === 'cond') open.push({ outerShown: shown, taken: false });
    const branch = name.startsWith('end') ? open.pop() : open.at(-1);
    if (!branch) onFault(`\\${name} has no \\if before it`);
    else if (name.startsWith('end')) shown = branch.outerShown;
    else {
      const holds = name === 'else' || isEnabled(condition, enabledSections) !== (name === 'ifnot');
      shown = branch.outerShown && !branch.taken && holds;
      branch.taken ||= holds;
    }
    return { text: '', end };
  });

  if (open.length > 0) onFault('\\if has no \\endif');
  if (!shown) cuts.push([cuts.pop()?.[0] ?? 0, text.length]);
  return cut(text, cuts);
}

function cut(text: string, cuts: [number, number][]): string {
  let result = '';
  let copied = 0;
  for (const [start, end] of cuts) {
    result += text.slice(copied, start);
    // A command on a line of its own leaves no empty line, which would end the paragraph.
    const ownLine = (start === 0 || text[start - 1] === '\n') && text[end] === '\n';
    copied = ownLine ? end + 1 : end;
    result += removedLines(text.slice(start, copied));
  }
  return result + text.slice(copied);
}
