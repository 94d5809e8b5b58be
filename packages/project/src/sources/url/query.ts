/** Something that introspection gained over the years, and that an older server refuses. */
export interface Feature {
  /** What is lost without it. */
  readonly label: string;
  /** Finds it in a server's error. */
  readonly mention: RegExp;
  /** A selection on `__schema` that asks for it alone. */
  readonly probe: string;
}

export const FEATURES: Readonly<Record<FeatureName, Feature>> = {
  oneOf: { label: '@oneOf', mention: /isOneOf/, probe: 'queryType { isOneOf }' },
  deprecatedInputs: {
    label: 'deprecated arguments and input fields',
    mention: /includeDeprecated|isDeprecated|deprecationReason/,
    probe: 'directives { args(includeDeprecated: true) { isDeprecated } }',
  },
  specifiedBy: {
    label: '@specifiedBy',
    mention: /specifiedByURL/,
    probe: 'queryType { specifiedByURL }',
  },
  repeatable: {
    label: '"repeatable" on directives',
    mention: /isRepeatable/,
    probe: 'directives { isRepeatable }',
  },
  description: {
    label: "the schema's description",
    mention: /\bdescription\b.*__Schema|__Schema\b.*\bdescription\b|__schema\/description/,
    probe: 'description',
  },
};

export type FeatureName =
  | 'oneOf'
  | 'deprecatedInputs'
  | 'specifiedBy'
  | 'repeatable'
  | 'description';

/** The whole schema. `levels` is how many lists and non-nulls may wrap a type. */
export function schemaQuery(refused: ReadonlySet<FeatureName>, levels: number): string {
  const ask = (name: FeatureName, text: string): string => (refused.has(name) ? '' : text);
  const args = `args${ask('deprecatedInputs', '(includeDeprecated: true)')} { ...InputValue }`;
  return operation(
    `__schema {
      ${ask('description', 'description')}
      queryType { name } mutationType { name } subscriptionType { name }
      types { ...FullType }
      directives { name description ${ask('repeatable', 'isRepeatable')} locations ${args} }
    }`,
    fragments(refused, levels, '...TypeRef'),
  );
}

/** One type. Its path is one field shorter, and that of a field's type is shorter than an argument's. */
export function typeQuery(refused: ReadonlySet<FeatureName>, levels: number, name: string): string {
  return operation(
    `__type(name: ${JSON.stringify(name)}) { ...FullType }`,
    fragments(refused, levels + 1, 'kind name ofType { ...TypeRef }'),
  );
}

export function operation(selection: string, definitions = ''): string {
  return `query IntrospectionQuery { ${selection} } ${definitions}`.replace(/\s+/g, ' ');
}

function fragments(refused: ReadonlySet<FeatureName>, levels: number, fieldType: string): string {
  const ask = (name: FeatureName, text: string): string => (refused.has(name) ? '' : text);
  const all = ask('deprecatedInputs', '(includeDeprecated: true)');
  const deprecation = 'isDeprecated deprecationReason';
  return `
    fragment FullType on __Type {
      kind name description ${ask('specifiedBy', 'specifiedByURL')} ${ask('oneOf', 'isOneOf')}
      fields(includeDeprecated: true) {
        name description args${all} { ...InputValue } type { ${fieldType} } ${deprecation}
      }
      inputFields${all} { ...InputValue }
      interfaces { kind name }
      enumValues(includeDeprecated: true) { name description ${deprecation} }
      possibleTypes { kind name }
    }
    fragment InputValue on __InputValue {
      name description type { ...TypeRef } defaultValue ${ask('deprecatedInputs', deprecation)}
    }
    fragment TypeRef on __Type {
      kind name ${'ofType { kind name '.repeat(levels)}${'} '.repeat(levels)}
    }`;
}
