/** Reads values that are written out, exactly: unlike the tracer, it keeps each "*" and any length. */
import type { AnyNode } from 'acorn';
import { keyOf, type Outline } from './outline';

/** Stands for a part of a text that is computed. It is a name to a parser, and in no address. */
export const COMPUTED = '\u01c2';

export type Literal = string | { pattern: string; flags: string };

const MOST_OPTIONS = 100;
const MOST_STEPS = 2000;
const LONGEST_TEXT = 100_000;

/** The node that a name stands for, if it is given just once. */
function settled(node: AnyNode, outline: Outline): AnyNode {
  for (let step = 0; step < 10; step++) {
    if (node.type !== 'Identifier') break;
    const [only, other] = outline.lookUp(node.name, outline.sites.get(node)?.unit) ?? [];
    if (!only || other || only.path?.length || only.returned) break;
    node = only.node;
  }
  return node;
}

/** What an object that is written out has under a key. */
export function optionIn(options: AnyNode | undefined, key: string, outline: Outline) {
  const object = options && settled(options, outline);
  if (object?.type !== 'ObjectExpression') return undefined;
  const parts = object.properties.slice(0, MOST_OPTIONS).filter((part) => part.type === 'Property');
  return parts.findLast((part) => keyOf(part) === key)?.value;
}

/** The value of a node as a list, which has one entry unless it is an array. */
export function literalsOf(root: AnyNode, outline: Outline): Literal[] {
  let steps = MOST_STEPS;
  const textOf = (node: AnyNode | undefined, separator = ',') =>
    (node ? read(node) : [','])
      .map((each) => (typeof each === 'string' ? each : COMPUTED))
      .join(separator);
  const bounded = (text: string) => [text.length > LONGEST_TEXT ? COMPUTED : text];

  function read(given: AnyNode | null): Literal[] {
    if (!given || steps-- <= 0) return [COMPUTED];
    const node = settled(given, outline);
    if (node.type === 'Literal') return [node.regex ?? String(node.value)];
    if (node.type === 'ArrayExpression') return node.elements.flatMap(read);
    if (node.type === 'BinaryExpression' && node.operator === '+')
      return bounded(textOf(node.left) + textOf(node.right));
    if (node.type === 'TemplateLiteral') {
      const parts = node.quasis.map(
        ({ value, tail }, at) => (value.cooked ?? '') + (tail ? '' : textOf(node.expressions[at])),
      );
      return bounded(parts.join(''));
    }
    if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression')
      return [COMPUTED];
    const isJoin = keyOf(node.callee) === 'join';
    return isJoin ? bounded(textOf(node.callee.object, textOf(node.arguments[0]))) : [COMPUTED];
  }
  return read(root);
}
