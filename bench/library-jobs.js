// Each tool is loaded on demand, so that a process that measures one holds no other.
// A job's `check` throws if an output is wrong.
import assert from 'node:assert/strict';
import { buildSchema, parse, stripIgnoredCharacters, validateSchema } from 'graphql';

const namesIn = (sdl) =>
  parse(sdl, { noLocation: true }).definitions.map(({ name }) => name?.value);

export const LIBRARY_JOBS = {
  'filter + minify': {
    tools: {
      async sdlkit() {
        const { build } = await import('sdlkit');
        const filter = { exclude: ['Mutation', 'Enterprise*', '@deprecated'] };
        return (text) => build(text, { minify: true, filter }).code;
      },
      async '@graphql-tools'() {
        const { filterSchema, printSchemaWithDirectives, pruneSchema } =
          await import('@graphql-tools/utils');
        const isCurrent = (_, __, { deprecationReason }) => !deprecationReason;
        return (text) => {
          const filtered = filterSchema({
            schema: buildSchema(text),
            typeFilter: (name) => !name.startsWith('Enterprise'),
            rootFieldFilter: (root, name, field) =>
              root !== 'Mutation' && isCurrent(root, name, field),
            fieldFilter: isCurrent,
            enumValueFilter: isCurrent,
          });
          return stripIgnoredCharacters(printSchemaWithDirectives(pruneSchema(filtered)));
        };
      },
    },
    check(output) {
      assert(
        !namesIn(output).some((name) => /^(?:Mutation$|Enterprise)/.test(name)),
        'an excluded type is left',
      );
      assert(!output.includes('@deprecated('), 'a deprecated member is left');
      const { length } = validateSchema(buildSchema(output));
      assert(length === 0, `${length} validation errors`);
    },
  },

  format: {
    tools: {
      sdlkit: async () => (await import('sdlkit')).format,
      async Prettier() {
        const { format } = await import('prettier');
        return (text) => format(text, { parser: 'graphql' });
      },
      async oxfmt() {
        const { format } = await import('oxfmt');
        return async (text) => (await format('schema.graphql', text)).code;
      },
    },
    check: checkFormatted,
  },

  normalize: {
    tools: {
      sdlkit: async () => (await import('sdlkit')).normalize,
      async '@autotelic'() {
        const { normalizeGQLSource } = (await import('@autotelic/graphql-schema-tools')).default;
        return (text) => normalizeGQLSource(text).source;
      },
    },
    check(output, input) {
      const names = namesIn(output);
      assert(names.indexOf('Enterprise') < names.indexOf('Query'), 'it is not sorted');
      assert(
        names.toSorted().join() === namesIn(input).toSorted().join(),
        'its definitions differ',
      );
    },
  },
};

export function checkFormatted(output, input) {
  assert(output !== input, 'it is unchanged');
  const [before, after] = [input, output].map(meaningOf);
  assert(before.tree === after.tree, 'its meaning changed');
  const { length } = before.strings.filter((value, index) => value !== after.strings[index]);
  assert(length === 0, `${length} strings changed`);
}

function meaningOf(sdl) {
  const strings = [];
  const tree = JSON.stringify(parse(sdl, { noLocation: true }), (_, node) =>
    node?.kind === 'StringValue' ? strings.push(node.value) : node,
  );
  return { tree, strings };
}
