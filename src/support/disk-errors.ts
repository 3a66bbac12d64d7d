import { InputError } from './errors.ts';

const CAUSES: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'a file is larger than the system allows',
  EACCES: 'there is no write access',
  EPERM: 'there is no write access',
  EROFS: 'the file system is read-only',
  ENOTDIR: 'a file stands where a folder is needed',
  EEXIST: 'a file stands where a folder is needed',
  ENOENT: 'the folder cannot be made',
  ELOOP: 'symbolic links form a loop',
  ENAMETOOLONG: 'a path is longer than the system allows',
  EBUSY: 'another program holds a file open',
  EIO: 'the disk reported a fault',
};

export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

/** A fault of the disk as one line that names the place and the cause. Any other error stays as it is. */
export function diskError(place: string, error: unknown): unknown {
  const code = codeOf(error);
  const cause = code && CAUSES[code];
  return cause ? new InputError(`cannot write to ${place}: ${cause} (${code})`) : error;
}

/** Runs `action`, which writes to `folder`. */
export function onDisk<Result>(folder: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw diskError(folder, error);
  }
}

/** Whether `action` went through. For steps that have another way, or that only tidy up. */
export function succeeds(action: () => unknown): boolean {
  try {
    action();
    return true;
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    return false;
  }
}
