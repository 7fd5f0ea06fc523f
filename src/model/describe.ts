import { assess, type Assessed } from './assess';
import type { SourcedRequirement } from './requirement';
import type { Edge } from './resolver';
import { inheritedRequirements } from './sources';
import { declarationOf, isWanted, type World } from './state';
import {
  isUnmet,
  type AddonView,
  type Environment,
  type Link,
  type Problem,
  type View,
} from './view';

export function describe(world: World, environment: Environment): View {
  const assessed = assess(world);
  const dependents = new Map(assessed.map(({ addon }) => [addon.id, new Set<string>()]));
  for (const { addon, node } of assessed) {
    for (const { candidates, target } of node.edges) {
      for (const { subject } of target ? [target, ...candidates] : []) {
        if (subject.id !== addon.id) dependents.get(subject.id)?.add(addon.id);
      }
    }
  }
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const rank = ({ problem, type }: AddonView) => (problem ? 0 : type === 'theme' ? 2 : 1);
  const addons = assessed
    .map((each) => describeAddon(world, each, [...(dependents.get(each.addon.id) ?? [])]))
    .sort((a, b) => rank(a) - rank(b) || compare(a.name, b.name) || compare(a.id, b.id));
  return { ...environment, addons, settings: world.settings, notices: world.notices };
}

function describeAddon(world: World, assessed: Assessed, neededBy: string[]): AddonView {
  const { addon, record, node } = assessed;
  const declaration = declarationOf(addon, record);
  const linkOf = (edge: Edge<SourcedRequirement>): Link => {
    const owner = edge.owner.subject.id;
    return {
      owner,
      requirement: edge.requirement,
      status: edge.status,
      target: edge.target?.subject.id,
      overridden: world.records.get(owner)?.overridden?.includes(edge.requirement.id),
    };
  };
  const needs = node.edges.map(linkOf);
  const shown = { ...addon, declaration: undefined };
  return {
    ...shown,
    userDisabled: !isWanted(addon, record),
    appDisabled: node.blocked,
    problem: problemOf(assessed, needs) ?? (declaration?.problems ? 'declaration' : undefined),
    refusal: world.refusals.get(addon.id),
    needs,
    root: node.root && linkOf(node.root),
    neededBy,
    ignored:
      record.ignored &&
      inheritedRequirements(addon, record).filter(({ id }) => record.ignored?.includes(id)),
    declares: declaration ? (declaration.requires ? 'list' : 'nothing') : 'unread',
    declarationProblems: declaration?.problems,
    unneeded: (record.wasNeeded && neededBy.length === 0 && addon.lock !== 'self') || undefined,
  };
}

function problemOf({ addon, record, node }: Assessed, needs: Link[]): Problem | undefined {
  if (!isWanted(addon, record)) return undefined;
  if (node.blocked) return addon.enabled ? 'unenforced' : 'held';
  if (!addon.enabled) return 'stranded';
  return record.contested && needs.some(isUnmet) ? 'contested' : undefined;
}
