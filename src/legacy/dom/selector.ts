/** CSS selectors by name, id, class and attribute, with the four combinators. */
import { unavailable } from '../guest/features';
import type { Element } from './element';

type Test = (element: Element) => boolean;

const TOKEN =
  /\s*([,>+~])\s*|(\s+)|([#.]?)([\w\u00a0-\uffff-]+|\*)|\[\s*([\w-]+)\s*(?:([~|^$*]?=)\s*(?:"([^"]*)"|'([^']*)'|([\w-]+))\s*)?\]|:(first|last)-child/y;

const COMPARISONS: Partial<Record<string, (value: string, wanted: string) => boolean>> = {
  '=': (value, wanted) => value === wanted,
  '~=': (value, wanted) => value.split(/\s+/).includes(wanted),
  '|=': (value, wanted) => `${value}-`.startsWith(`${wanted}-`),
  '^=': (value, wanted) => !!wanted && value.startsWith(wanted),
  '$=': (value, wanted) => !!wanted && value.endsWith(wanted),
  '*=': (value, wanted) => !!wanted && value.includes(wanted),
};

const hasAttribute =
  (name: string, comparison = '', wanted = ''): Test =>
  (element) => {
    const value = element.getAttribute(name);
    return value !== null && (COMPARISONS[comparison]?.(value, wanted) ?? true);
  };

function simpleTest(token: RegExpExecArray): Test {
  const [, , , mark, name = '', attribute, comparison, double, single, bare, end] = token;
  if (attribute) return hasAttribute(attribute, comparison, double ?? single ?? bare);
  if (end)
    return (each) => !(end === 'first' ? each.previousElementSibling : each.nextElementSibling);
  if (mark) return mark === '#' ? hasAttribute('id', '=', name) : hasAttribute('class', '~=', name);
  return (each) => name === '*' || each.localName === (each.isHTML ? name.toLowerCase() : name);
}

function related(combinator: string, test: Test): Test {
  const step = (from: Element) =>
    (/[+~]/.test(combinator) ? from.previousElementSibling : from.parentElement) as Element | null;
  return (element) => {
    for (let other = step(element); other; other = step(other)) {
      if (test(other)) return true;
      if (/[>+]/.test(combinator)) break;
    }
    return false;
  };
}

export function compileSelector(given: string): Test {
  const selector = given.trim();
  const alternatives: Test[] = [];
  let tests: Test[] = [];
  function endCompound(): Test {
    const all = tests;
    if (all.length === 0) throw new SyntaxError(`"${selector}" is not a valid selector.`);
    tests = [];
    return (element) => all.every((test) => test(element));
  }
  for (let at = 0; at < selector.length; at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const token =
      TOKEN.exec(selector) ??
      unavailable(`The selector "${selector}"`, 'Select by name, id, class or attribute.');
    const combinator = token[1] ?? token[2];
    if (combinator === ',') alternatives.push(endCompound());
    else if (combinator) tests = [related(combinator, endCompound())];
    // The element's own tests are the cheap ones, so they go first.
    else tests.unshift(simpleTest(token));
  }
  alternatives.push(endCompound());
  return (element) => alternatives.some((test) => test(element));
}
