// Each tool is loaded on demand, so that a process that measures one holds no other.
// A job's `check` throws if an output is wrong.
import assert from 'node:assert/strict';
import { buildSchema, parse, stripIgnoredCharacters, validateSchema } from 'graphql';

const namesIn = (sdl) =>
  parse(sdl, { noLocation: true }).definitions.map(({ name }) => name?.value);

const fault = (message, example) => Object.assign(new Error(message), { example });

export const FILTER = { exclude: ['Mutation', 'Enterprise*', '@deprecated'] };

export const LIBRARY_JOBS = {
  'filter + minify': {
    tools: {
      async sdlkit() {
        const { build } = await import('sdlkit');
        return (text) => build(text, { minify: true, filter: FILTER }).code;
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
      const errors = validateSchema(buildSchema(output));
      if (errors.length > 0) throw fault(`${errors.length} validation errors`, errors[0].message);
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
    check: checkSameDocument,
  },

  "format in Prettier's style": {
    tools: {
      async sdlkit() {
        const { format } = await import('sdlkit');
        return (text) => format(text, { style: 'prettier' });
      },
      Prettier: () => LIBRARY_JOBS.format.tools.Prettier(),
    },
    check: checkSameDocument,
  },

  minify: {
    tools: {
      sdlkit: async () => (await import('sdlkit')).minify,
      stripIgnoredCharacters: async () => stripIgnoredCharacters,
    },
    check: checkSameDocument,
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

export function checkSameDocument(output, input) {
  assert(output !== input, 'it is unchanged');
  const [before, after] = [input, output].map(meaningOf);
  assert(before.tree === after.tree, 'its meaning changed');
  const changes = before.strings
    .map((value, index) => [value, after.strings[index]])
    .filter(([given, written]) => given !== written);
  if (changes.length > 0) throw fault(`${changes.length} strings changed`, showChange(changes[0]));
}

/** Both values, around the first place where they differ. */
function showChange([given, written]) {
  let at = 0;
  while (given[at] === written[at]) at++;
  const around = (value) => JSON.stringify(value.slice(Math.max(0, at - 40), at + 40));
  return `input:  ${around(given)}\noutput: ${around(written)}`;
}

function meaningOf(sdl) {
  const strings = [];
  const tree = JSON.stringify(parse(sdl, { noLocation: true }), (_, node) =>
    node?.kind === 'StringValue' ? strings.push(node.value) : node,
  );
  return { tree, strings };
}
