import { type Literal, pythonLiterals } from './python-literals.ts';

export const SPHINX_FILES = ['conf.py', 'conf.py.in'];

/** What tparam takes from a `conf.py`. */
export interface SphinxSettings {
  project?: string;
  version?: string;
  release?: string;
  /** The document that holds the top `toctree`, without its ending. */
  rootDocument: string;
  excludePatterns: string[];
  highlightLanguage?: string;
  defaultRole?: string;
  /** Text that stands before and after each document's own. */
  prolog: string;
  epilog: string;
  /** From `extlinks`. */
  linkRoles: Map<string, { url: string; caption?: string }>;
  /** A reference that leads nowhere here may lead into another project, through intersphinx. */
  linksElsewhere: boolean;
  /** A C++ name that is not found is a fault. */
  nitpicky: boolean;
}

/** A value that is computed, or that CMake has yet to fill in, counts as not set. */
export function sphinxSettings(conf: string): SphinxSettings {
  const values = pythonLiterals(conf);
  const asText = (value: Literal | undefined) => (typeof value === 'string' && value ? value : undefined);
  const text = (name: string) => [asText(values.get(name))].find((value) => !/@\w+@|\$\{/.test(value ?? ''));
  const list = (value: Literal | undefined) => (Array.isArray(value) ? value : []);
  const links = values.get('extlinks');
  const linkRoles = [...(links instanceof Map ? links : [])].flatMap(([name, value]) => {
    const [url, caption] = list(value).map(asText);
    // Sphinx before version 4 took a prefix for the caption.
    return url
      ? [[name.toLowerCase(), { url, caption: caption?.includes('%s') === false ? `${caption}%s` : caption }] as const]
      : [];
  });
  return {
    project: text('project'),
    version: text('version'),
    release: text('release'),
    rootDocument: text('root_doc') ?? text('master_doc') ?? 'index',
    excludePatterns: list(values.get('exclude_patterns')).flatMap((value) => asText(value) ?? []),
    highlightLanguage: text('highlight_language'),
    defaultRole: text('default_role'),
    prolog: asText(values.get('rst_prolog')) ?? '',
    epilog: asText(values.get('rst_epilog')) ?? '',
    linkRoles: new Map(linkRoles),
    linksElsewhere: values.has('intersphinx_mapping'),
    nitpicky: values.get('nitpicky') === true,
  };
}
