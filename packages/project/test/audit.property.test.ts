import { build, compile } from '@sdlkit/core';
import { transformSync } from 'esbuild';
import * as fc from 'fast-check';
import * as g from 'graphql';
import { minifySync } from 'vite';
import { expect, test } from 'vitest';
import { campaign, generated, runs } from '../../core/test/support/dice.ts';
import { generateFiltered } from '../../core/test/support/filters.ts';
import { elementsOf } from '../../core/test/support/judge/elements.ts';
import { generateOperation } from '../../core/test/support/operations.ts';
import { auditFiles } from '../src/index.ts';

const json = JSON.stringify;
/** The ways in which bundlers write a text, and data. */
const AS_TEXT = [json, (text) => `gql\`${text}\``];
const AS_DATA = [(text) => text, (text) => `JSON.parse(${json(text)})`];
const MINIFIERS = [
  (code) => transformSync(code, { minify: true }).code,
  // For old browsers, a template becomes a call.
  (code) => transformSync(code, { minify: true, supported: { 'template-literal': false } }).code,
  (code) => minifySync('bundle.js', code).code,
];

/** Which coordinates each output form has in it. graphql-js reads them, and not the audit. */
const FORMS = {
  sdl: (code) => definedIn(g.parse(code)),
  document: (code) => definedIn(JSON.parse(code)),
  introspection: (code) => introspectedIn(JSON.parse(code)),
  graphcache: (code) => introspectedIn(JSON.parse(code)),
  possibleTypes: (code) => Object.entries(JSON.parse(code)).flat(2),
};

const cases = generated((dice) => {
  const sample = generateFiltered(dice);
  const sdl = sample.definitions.join('\n');
  return {
    ...sample,
    sdl,
    operation: generateOperation(dice, g.buildSchema(sdl)),
    minify: dice.chance(0.5),
    writer: dice.below(2),
    minifier: dice.below(MINIFIERS.length),
  };
}, 3000);

test('every output form: each hidden element is found, and nothing else', campaign, async () => {
  await check((sample, compilation, hidden) => {
    for (const [output, coordinatesIn] of Object.entries(FORMS)) {
      const options = { output, minify: sample.minify };
      const write = (output === 'sdl' ? AS_TEXT : AS_DATA)[sample.writer];
      const whole = build(sample.sdl, options).code;
      const filtered = build(sample.sdl, { ...options, filter: sample.filter }).code;
      const expected = coordinatesIn(whole).filter((coordinate) => hidden.has(coordinate));
      expect(auditBundle(sample, compilation, write(whole)), output).toEqual(new Set(expected));
      expect(auditBundle(sample, compilation, write(filtered)), output).toEqual(new Set());
    }
  });
});

test('an operation: the findings are the hidden elements that it names', campaign, async () => {
  await check((sample, compilation, hidden) => {
    const text = `query A { __typename } ${sample.operation}`;
    const document = g.parse(text, { noLocation: true });
    const named = namedIn(document, g.buildSchema(sample.sdl));
    const expected = new Set(named.filter((coordinate) => hidden.has(coordinate)));
    for (const code of [AS_TEXT[sample.writer](text), AS_DATA[sample.writer](json(document))]) {
      expect(auditBundle(sample, compilation, code)).toEqual(expected);
    }
  });
});

/** A filter that is refused, or that hides nothing, proves nothing. So most must get through. */
async function check(property) {
  const settings = runs(80);
  let judged = 0;
  const run = (sample) => {
    const compilation = compile(sample.sdl, { filter: sample.filter });
    if (compilation.diagnostics.some(({ severity }) => severity === 'error')) return;
    const hidden = hiddenBy(sample);
    if (hidden.size === 0) return;
    judged++;
    property(sample, compilation, hidden);
  };
  await fc.assert(fc.property(cases, run), { ...settings, endOnFailure: true });
  expect(judged / settings.numRuns).toBeGreaterThan(0.5);
}

/** What the output lacks, less what the manual says is no secret. */
function hiddenBy({ sdl, filter, isPlumbing }) {
  const { code, removed } = build(sdl, { filter });
  const kept = elementsOf(g.buildSchema(code));
  const ruleOf = (name) => removed.find(({ coordinate }) => coordinate === name)?.rule;
  const isSecret = (coordinate) => {
    if (isPlumbing(coordinate) || /^_|\._/.test(coordinate)) return false;
    if (coordinate === 'Json') {
      return !['unreachable', 'not-included'].includes(ruleOf('Json')) || unlistsJson(filter);
    }
    const [directive] = /^@\w+/.exec(coordinate) ?? [];
    if (directive === undefined || kept.has(directive)) return true;
    return (
      !/^@(?:tag|key|link|inaccessible)$/.test(directive) && ruleOf(directive) !== 'unreachable'
    );
  };
  const all = [...elementsOf(g.buildSchema(sdl)).keys()];
  return new Set(all.filter((coordinate) => !kept.has(coordinate) && isSecret(coordinate)));
}

/** A `!` in `include` names the scalar, unless the nested list after it lists the scalar again. */
function unlistsJson({ include = [] }) {
  const matches = (glob) => new RegExp(`^${glob.replaceAll('*', '.*')}$`).test('Json');
  const isName = (selector) => typeof selector === 'string' && /^!?[\w*]+$/.test(selector);
  const negations = include.filter((each) => isName(each) && each.startsWith('!'));
  const listedAgain = include.filter(Array.isArray).flat().filter(isName);
  return negations.some((each) => matches(each.slice(1))) && !listedAgain.some(matches);
}

function auditBundle({ minifier }, compilation, expression) {
  const content = MINIFIERS[minifier](`const value = ${expression}; start(value, /"/, value);`);
  const { findings, unread } = auditFiles(compilation, [{ path: '/bundle.js', content }]);
  expect(unread).toEqual([]);
  return new Set(findings.map(({ coordinate }) => coordinate));
}

function definedIn(document) {
  return [...elementsOf(g.buildASTSchema(document)).keys()];
}

function introspectedIn({ __schema: { types, directives = [] } }) {
  const withArguments = (owner, args) => [
    owner,
    ...(args ?? []).map((a) => `${owner}(${a.name}:)`),
  ];
  const inType = ({ name, fields, inputFields, enumValues }) => [
    name,
    ...(fields ?? inputFields ?? enumValues ?? []).flatMap((member) =>
      withArguments(`${name}.${member.name}`, member.args),
    ),
  ];
  return [
    ...types.flatMap(inType),
    ...directives.flatMap(({ name, args }) => withArguments(`@${name}`, args)),
  ];
}

function namedIn(document, schema) {
  const info = new g.TypeInfo(schema);
  const named = [];
  const field = () => `${info.getParentType()}.${info.getFieldDef().name}`;
  const visitor = {
    NamedType: ({ name }) => void named.push(name.value),
    Field: () => void named.push(field()),
    Argument: ({ name }) => void named.push(`${field()}(${name.value}:)`),
    EnumValue: ({ value }) => void named.push(`${g.getNamedType(info.getInputType())}.${value}`),
    ObjectField: ({ name }) =>
      void named.push(`${g.getNamedType(info.getParentInputType())}.${name.value}`),
  };
  g.visit(document, g.visitWithTypeInfo(info, visitor));
  return named;
}
