// The entry of dist/command.js: the work of either thread.
export const runProgram = async (): Promise<void> => (await import('./cli/program.ts')).runProgram();

export const runPageWorker = async (): Promise<void> =>
  (await import('../src/publish/rendering/page-worker.ts')).runPageWorker();
