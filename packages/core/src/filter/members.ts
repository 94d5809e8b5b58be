// Members are classes, so that a coordinate is spelled out only for the few that are asked for one.
import { NONE } from '../syntax/nodes.ts';
import type { MemberNode } from '../syntax/nodes.ts';
import type { Element, Member } from './graph.ts';

/** A field, an input field or an argument. */
export class TypedMember implements Member {
  declare readonly kind: Member['kind'];
  declare readonly id: number;
  declare readonly name: string;
  declare readonly node: MemberNode;
  declare readonly directives: Member['directives'];
  declare readonly parent: Element;
  declare readonly members: Member['members'];
  declare readonly type: Member['type'];

  constructor(
    id: number,
    kind: Member['kind'],
    parent: Element,
    node: MemberNode,
    type: Member['type'],
  ) {
    this.kind = kind;
    this.id = id;
    this.name = node.name.value;
    this.node = node;
    this.directives = node.directives ?? NONE;
    this.parent = parent;
    this.members = NONE;
    this.type = type;
  }

  get coordinate(): string {
    const { kind, parent, name } = this;
    return kind === 'argument' ? `${parent.coordinate}(${name}:)` : `${parent.coordinate}.${name}`;
  }
}

/** An input can hold more of these than of anything else, so each one stores as little as it can. */
export class EnumValue implements Member {
  declare readonly id: number;
  declare readonly node: MemberNode;
  declare readonly parent: Element;

  constructor(id: number, parent: Element, node: MemberNode) {
    this.id = id;
    this.node = node;
    this.parent = parent;
  }

  get kind(): 'enumValue' {
    return 'enumValue';
  }

  get name(): string {
    return this.node.name.value;
  }

  get directives(): Member['directives'] {
    return this.node.directives ?? NONE;
  }

  get members(): Member['members'] {
    return NONE;
  }

  get type(): undefined {
    return undefined;
  }

  get coordinate(): string {
    return `${this.parent.coordinate}.${this.name}`;
  }
}
