import type { Request } from '../config/load-options.ts';

/** For a request. A run that names its inputs, or has a configuration, never loads the code. */
export const discover: Request['discover'] = async (folder) =>
  (await import('./discover-project.ts')).discoverProject(folder);
