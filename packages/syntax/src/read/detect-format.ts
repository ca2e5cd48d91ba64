import type { InputFormat } from './options.ts';

/** The start of a text, after its white space and comments. */
function opening(text: string): string {
  const gap = /[\s\u200B]+|[%#;][^\n\r]*|\/\*[\s\S]*?\*\//y;
  let at = 0;
  while (gap.test(text)) at = gap.lastIndex;
  return text.slice(at, at + 1000);
}

/** Whether the text starts like a TPTP file, rather than like a bare formula. */
export function isAnnotated(text: string): boolean {
  return /^(?:(?:fof|cnf|tff|tcf|thf|tpi)\s*\(|include\s*\(\s*'|vampire\s*\(\s*(?:option|symbol|\w+_formula)\b)/.test(
    opening(text),
  );
}

/** Whether the text starts like an SMT-LIB script, rather than like a bare term. */
export function isScript(text: string): boolean {
  return /^\(\s*(?:set-(?:logic|option|info)|declare-\w+|define-\w+|assert\s+[^\s&|<=-]|check-sat|push\s+\d)/.test(
    opening(text),
  );
}

/** The format of a text, by its content. */
export function detectFormat(text: string): InputFormat {
  if (/^\s*\{\s*"[^"]*"\s*:/.test(text)) return 'json';
  if (
    isScript(text) ||
    /^\((?:and|or|=>|[<>]?=|[<>]|let|distinct)\s|^\((?:not \()*(?:forall|exists|let)\s*\(\(/.test(opening(text))
  )
    return 'smtlib';
  const unquoted = opening(text).replace(/(?<![\p{L}\p{N}_'])'(?:[^'\\]|\\.)*'?|"(?:[^"\\]|\\.)*"?|[%#].*/gu, '');
  return isAnnotated(text) || /[!?]\s*\[\s*[A-Z]\w*\s*[,:\]]/.test(unquoted) ? 'tptp' : 'text';
}
