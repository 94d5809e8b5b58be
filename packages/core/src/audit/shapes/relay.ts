// What Relay's compiler writes. A fragment, and a persisted query, ship in no other shape.
import type { Budget } from '../budget.ts';
import { sizeOf, stringAt, valueAt } from '../data.ts';
import type { Data, DataObject } from '../data.ts';
import { outlineOf } from '../outline.ts';
import type { Outline } from '../outline.ts';

const FIELD_KIND = /^(?:Scalar|Linked)Field$/;
const VALUE_KIND = /^(?:Literal|Variable|ObjectValue|ListValue)$/;

export function readRelayArtifact(object: DataObject, budget: Budget): Outline[] {
  const kind = stringAt(object, 'kind')?.value;
  if (kind === 'Fragment' || kind === 'InlineDataFragment') {
    return stringAt(object, 'type') ? readSelections(object, budget) : [];
  }
  // The `fragment` of a request names its type, and so is read on its own. Its `operation` does not.
  const operation = kind === 'Request' && stringAt(valueAt(object, 'params'), 'operationKind');
  if (!operation) return [];
  return [outlineOf('root', operation, readSelections(valueAt(object, 'operation'), budget))];
}

function readSelections(node: Data, budget: Budget): Outline[] {
  budget.spend(sizeOf(node));
  if (node?.kind === 'list') return node.items.flatMap((item) => readSelections(item, budget));
  const kind = stringAt(node, 'kind')?.value;
  if (kind === undefined || kind === 'ClientExtension') return [];

  // `@required` and `@catch` wrap a `field`, and `@alias` wraps a `fragment`.
  const inner = valueAt(node, 'selections') ?? valueAt(node, 'field') ?? valueAt(node, 'fragment');
  const selections = readSelections(inner, budget);
  const type = stringAt(node, 'type') ?? stringAt(node, 'concreteType');
  const children = type ? [outlineOf('type', type, selections)] : selections;
  const name = stringAt(node, 'name');
  if (!FIELD_KIND.test(kind) || name === undefined) return children;
  const given = readArguments(valueAt(node, 'args'), 'argument', budget);
  const field = outlineOf('member', name, [...given, ...children]);
  const alias = stringAt(node, 'alias');
  return alias ? [outlineOf('alias', alias), field] : [field];
}

function readArguments(node: Data, role: Outline['role'], budget: Budget): Outline[] {
  budget.spend(sizeOf(node));
  if (node?.kind === 'list') return node.items.flatMap((item) => readArguments(item, role, budget));
  const name = stringAt(node, 'name');
  if (name === undefined || !VALUE_KIND.test(stringAt(node, 'kind')?.value ?? '')) return [];
  const children = [
    ...readValue(valueAt(node, 'value'), budget),
    ...readArguments(valueAt(node, 'fields'), 'member', budget),
    // The items of a list have made-up names, such as `ids.0`.
    ...readArguments(valueAt(node, 'items'), 'member', budget).flatMap((item) => item.children),
  ];
  return [outlineOf(role, name, children)];
}

/** A constant is plain JSON. A string in it names something only where the schema has an enum. */
function readValue(value: Data, budget: Budget): Outline[] {
  budget.spend(sizeOf(value));
  if (value?.kind === 'string') return [outlineOf('member', value)];
  if (value?.kind === 'list') return value.items.flatMap((item) => readValue(item, budget));
  if (value?.kind !== 'object') return [];
  return value.properties.map((each) =>
    outlineOf('member', each.key, readValue(each.value, budget)),
  );
}
