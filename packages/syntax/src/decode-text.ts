/**
 * The text in a file's bytes, however it was saved: UTF-8 or UTF-16 with or without a byte-order mark, and otherwise
 * Windows-1252. Line ends become `\n`, and non-breaking spaces plain ones, unless the text is wanted `verbatim`.
 */
export function decodeText(bytes: Uint8Array, { verbatim = false } = {}): string {
  const order = byteOrder(bytes);
  const text = order ? new TextDecoder(order).decode(bytes) : decodeNarrow(bytes);
  return verbatim ? text : normalized(text);
}

function normalized(text: string): string {
  return text.replace(/\r\n?/g, '\n').replace(/[\u00A0\u202F]/g, ' ');
}

/** `decodeText` for bytes that arrive in pieces. Text is given as soon as its bytes are there, or as it comes. */
export async function* decodeStream(chunks: AsyncIterable<string | Uint8Array>): AsyncGenerator<string, void> {
  let held: Uint8Array = new Uint8Array();
  let wide: TextDecoder | undefined;
  let started = false;
  for await (const chunk of chunks) {
    if (typeof chunk === 'string') {
      yield chunk;
      continue;
    }
    const bytes = new Uint8Array(held.length + chunk.length);
    bytes.set(held);
    bytes.set(chunk, held.length);
    const order = started ? undefined : byteOrder(bytes);
    if (order) wide = new TextDecoder(order);
    started ||= bytes.length > 1;
    // What follows the last ASCII character may be the start of a longer one; a CR may be that of a CRLF.
    const end = !started ? 0 : wide ? bytes.length : bytes.findLastIndex((byte) => byte < 0x80 && byte !== 13) + 1;
    held = bytes.subarray(end);
    yield normalized(wide ? wide.decode(bytes, { stream: true }) : decodeNarrow(bytes.subarray(0, end)));
  }
  yield normalized(decodeNarrow(held));
}

function decodeNarrow(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    // A mark says that the file is UTF-8, even if some of its bytes are not.
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1, which has no € and no curly quotes.
    return new TextDecoder(marked ? 'utf-8' : 'windows-1252').decode(bytes, { stream: !marked });
  }
}

/** Without a mark, UTF-16 shows in the zero byte of each ASCII character. */
function byteOrder(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, 1024);
  const zeros = [0, 0];
  for (let at = 0; at < sample.length; at++) if (sample[at] === 0) zeros[at % 2]++;
  if (Math.max(zeros[0], zeros[1]) * 8 <= sample.length) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}
