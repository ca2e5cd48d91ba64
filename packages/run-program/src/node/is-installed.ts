import { statSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';

/** Whether there is such a program, by its path or on the `PATH`. Nothing is run. */
export function isInstalled(program: string): boolean {
  const folders = basename(program) === program ? (process.env.PATH ?? '').split(delimiter) : [''];
  const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  return folders.some((folder) => isFile(join(folder, program)) || isFile(join(folder, `${program}.exe`)));
}
