/** One line of what g++ or clang++ printed. */
export interface CompilerMessage {
  /** As the compiler spells it: `SOURCE_NAME`, the name in a `#line`, or a local path. */
  file: string;
  line: number;
  column?: number;
  /** `context` is one of g++'s lines that say how it got there, such as `required from here`. */
  severity: 'error' | 'warning' | 'note' | 'context';
  text: string;
}

/** An error, with the lines that explain it. */
export interface CompilerError extends CompilerMessage {
  /** The instantiations that led to it and its notes, in the order printed. */
  related: CompilerMessage[];
  /** g++'s line that names the function or instantiation in which it arose. */
  within?: string;
}

const MESSAGE = /^(\S.*?):(\d+):(?:(\d+):)? (?:(?:fatal )?(error|warning|note): | {2})(.*)$/;

/** The errors in a compiler's stderr. g++ prints the way to an error before it, and Clang after it, as notes. */
export function errorsOf(stderr: string): CompilerError[] {
  const errors: CompilerError[] = [];
  let context: CompilerMessage[] = [];
  let current: CompilerError | undefined;
  let within: string | undefined;
  for (const printed of stderr.split(/\r?\n/)) {
    if (/^\S.*?: (In (instantiation|substitution|(static )?(member )?function)|At global scope)/.test(printed)) {
      context = [];
      within = printed;
    }
    const [, file, line, column, severity = 'context', text = ''] = MESSAGE.exec(printed) ?? [];
    if (!file) continue;
    const message = {
      file,
      line: Number(line),
      column: column ? Number(column) : undefined,
      severity: severity as CompilerMessage['severity'],
      text: text.trim(),
    };
    if (severity === 'context') {
      context.push(message);
    } else if (severity === 'note') {
      current?.related.push(message);
      context = [];
    } else {
      current = severity === 'error' ? { ...message, related: context, within } : undefined;
      if (current) errors.push(current);
      context = [];
    }
  }
  return errors;
}
