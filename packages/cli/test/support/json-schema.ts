import { OPTIONS } from '@sdlkit/core/internal';

/** config.schema.json, from the table of options. */
export function configSchema() {
  const extensions = { type: 'object', properties: { sdlkit: { $ref: '#/definitions/sdlkit' } } };
  const project = { type: 'object', properties: { extensions } };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'graphql-config with extensions.sdlkit',
    type: 'object',
    properties: { extensions, projects: { type: 'object', additionalProperties: project } },
    definitions: {
      sdlkit: objectWith(OPTIONS.config),
      ...Object.fromEntries(inJson(OPTIONS.layer).map(([name, rule]) => [name, schemaOf(rule)])),
    },
  };
}

const inJson = (rules) => Object.entries(rules).filter(([, rule]) => rule.json);

function objectWith(rules) {
  // The shared options stand once, under `definitions`.
  const properties = inJson(rules).map(([name, rule]) => [
    name,
    OPTIONS.layer[name] === rule ? { $ref: `#/definitions/${name}` } : schemaOf(rule),
  ]);
  return {
    type: 'object',
    additionalProperties: false,
    properties: Object.fromEntries(properties),
  };
}

function schemaOf(rule) {
  return {
    description: `${rule.about}.`,
    default: rule.default,
    ...rule.json,
    ...(rule.nested && objectWith(rule.nested)),
    ...(rule.entries && {
      additionalProperties: { ...objectWith(rule.entries), type: ['object', 'null'] },
    }),
  };
}
