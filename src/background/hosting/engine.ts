/** The entry of engine.js: what only a hosted add-on needs, so that no other start pays for it. */
import { Machine } from '../../sandbox/machine';
import { Sandbox } from '../../sandbox/sandbox';
import { wrapScript } from '../../sandbox/script';
import { compatibilityOf, examine } from '../../sandbox/survey';
import { rewrite } from '../../sandbox/syntax';

const parts = { Machine, Sandbox, wrapScript, rewrite, compatibilityOf, examine };
export type EngineScript = typeof parts;

// A service worker can load only a classic script, which has no exports.
Object.assign(globalThis, { tenonEngine: parts });
