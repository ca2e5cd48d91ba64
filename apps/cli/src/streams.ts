import { writeFileSync, writeSync } from 'node:fs';
import { InputError } from '@craigtab/syntax';

const [STDOUT, STDERR] = [1, 2];
let statusShown = false;
const waiting: string[] = [];

/** Writes directly: setting up `process.stdout` costs more than a small problem does. A closed pipe ends the run quietly. */
function write(descriptor: number, text: string): void {
  if (process.platform === 'win32') {
    // Only the streams know a Windows console's encoding.
    (descriptor === STDOUT ? process.stdout : process.stderr).write(text);
    return;
  }
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE') process.exit();
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

function writeLine(descriptor: number, text: string): void {
  flush();
  clearStatus();
  write(descriptor, text.endsWith('\n') ? text : `${text}\n`);
}

/** A line of the result. */
export const print = (text: string): void => writeLine(STDOUT, text);

/** A line of the result that may wait for others, until the program has to wait itself. A write costs more than a small query. */
export function printSoon(text: string): void {
  if (waiting.push(text) === 1) setImmediate(flush);
}

function flush(): void {
  if (waiting.length > 0) writeLine(STDOUT, waiting.splice(0).join('\n'));
}

/** A line for the person, on standard error. */
export const tell = (text: string): void => writeLine(STDERR, text);

/** A file that the user has asked for. */
export function save(path: string, text: string): void {
  try {
    writeFileSync(path, `${text}\n`);
  } catch (error) {
    throw new InputError(`${path} cannot be written: ${(error as Error).message}`);
  }
}

/** Replaces the status line of a terminal. */
export function showStatus(text: string): void {
  if (!process.stderr.isTTY) return;
  write(STDERR, `\r${text.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  statusShown = true;
}

function clearStatus(): void {
  if (statusShown) write(STDERR, '\r\x1b[K');
  statusShown = false;
}

/** Ends the process without waiting for what a backend may have left running. */
export function exitWhenFlushed(): void {
  flush();
  clearStatus();
  if (process.platform === 'win32') process.stdout.write('', () => process.exit());
  else process.exit();
}
