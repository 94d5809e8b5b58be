import type { Cascade } from './cascade.ts';
import type { Cut } from './cut.ts';
import { definitionOf, isRequiredInput } from './graph.ts';
import type { Definition, Implementation, Member, Removable } from './graph.ts';

type Demand = [item: Removable, reason: string, cause: Removable];

/**
 * Finding the types that stay takes a pass over the schema. Real schemas settle in a few rounds.
 * After this many, the last answer stands, which keeps the time linear and the output valid.
 */
const MOST_PASSES = 64;

/**
 * Makes every type that stays satisfy its interfaces again. Each round decides on one state of the
 * schema and only then removes, so the order of definitions cannot matter.
 */
export class InterfaceRules {
  readonly #cut: Cut;
  readonly #suspects = new Set<Implementation>();
  #done = 0;
  #passes = 0;
  #stays: (type: Definition) => boolean = () => true;

  constructor(cut: Cut) {
    this.#cut = cut;
  }

  settle(cascade: Cascade, findStaying: () => (type: Definition) => boolean): void {
    const cut = this.#cut;
    for (cascade.settle(); this.#collectSuspects(); cascade.settle()) {
      if (this.#passes++ < MOST_PASSES) this.#stays = findStaying();
      const links = [...this.#suspects].filter((link) => !cut.has(link) && this.#stays(link.type));
      // Types leave first: one that is about to leave has no say in what the interface keeps.
      let demands = links.flatMap((link) => lostEveryField(cut, link));
      if (demands.length === 0) {
        this.#suspects.clear();
        demands = links.flatMap((link) =>
          sharedFields(cut, link).flatMap(([own, demanded]) => mismatches(cut, own, demanded)),
        );
      }
      for (const demand of demands) cut.remove(...demand);
    }
  }

  /** The implementations that the latest removals may have broken. */
  #collectSuspects(): boolean {
    const { log } = this.#cut;
    const touched = new Set<Definition>();
    for (; this.#done < log.length; this.#done++) {
      const gone = log[this.#done];
      if (gone?.kind === 'field' || gone?.kind === 'argument') touched.add(definitionOf(gone));
      else if (gone?.kind === 'implementation' && !this.#cut.has(gone.type)) {
        for (const user of gone.type.users) touched.add(definitionOf(user));
      }
    }
    for (const type of touched) {
      if (this.#cut.has(type)) continue;
      for (const link of type.implementations) this.#suspects.add(link);
      for (const link of type.implementers) this.#suspects.add(link);
    }
    return this.#suspects.size > 0;
  }
}

/** Each field that the interface still demands, with the type's own. */
function sharedFields(cut: Cut, link: Implementation): [own: Member, demanded: Member][] {
  const pairs: [Member, Member][] = [];
  for (const demanded of link.interface.members.values()) {
    const own = link.type.members.get(demanded.name);
    if (own && !cut.has(demanded)) pairs.push([own, demanded]);
  }
  return pairs;
}

function lostEveryField(cut: Cut, link: Implementation): Demand[] {
  const pairs = sharedFields(cut, link);
  if (!pairs[0] || !pairs.every(([own]) => cut.has(own))) return [];
  return [[link, 'the type lost every field of the interface', pairs[0][0]]];
}

function mismatches(cut: Cut, own: Member, demanded: Member): Demand[] {
  if (cut.has(own)) return [[demanded, 'an implementer lost this field', own]];
  return [...lostItsSubtype(cut, own, demanded), ...lostAnArgument(cut, own, demanded)];
}

function lostItsSubtype(cut: Cut, own: Member, demanded: Member): Demand[] {
  const link = own.type?.implementations.find((each) => each.interface === demanded.type);
  return link && cut.has(link)
    ? [[demanded, `the type of ${own.coordinate} is no longer a subtype`, link]]
    : [];
}

function lostAnArgument(cut: Cut, own: Member, demanded: Member): Demand[] {
  return [...demanded.members.values()].flatMap((argument): Demand[] => {
    const twin = own.members.get(argument.name);
    if (!twin || cut.has(twin) === cut.has(argument)) return [];
    if (cut.has(twin)) return [[argument, 'an implementer lost this argument', twin]];
    return isRequiredInput(twin)
      ? [[demanded, `it lost an argument that ${own.coordinate} requires`, argument]]
      : [];
  });
}
