/** Reads one privileged script's tree for what it uses. */
import type { AnyNode, Program } from 'acorn';
import { featureOf } from '../../model/compat';
import { type Findings, listedMembers, type Spot } from './findings';
import { isCall, linkCalls, methodOf } from './links';
import { ELEMENT, isFunction, keyOf, Outline, type Site } from './outline';
import { type Call, type Surroundings, Tracer } from './tracer';
import { type Api, contract, entersPage, GAP, jsmAt, symbolOf, type Value } from './values';

export type Loading = 'require' | 'import' | 'subscript' | 'frame';

export interface Context extends Surroundings {
  file: string;
  findings: Findings;
  load(how: Loading, id: string, spot: Spot): void;
  /** Each short string in the script: it may name something that a computed load reaches. */
  mention(text: string, spot: Spot, isLoaded?: boolean): void;
}

/** Methods that load a script, by which argument is its address. */
const LOADERS = new Map<string, [Loading, number]>([
  ['loadSubScript', ['subscript', 0]],
  ['loadSubScriptWithOptions', ['subscript', 0]],
  ['loadFrameScript', ['frame', 0]],
  ['loadProcessScript', ['frame', 0]],
  ['defineLazyModuleGetter', ['import', 2]],
]);
const OBSERVER_MODULES = /^sdk\/(system\/events|deprecated\/observer-service)$/;
const DOM_METHOD = /^(querySelector(All)?|getElements?By\w+|createElement(NS)?|getSelection)$/;

export function readTree(program: Program, context: Context): void {
  new Reader(new Outline(program), context).read();
}

class Reader {
  private readonly tracer: Tracer;
  private readonly findings: Findings;

  constructor(
    private readonly outline: Outline,
    private readonly context: Context,
  ) {
    this.tracer = new Tracer(outline, context);
    this.findings = context.findings;
  }

  read(): void {
    const { sites } = this.outline;
    for (const site of sites.values()) this.readLiteral(site);
    linkCalls(this.tracer, this.context);
    // From the inside out, so that a long chain is traced a link at a time.
    for (const site of [...sites.values()].reverse()) this.readSite(site);
    if (this.context.isModule) return;
    for (const [name, [source]] of this.outline.top.names) {
      if (source) this.publish(`#${name}`, source.node);
    }
  }

  private spot({ node, unit, always, guarded }: Site): Spot {
    const last = node.type === 'MemberExpression' ? node.property : node;
    const within = always ? this.idOf(unit.node) : undefined;
    return { file: this.context.file, line: last.loc?.start.line ?? 1, within, guarded };
  }

  private idOf(unit: AnyNode): string {
    return this.context.file + (unit.type === 'Program' ? '' : `@${unit.start}`);
  }

  /** An id or an address may get to its use by a way that cannot be followed. */
  private readLiteral(site: Site): void {
    const { node } = site;
    if (node.type !== 'Literal' || typeof node.value !== 'string' || node.value.length > 200)
      return;
    const spot = { ...this.spot(site), within: undefined };
    this.context.mention(node.value, spot);
    const jsm = jsmAt(node.value);
    if (jsm) {
      this.context.imported.set(symbolOf(jsm), jsm);
      this.findings.use({ kind: 'jsm', name: jsm, guessed: true }, spot);
    } else if (/^@mozilla\.org\/.*;\d(\?.*[^=])?$/.test(node.value)) {
      this.findings.use({ ...contract(node.value), guessed: true }, spot);
    }
  }

  private readSite(site: Site): void {
    const { tracer } = this;
    const { node, parent } = site;
    if (isCall(node)) this.readCall(node, site);
    else if (node.type === 'MemberExpression') {
      this.readMember(tracer.valueOf(node.object), tracer.keyOf(node), site);
      if (parent?.type === 'AssignmentExpression' && parent.left === node)
        this.readExport(node, parent.right);
    } else if (node.type === 'VariableDeclarator' && node.id.type === 'ObjectPattern') {
      for (const part of node.id.properties) {
        const key = part.type === 'Property' ? keyOf(part) : undefined;
        if (key && node.init)
          this.readMember(tracer.valueOf(node.init), key, { ...site, node: part });
      }
    } else if (node.type === 'Identifier' && !this.outline.lookUp(node.name, site.unit)) {
      const value = tracer.valueOf(node);
      if (value?.is === 'api' && value.kind === 'window') this.readFeature(value, site);
    }
  }

  private readMember(base: Value | undefined, name: string, site: Site): void {
    if (name === ELEMENT) return;
    const value = this.tracer.member(base, name);
    if (base?.is === 'page') {
      if (entersPage(name))
        this.findings.use({ kind: 'page-dom', name, guessed: base.guessed }, this.spot(site));
    } else if (base?.is === 'api') {
      if (value !== base) this.readApiMember(base, name, site, true);
    } else if (value?.is === 'api') {
      if (base?.is !== 'own' || value.kind === 'window') this.readFeature(value, site);
    } else if (base?.is === 'window' && name === 'content') {
      this.findings.use({ kind: 'window', name, guessed: base.guessed }, this.spot(site));
    } else if (!base || (base.is === 'foreign' && base.id.startsWith('#'))) {
      const spot = { ...this.spot(site), within: undefined };
      this.findings.looseMember(name, spot);
      if (DOM_METHOD.test(name)) this.findings.use({ kind: 'page-dom', name, guessed: true }, spot);
    }
  }

  private readFeature(value: Api, site: Site): void {
    const { kind, name, path, guessed } = value;
    if (path.length === 0 && this.isReal(value))
      this.findings.use({ kind, name, guessed }, this.spot(site));
  }

  /** Add-ons keep things of their own on the window and on `Services`. */
  private isReal({ kind, name, guessed }: Api): boolean {
    if (featureOf(kind, name) || (kind !== 'window' && kind !== 'service')) return true;
    const { properties, top } = this.outline;
    return !guessed && name !== 'hasMoreElements' && !properties.has(name) && !top.names.has(name);
  }

  /** With `isRead`, a member of the feature itself counts even if the table does not list it. */
  private readApiMember(base: Api, key: string, site: Site, isRead = false): void {
    const { kind, name, path, guessed } = base;
    if (!this.isReal(base)) return;
    const whole = ['', ...path, key].join('.');
    const members = listedMembers(kind, name).filter((each) => whole.endsWith(`.${each}`));
    if (isRead && path.length === 0) members.push(key);
    for (const member of members)
      this.findings.use({ kind, name, member, guessed }, this.spot(site));
  }

  private readCall(call: Call, site: Site): void {
    const { tracer, context } = this;
    const callee = tracer.valueOf(call.callee);
    const spot = this.spot(site);
    const method = methodOf(call);
    const [first, second] = call.arguments;
    const [how, at = 0] = LOADERS.get(method) ?? [];

    if (callee?.is === 'require' || callee?.is === 'import') {
      context.load(callee.is, tracer.textOf(first), spot);
    } else if (how && callee?.is !== 'own') {
      const isLater = how !== 'subscript';
      context.load(
        how,
        tracer.textOf(call.arguments[at]),
        isLater ? { ...spot, within: undefined } : spot,
      );
    } else if (callee?.is === 'foreign') this.findings.call(spot.within, callee.id);
    else if (callee?.is === 'own' && method !== 'bind') this.readOwnCall(spot.within, callee.node);

    if (callee?.is === 'api') {
      // An event's name or an option may be listed as a member.
      if (/^(on|once|addEventListener)$/.test(method))
        this.readApiMember(callee, tracer.textOf(first), site);
      const options = first?.type === 'ObjectExpression' ? first.properties : [];
      for (const part of options) {
        if (part.type === 'Property')
          this.readApiMember(callee, keyOf(part) ?? GAP, { ...site, node: part });
      }
    }
    const isModule = callee?.is === 'api' && OBSERVER_MODULES.test(callee.name);
    const member = isModule ? callee.path.at(-1) : method;
    if (
      isModule
        ? /^(on|once|emit|add|notify)$/.test(member ?? '')
        : /^(addObserver|notifyObservers)$/.test(method)
    ) {
      const isTraced = callee?.is === 'api';
      if (isTraced ? !/obs|events/.test(callee.name) : tracer.textOf(first) !== GAP) return;
      const name = tracer.textOf(isModule ? first : second);
      if (isTraced || name !== GAP)
        this.findings.use({ kind: 'topic', name, member, guessed: !isTraced }, spot);
    }
  }

  /** Calling a generator runs none of it. */
  private readOwnCall(from: string | undefined, callee: AnyNode): void {
    if (isFunction(callee) && !callee.generator && !('legacyGenerator' in callee))
      this.findings.call(from, this.idOf(callee));
  }

  private readExport(target: Extract<AnyNode, { type: 'MemberExpression' }>, value: AnyNode): void {
    const left = this.tracer.valueOf(target);
    const [whole, name = ''] =
      (left?.is === 'foreign' && /^#(?:module\.)?exports(?:\.(.+))?$/.exec(left.id)) || [];
    if (whole) this.publish(`${this.context.file}#${name}`, value);
  }

  /** Lets other scripts call a function, or an object's methods, by `id`. */
  private publish(id: string, node: AnyNode): void {
    const value = this.tracer.valueOf(node);
    if (value?.is === 'foreign') this.findings.call(id, value.id);
    if (value?.is !== 'own') return;
    this.readOwnCall(id, value.node);
    if (value.node.type !== 'ObjectExpression') return;
    for (const part of value.node.properties.slice(0, 200)) {
      const method = part.type === 'Property' ? this.tracer.valueOf(part.value) : undefined;
      if (part.type === 'Property' && method?.is === 'own')
        this.readOwnCall(`${id}${id.endsWith('#') ? '' : '.'}${keyOf(part) ?? ''}`, method.node);
    }
  }
}
