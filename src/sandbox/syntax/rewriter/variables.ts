import type { LegacyDeclaration } from '../nodes';
import { nextTokenAt } from '../trivia';
import type { Edits } from './edits';

export function rewriteDeclaration(node: LegacyDeclaration, edits: Edits): void {
  if (node.actsAsVar) return edits.replace(node.start, node.kind, 'var');
  for (const { init, end } of node.declarations) {
    if (init) continue;
    // A line break ended `const x`, but a value would run on into a line that starts with `(`.
    const isLast = !/[,;]/.test(edits.source.charAt(nextTokenAt(edits.source, end)));
    edits.close(end, isLast ? ' = void 0;' : ' = void 0');
  }
}
