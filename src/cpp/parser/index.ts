import { LIMITS, refuse } from '../limits.ts';
import { placeOf } from '../places.ts';
import type { Declaration } from '../syntax.ts';
import type { Tokens, TranslationUnit } from '../unit.ts';
import type { Scope } from './context.ts';
import { Cursor, SyntaxFault } from './cursor.ts';
import { parseMember } from './members.ts';

const RESUMES = /^(template|namespace|using|typedef|struct|class|enum|public|protected|private)$/;

export interface Parsed {
  /** Those at global scope. */
  declarations: Declaration[];
  /** Each is at a token of the declaration that begins at `start`. */
  faults: { start: number; token: number; message: string }[];
}

/** Cached, since reading may parse first, to see whether the documentation branches can be read. */
export function parseUnit(unit: TranslationUnit): Parsed {
  let parsed = parsedByTokens.get(unit.tokens);
  if (!parsed) parsedByTokens.set(unit.tokens, (parsed = parse(unit)));
  return parsed;
}

const parsedByTokens = new WeakMap<Tokens, Parsed>();

/** A declaration that cannot be parsed costs a fault, and nothing else. */
function parse(unit: TranslationUnit): Parsed {
  const faults: Parsed['faults'] = [];
  const cursor = new Cursor(unit);
  const { brackets, valueNames } = cursor;
  let depth = 0;
  const warn = (token: number, message: string, start = token): void =>
    void faults.push({ start, token: Math.min(token, cursor.end - 1), message });

  const parseMembers = (scope: Scope): void => {
    while (cursor.at < cursor.end && cursor.word() !== '}') {
      const start = cursor.at;
      const outerValues = valueNames.length;
      try {
        parseMember(cursor, scope);
      } catch (error) {
        if (!(error instanceof SyntaxFault)) throw error;
        const found = cursor.word(error.token);
        const seen = found ? `found '${found.slice(0, 40)}'` : 'found the end of the file';
        const missedEnd = error.message === "';'" && cursor.startsLine(error.token);
        const detail = error.message.startsWith('this') ? '' : `, ${seen}`;
        // Documentation branches are never compiled, and often lack the `;` of a declaration that is whole without it.
        if (!missedEnd || unit.docMacros.length === 0)
          warn(
            missedEnd ? error.token - 1 : error.token,
            `cannot parse this declaration: expected ${error.message}${detail}`,
            start,
          );
        if (missedEnd) cursor.at = error.token;
        else recover(cursor, start, error.token);
      }
      if (valueNames.length > outerValues) brackets.settleComparisons(cursor.spanFrom(start));
      valueNames.length = outerValues;
      if (cursor.at === start) cursor.at++;
    }
  };

  const parseBody: Scope['parseBody'] = ({ members, access, className, exported }, levels = 1) => {
    const open = cursor.at++;
    depth += levels;
    if (depth > LIMITS.scopeNesting) refuse('scopes are nested too deeply', LIMITS.scopeNesting, placeOf(unit, open));
    parseMembers({ members, access, className, exported, parseBody });
    depth -= levels;
    if (!cursor.take('}')) warn(open, "this '{' is never closed");
  };

  const global: Scope = { members: [], access: 'public', isGlobal: true, parseBody };
  brackets.isValue = (name) => valueNames.includes(name);
  for (const root of unit.roots) {
    cursor.at = root.start;
    cursor.end = root.end;
    for (parseMembers(global); cursor.at < cursor.end; parseMembers(global))
      warn(cursor.at++, "this '}' closes nothing");
  }
  return { declarations: global.members, faults };
}

/** Moves to where the next declaration most likely starts. */
function recover(cursor: Cursor, start: number, fault: number): void {
  for (cursor.at = start; cursor.at < cursor.end;) {
    const word = cursor.word();
    if (word === '}' && cursor.at >= fault) return;
    if (cursor.at > start && cursor.at >= fault && cursor.startsLine()) {
      const afterHead = cursor.word(start) === 'template' && cursor.peek(-1) === '>';
      if ((RESUMES.test(word) && !afterHead) || cursor.leadingComments(cursor.at).length) return;
    }
    cursor.at = word === '<' ? cursor.at + 1 : Math.min(cursor.end, cursor.brackets.after(cursor.at));
    if ((word === ';' || word === '{') && cursor.at > fault) return;
  }
}
