import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { decodeStream } from '../src/decode-text.ts';
import { decodeText, writeProblem } from '../src/index.ts';
import { includeFiles, readProblem } from '../src/node/index.ts';
import { refusal } from './support.ts';

const TEXT = 'größe(a)\n|= größe(a)';
const SAVED = {
  'UTF-8': Buffer.from(TEXT),
  'UTF-8 with a mark': Buffer.from(`\uFEFF${TEXT}`),
  'UTF-16LE': Buffer.from(`\uFEFF${TEXT}`, 'utf16le'),
  'UTF-16BE': Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16(),
  'UTF-16LE without a mark': Buffer.from(TEXT, 'utf16le'),
  'UTF-16BE without a mark': Buffer.from(TEXT, 'utf16le').swap16(),
  'Latin-1': Buffer.from(TEXT, 'latin1'),
  CRLF: Buffer.from(TEXT.replace('\n', '\r\n')),
  CR: Buffer.from(TEXT.replace('\n', '\r')),
  'non-breaking spaces': Buffer.from(TEXT.replace(' ', '\u00A0')),
};

test.each(Object.entries(SAVED))('decodes %s, whole or a byte at a time', async (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
  async function* singly() {
    for (const byte of bytes) yield Uint8Array.of(byte);
  }
  let text = '';
  for await (const piece of decodeStream(singly())) text += piece;
  expect(text).toBe(TEXT);
});

describe('readProblem', () => {
  const root = mkdtempSync(join(tmpdir(), 'craigtab '));
  afterAll(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, 'my problems'));
  const save = (name, content) => {
    writeFileSync(join(root, name), content);
    return join(root, name);
  };

  test('goes by the content, not by the extension', () => {
    const problem = readProblem(save('typed.SMT2', SAVED['UTF-16BE']));
    expect([problem.name, writeProblem(problem)]).toEqual(['typed', 'f1: größe(a)\n|= g1: größe(a)\n']);
  });

  test('looks for includes beside the file, and then under the root', () => {
    save('near.ax', 'fof(wrong, axiom, p).');
    save('my problems/near.ax', 'fof(near, axiom, p).');
    save('far.ax', Buffer.from('fof(far, axiom, p).', 'utf16le'));
    const path = save('my problems/main', "include('near.ax'). include('far.ax').");
    expect(readProblem(path, { include: includeFiles(root) }).statements.map(({ name }) => name)).toEqual([
      'near',
      'far',
    ]);
  });

  test('sees a cycle through another spelling of the path', () => {
    expect(refusal(() => readProblem(save('loop.p', "include('my problems/../loop.p')."))).message).toContain(
      'circular',
    );
  });

  test('says why a file cannot be read', () => {
    expect(refusal(() => readProblem(join(root, 'none'))).message).toContain('there is no such file');
    expect(refusal(() => readProblem(root)).message).toContain('it is a directory');
  });
});
