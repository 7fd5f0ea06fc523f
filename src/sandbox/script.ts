import { rewrite, SyntaxFault } from './syntax';

/**
 * A script as a function that runs it in a scope object. Its top-level names become accessors on
 * that object, and all that is added stands on the first line. With `evaluates`, the function gives
 * the value of the last expression, as `eval` does.
 */
export function wrapScript(source: string, name: string, evaluates = false): string {
  const { code, declarations, strict } = rewritten(source, name);
  const accessors = declarations.map(
    ({ name }) => `get ${name}(){return ${name}},set ${name}(__value){${name}=__value}`,
  );
  const variables = declarations.filter(({ kind }) => kind === 'var').map(({ name }) => name);
  const body =
    (strict ? '"use strict";' : '') +
    `__declare({${accessors.join()}},${JSON.stringify(variables)});${code}\n`;
  const run = evaluates ? `return eval(${JSON.stringify(body)})` : body;
  return `(function(__outer,__scope,__declare){with(__outer)with(__scope)return function(){${run}}})`;
}

function rewritten(source: string, name: string) {
  try {
    return rewrite(source);
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    throw new SyntaxError(`${error.message} (${name}:${error.line})`, { cause: error });
  }
}
