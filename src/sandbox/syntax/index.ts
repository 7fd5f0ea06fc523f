/** Reads the JavaScript that only Firefox ran, and turns it into standard JavaScript. */
import type { Program } from 'acorn';
import { type Declaration, topLevelDeclarations } from './declarations';
import type { SyntaxForm } from './forms';
import { hasUseStrict } from './nodes';
import { parse } from './parser/parse';
import { standardize } from './rewriter/standardize';

export type { Declaration } from './declarations';
export { SyntaxFault } from './fault';
export { SYNTAX_FORMS, type SyntaxForm } from './forms';
export type * from './nodes';

export interface Rewritten {
  /** Fit for a function body, with each token on its original line. It may end in a comment. */
  code: string;
  /** The top-level bindings of `code`, each once. */
  declarations: Declaration[];
  /** Each use of a legacy form, in source order. */
  forms: { form: SyntaxForm; line: number }[];
  /** Whether the script opens with "use strict". */
  strict: boolean;
}

/**
 * Parses a script to ESTree, with the additions in nodes.ts.
 * @throws {SyntaxFault} and nothing else.
 */
export function parseScript(source: string): Program {
  return parse(hideHashbang(source)).program;
}

/**
 * Rewritten code may use the global `__legacy`: the exports of legacy/language/support.ts.
 * @throws {SyntaxFault} and nothing else.
 */
export function rewrite(source: string): Rewritten {
  const script = hideHashbang(source);
  const parsed = parse(script);
  const strict = hasUseStrict(parsed.program.body);
  return {
    code: standardize(script, parsed),
    declarations: topLevelDeclarations(parsed.program, strict),
    forms: parsed.uses.map(({ form, line }) => ({ form, line })),
    strict,
  };
}

/** `#!` is a comment only at the start of a file, and the code is going into a function. */
function hideHashbang(source: string): string {
  return source.replace(/^(\uFEFF?)#!/, '$1//');
}
