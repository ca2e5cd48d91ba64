import { spawn } from 'node:child_process';

/** How an outside program ended, and what it printed. */
export interface ProgramResult {
  /** `null` if a signal ended it. */
  readonly exitCode: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

const MOST_OUTPUT_BYTES = 256 * 2 ** 20;
const HAS_PROCESS_GROUPS = process.platform !== 'win32';

/**
 * Runs a program with its arguments, without a shell, and gives it `input` on standard input. The program and all that
 * it started end when it exits, when the signal aborts, and when this thread or process dies. The promise is rejected
 * if the program cannot be started (`error.code` is `ENOENT` for a missing one), and with the signal's reason.
 */
export function runProgram(
  [program, ...args]: readonly string[],
  { input = '', signal, cwd }: { input?: string; signal?: AbortSignal; cwd?: string } = {},
): Promise<ProgramResult> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const child = spawn(program, args, { cwd, detached: HAS_PROCESS_GROUPS });
    const end = HAS_PROCESS_GROUPS && child.pid ? guard(child.pid) : () => child.kill('SIGKILL');
    const fail = (reason: unknown): void => {
      end();
      reject(reason);
    };
    const abort = (): void => fail(signal?.reason);
    signal?.addEventListener('abort', abort, { once: true });

    const output = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
    let bytes = 0;
    for (const stream of ['stdout', 'stderr'] as const) {
      child[stream].on('data', (chunk: Buffer) => {
        bytes += chunk.length;
        if (bytes <= MOST_OUTPUT_BYTES) output[stream].push(chunk);
        else fail(new Error(`${program} printed more than ${MOST_OUTPUT_BYTES / 2 ** 20} MiB.`));
      });
    }
    // A program may well exit without reading its input.
    child.stdin.on('error', () => {}).end(input);
    child.on('error', fail).on('exit', end);
    child.on('close', (exitCode) => {
      signal?.removeEventListener('abort', abort);
      resolve({
        exitCode,
        stdout: Buffer.concat(output.stdout).toString(),
        stderr: Buffer.concat(output.stderr).toString(),
      });
    });
  });
}

/**
 * Returns a function that ends a process group. No handler of ours runs when a worker is terminated or this process is
 * killed, but our pipes close; so a second process waits for the end of one, and then ends the group.
 */
function guard(group: number): () => void {
  const watcher = spawn('/bin/sh', ['-c', 'read _; kill -s KILL -- "-$0"', String(group)], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  watcher.on('error', () => {});
  let ended = false;
  return () => {
    if (ended) return;
    ended = true;
    watcher.kill('SIGKILL');
    try {
      process.kill(-group, 'SIGKILL');
    } catch {
      // The group is already empty.
    }
  };
}
