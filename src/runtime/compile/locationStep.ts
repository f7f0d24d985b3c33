import type { AnyNode } from 'acorn';
import { replaceReference } from './references';
import { replace, type Step, type Unit } from './step';

const OWNERS = new Set(['window', 'self', 'globalThis', 'document']);

const isGlobal = (node: AnyNode, { scope }: Unit): boolean =>
  scope.through.some((reference) => (reference.identifier as unknown) === node);

/** `location` is the one part of a window that cannot be replaced, so its uses are pointed at the preview's. */
export const locationStep: Step = (node, ancestors, unit) => {
  if (node.type === 'Identifier') {
    if (node.name === 'location' && isGlobal(node, unit))
      replaceReference(unit, node, ancestors, '__location');
    return;
  }
  if (node.type === 'MemberExpression') {
    const { object, property, computed } = node;
    const name = computed
      ? property.type === 'Literal' && property.value
      : 'name' in property && property.name;
    if (name === 'location' && isOwner(object, unit)) {
      replace(unit, property.start, property.end, computed ? '"__location"' : '__location');
    }
  } else if (
    node.type === 'VariableDeclarator' &&
    node.id.type === 'ObjectPattern' &&
    node.init &&
    isOwner(node.init, unit)
  ) {
    for (const entry of node.id.properties) {
      if (
        entry.type !== 'Property' ||
        entry.computed ||
        !('name' in entry.key) ||
        entry.key.name !== 'location'
      )
        continue;
      replace(unit, entry.key.start, entry.key.end, entry.shorthand ? '__location:location' : '__location');
    }
  }
};

const isOwner = (node: AnyNode, unit: Unit): boolean =>
  node.type === 'Identifier' && OWNERS.has(node.name) && isGlobal(node, unit);
