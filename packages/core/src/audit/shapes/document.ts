// Documents as graphql-js parses them: `{ kind: "Field", name: { kind: "Name", value: "email" } }`.
import type { Budget } from '../budget.ts';
import { sizeOf, stringAt, valueAt } from '../data.ts';
import type { Data, DataObject } from '../data.ts';
import { outlineOf } from '../outline.ts';
import type { Outline } from '../outline.ts';
import { isClientDirective } from './outline-reader.ts';

const TYPE_DEFINITION =
  /^(?:Scalar|Object|Interface|Union|Enum|InputObject)Type(?:Definition|Extension)$/;

const ROLES: ReadonlyMap<string, Outline['role']> = new Map([
  ['NamedType', 'type'],
  ['Directive', 'directive'],
  ['DirectiveDefinition', 'directive'],
  ['Field', 'member'],
  ['FieldDefinition', 'member'],
  ['InputValueDefinition', 'member'],
  ['EnumValueDefinition', 'member'],
  ['ObjectField', 'member'],
  ['Argument', 'argument'],
]);

export function readParsedDefinition(object: DataObject, budget: Budget): Outline[] {
  const kind = stringAt(object, 'kind')?.value ?? '';
  const isDefinition =
    TYPE_DEFINITION.test(kind) || /^(?:Operation|Fragment|Directive)Definition$/.test(kind);
  return isDefinition ? readNode(object, budget) : [];
}

function readNode(node: Data, budget: Budget): Outline[] {
  budget.spend(sizeOf(node));
  if (node?.kind === 'list') return node.items.flatMap((item) => readNode(item, budget));
  if (node?.kind !== 'object') return [];
  const kind = stringAt(node, 'kind')?.value ?? '';
  if (kind === 'EnumValue') {
    const value = stringAt(node, 'value');
    return value ? [outlineOf('member', value)] : [];
  }

  const children = readChildren(node, budget);
  if (children.some(isClientDirective) && /^(?:Field|\w*Fragment\w*)$/.test(kind)) return [];
  const operation = kind === 'OperationDefinition' && stringAt(node, 'operation');
  if (operation) return [outlineOf('root', operation, children)];

  // A fragment's selections belong to its condition, and a variable's default to its type.
  const type = valueAt(node, kind === 'VariableDefinition' ? 'type' : 'typeCondition');
  const [parent] = readNode(type, budget);
  if (parent) return [{ ...parent, children }];

  const role = TYPE_DEFINITION.test(kind) ? 'type' : ROLES.get(kind);
  const name = stringAt(valueAt(node, 'name'), 'value');
  if (role === undefined) return children;
  // Without its name, nothing tells what the node's children belong to.
  if (name === undefined) return [];
  const alias = stringAt(valueAt(node, 'alias'), 'value');
  const outline = outlineOf(role, name, children);
  return alias ? [outlineOf('alias', alias), outline] : [outline];
}

function readChildren(node: DataObject, budget: Budget): Outline[] {
  return node.properties.flatMap(({ key, value }) => {
    if (key.value === 'name' || key.value === 'loc' || value?.kind === 'string') return [];
    if (key.value !== 'arguments') return readNode(value, budget);
    // An argument and an input field are defined by the same kind of node.
    return readNode(value, budget).map((each): Outline => ({ ...each, role: 'argument' }));
  });
}
