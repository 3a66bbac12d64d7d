import type { Command } from 'commander';

interface CommandEntry {
  summary: string;
  /** The module adds its arguments, flags and action. Only the one that was asked for is loaded. */
  load: () => Promise<{ default: (command: Command) => void }>;
}

export const COMMANDS: Record<string, CommandEntry> = {
  // Making a site
  build: { summary: 'write the site', load: () => import('./build.ts') },
  serve: { summary: 'serve the site on loopback, and reload it on change', load: () => import('./serve.ts') },

  // Asking about a library
  archetype: { summary: 'print the smallest types that a template accepts', load: () => import('./archetype.ts') },
  deps: { summary: 'list what includes, calls or uses what', load: () => import('./deps.ts') },
  extract: { summary: 'print the model as JSON', load: () => import('./extract.ts') },
  needs: { summary: 'prove what a template needs of each parameter', load: () => import('./needs.ts') },
  fits: { summary: 'tell whether your type will do for a template', load: () => import('./fits.ts') },
  instantiate: { summary: 'print a template reduced for its arguments', load: () => import('./instantiate.ts') },

  // Keeping a project
  init: { summary: 'write a configuration and a CI workflow', load: () => import('./init.ts') },
  check: { summary: 'find documentation faults, and measure coverage', load: () => import('./check.ts') },
  diff: { summary: 'list the API changes between two versions', load: () => import('./diff.ts') },
  schema: { summary: 'print the JSON Schema of the configuration or the model', load: () => import('./schema.ts') },
};
