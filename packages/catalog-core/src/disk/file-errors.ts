import { type CatalogError, failure, messageOf } from '../diagnostics/diagnostic.js';

const REASONS: Record<string, string> = {
  EACCES: 'permission denied',
  EBUSY: 'another program has it open',
  EPERM: 'it is not permitted, or another program has it open',
  EEXIST: 'a file is in the way of its folder',
  EISDIR: 'it is a folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a part of its path is not a folder',
  EROFS: 'the file system is read-only',
};

export function fileError(thrown: unknown, verb: 'read' | 'write', file: string): CatalogError {
  const { code = '' } = thrown as NodeJS.ErrnoException;
  if (code === 'ENOENT' && verb === 'read') return failure('missing-file', 'There is no such file', { file });
  return failure('file-error', `Could not ${verb} it: ${REASONS[code] ?? messageOf(thrown)}`, { file });
}

export function tooLarge(file: string, limit: number): CatalogError {
  return failure('limit-exceeded', `The file is larger than ${limit >> 20} MiB`, {
    file,
    hint: 'Split it into several.',
  });
}
