import fs from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { unpackTar } from 'modern-tar';
import { failure, messageOf } from '../diagnostics/diagnostic.js';
import type { Scratch } from './scratch.js';

const MOST_BYTES = 1 << 30;

export const isTarball = (file: string): boolean => /\.(tgz|tar|tar\.gz)$/i.test(file);

/** Writes the plain files of a package's tarball into a folder. As npm does, it passes over links. */
export async function unpack(file: string, shown: string, scratch: Scratch, folder: string): Promise<void> {
  const refusal = (reason: string) =>
    failure('file-error', `The tarball cannot be read: ${reason}`, {
      file: shown,
      hint: 'Make it anew, with "npm pack".',
    });
  let entries: Awaited<ReturnType<typeof unpackTar>>;
  try {
    const bytes = fs.readFileSync(file);
    entries = await unpackTar(bytes[0] === 0x1f ? gunzipSync(bytes, { maxOutputLength: MOST_BYTES }) : bytes, {
      strict: true,
    });
  } catch (thrown) {
    throw refusal(messageOf(thrown));
  }
  const files = entries.filter(({ header }) => header.type === 'file');
  if (!files.length) throw refusal('it has no files');
  for (const { header, data = new Uint8Array() } of files)
    if (!scratch.write(folder, header.name.replace(/^(\.\/)?[^/.][^/]*\//, ''), data))
      throw refusal(`${header.name} leads out of the package`);
}
