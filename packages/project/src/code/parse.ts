import { parse } from '@babel/parser';
import type { ParserOptions, ParserPlugin } from '@babel/parser';
import type { File } from '@babel/types';

const PROPOSALS: readonly ParserPlugin[] = [
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'deprecatedImportAssert',
  'doExpressions',
  'exportDefaultFrom',
  'functionBind',
  'functionSent',
  'sourcePhaseImports',
  'throwExpressions',
  ['optionalChainingAssign', { version: '2023-07' }],
  ['pipelineOperator', { proposal: 'minimal' }],
];

// The parser only has to find the structure. Whether the code is legal is its compiler's concern.
const OPTIONS: ParserOptions = {
  sourceType: 'module',
  errorRecovery: true,
  attachComment: false,
  allowReturnOutsideFunction: true,
  allowUndeclaredExports: true,
};

/** The syntaxes that a file may have, the most likely one first. */
const TYPESCRIPT: readonly ParserPlugin[][] = [['typescript'], ['typescript', 'jsx']];
const TSX: readonly ParserPlugin[][] = TYPESCRIPT.toReversed();
const JAVASCRIPT: readonly ParserPlugin[][] = [['flow', 'jsx'], ...TSX];

/**
 * Babel's tree of JavaScript, TypeScript, JSX or Flow. Comments are in `comments`, and not on the
 * nodes. It throws Babel's `SyntaxError`, whose `pos` is the offset in the text. If the text is a part
 * of a file, `startIndex` is added to every offset.
 */
export function parseProgram(text: string, path: string, startIndex = 0): File {
  let furthest: { pos: number } | undefined;
  // Standard decorators stand before or after `export`. The older ones allow any expression.
  for (const decorators of ['decorators', 'decorators-legacy'] as const) {
    for (const syntax of syntaxesOf(path)) {
      try {
        const plugins = [...syntax, decorators, ...PROPOSALS];
        return parse(text, { ...OPTIONS, startIndex, plugins });
      } catch (error) {
        if (!(error instanceof SyntaxError)) throw error;
        const failed = error as SyntaxError & { pos: number };
        if (furthest === undefined || failed.pos > furthest.pos) furthest = failed;
      }
    }
  }
  throw furthest;
}

function syntaxesOf(path: string): readonly ParserPlugin[][] {
  if (/\.[cm]?tsx$/i.test(path)) return TSX;
  return /\.[cm]?ts$/i.test(path) ? TYPESCRIPT : JAVASCRIPT;
}
