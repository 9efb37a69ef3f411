import { open, realpath, rename, rm, stat } from 'node:fs/promises';
import { InputError } from '../common/input-error';

/**
 * Replaces a file's text all at once, so that a crash or a full disk leaves either the old or the new.
 * A link is followed, and the file keeps its permissions.
 * @throws InputError
 */
export async function replaceFile(file: string, text: string): Promise<void> {
  let draft: string | undefined;
  try {
    const real = await realpath(file);
    const { mode } = await stat(real);
    const name = `${real}.${process.pid}.tmp`;
    const handle = await open(name, 'wx', mode);
    draft = name;
    try {
      await handle.writeFile(text);
      await handle.chmod(mode);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await rename(draft, real);
  } catch (error) {
    if (draft) await rm(draft, { force: true });
    const { code } = error as NodeJS.ErrnoException;
    throw code ? new InputError(`${file} could not be saved (${code}), and is as it was.`) : error;
  }
}
