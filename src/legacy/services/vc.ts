import { callHost } from '../guest/host';
import { textOf } from '../guest/inspect';
import { implement } from '../xpcom/objects';

export const service = implement(['nsIVersionComparator'], {
  compare: (a: unknown, b: unknown) =>
    Math.sign(callHost('compareVersions', textOf(a ?? ''), textOf(b ?? ''))),
});
