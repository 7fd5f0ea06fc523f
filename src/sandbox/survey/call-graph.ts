/** Notes which functions a script always calls, and which it offers to other scripts. */
import type { AnyNode, MemberExpression } from 'acorn';
import type { Findings } from './findings';
import { isFunction, keyOf } from './outline';
import type { Tracer } from './tracer';
import type { Value } from './values';

const MOST_METHODS = 200;

export class CallGraph {
  private readonly published = new Set<AnyNode>();

  constructor(
    private readonly file: string,
    private readonly tracer: Tracer,
    private readonly findings: Findings,
  ) {}

  idOf(unit: AnyNode): string {
    return this.file + (unit.type === 'Program' ? '' : `@${unit.start}`);
  }

  call(from: string | undefined, callee: Value | undefined): void {
    if (callee?.is === 'foreign') this.findings.call(from, callee.id);
    if (callee?.is !== 'own' || !isFunction(callee.node)) return;
    // Calling a generator runs none of it.
    if (!callee.node.generator && !('legacyGenerator' in callee.node))
      this.findings.call(from, this.idOf(callee.node));
  }

  assign(target: MemberExpression, value: AnyNode): void {
    const left = this.tracer.valueOf(target);
    const exported = left?.is === 'foreign' && /^#(?:module\.)?exports(?:\.(.+))?$/.exec(left.id);
    if (exported) this.publish(`${this.file}#${exported[1] ?? ''}`, value);
  }

  /** Lets other scripts call a function, or an object's methods, by `id`. */
  publish(id: string, node: AnyNode): void {
    const value = this.tracer.valueOf(node);
    this.call(id, value);
    if (value?.is !== 'own' || value.node.type !== 'ObjectExpression') return;
    if (this.published.has(value.node)) return;
    this.published.add(value.node);
    const prefix = id.endsWith('#') ? id : `${id}.`;
    for (const part of value.node.properties.slice(0, MOST_METHODS)) {
      if (part.type === 'Property')
        this.call(prefix + (keyOf(part) ?? ''), this.tracer.valueOf(part.value));
    }
  }
}
