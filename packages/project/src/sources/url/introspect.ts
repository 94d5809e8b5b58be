import { isRecord } from '../../values.ts';
import type { Endpoint, Reply } from './http.ts';
import { FEATURES, operation, schemaQuery, typeQuery } from './query.ts';
import type { FeatureName } from './query.ts';

type Entry = Record<string, unknown>;

const NAMES = Object.keys(FEATURES) as FeatureName[];
/** As many as graphql-js asks for. */
const USUAL_LEVELS = 9;
const MAX_LEVELS = 100;
const TOO_DEEP = /depth|too deep|deeply|nest(?:ed|ing)|complex/i;
const INVALID_QUERY =
  /cannot query|unknown (?:field|argument)|validation|undefined|not (?:defined|exist|found)|doesn't (?:exist|accept)/i;

/** Asks for everything, and for less only of what the server refuses. */
export async function introspect(
  endpoint: Endpoint,
): Promise<{ schema: Entry; size: number; refused: ReadonlySet<FeatureName> }> {
  const refused = new Set<FeatureName>();
  // The right number of levels lies between one that cuts a type off and one that is refused.
  let cutOff: { levels: number; schema: Entry; size: number } | undefined;
  let tooDeep: { levels: number; reply: Reply } | undefined;
  for (let levels = USUAL_LEVELS; ;) {
    const reply = await endpoint.send(schemaQuery(refused, levels));
    if (reply.errors.length === 0) {
      const schema = dataOf(reply, '__schema', endpoint);
      const size = Buffer.byteLength(reply.text);
      if (!isCutOff(schema) || levels > MAX_LEVELS) return { schema, size, refused };
      cutOff = { levels, schema, size };
    } else {
      const features = await refusedFeatures(reply, refused, endpoint);
      for (const name of features) refused.add(name);
      if (features.length > 0) continue;
      if (!TOO_DEEP.test(reply.errors.join(' '))) throw refusal(reply, endpoint);
      tooDeep = { levels, reply };
    }

    const least = (cutOff?.levels ?? -1) + 1;
    if (tooDeep && least >= tooDeep.levels) {
      if (!cutOff) throw refusal(tooDeep.reply, endpoint);
      await completeTypes(cutOff.schema, endpoint, (name) => typeQuery(refused, least - 1, name));
      if (!isCutOff(cutOff.schema)) return { ...cutOff, refused };
      throw endpoint.failure(
        'The server limits the depth of a query too much to tell all of its types. Raise the limit for introspection, or build from an SDL file.',
        tooDeep.reply.errors,
      );
    }
    levels = tooDeep ? Math.floor((least + tooDeep.levels) / 2) : levels * 2;
  }
}

/** The features that the errors name. If they reject the query but name none, each is tried alone. */
async function refusedFeatures(
  { status, errors, text }: Reply,
  known: ReadonlySet<FeatureName>,
  endpoint: Endpoint,
): Promise<FeatureName[]> {
  const asked = NAMES.filter((name) => !known.has(name));
  const said = errors.join('\n');
  const named = asked.filter((name) => FEATURES[name].mention.test(said));
  if (named.length > 0 || TOO_DEEP.test(said) || isTurnedOff(said)) return named;
  if (status !== 400 && status !== 422 && !INVALID_QUERY.test(text)) return [];

  const isRefused = async (selection: string): Promise<boolean> =>
    (await endpoint.send(operation(`__schema { ${selection} }`))).errors.length > 0;
  if (await isRefused('queryType { name }')) return [];
  const refused: FeatureName[] = [];
  for (const name of asked) if (await isRefused(FEATURES[name].probe)) refused.push(name);
  return refused;
}

/** Asks again for each type that was cut off, by a shorter path. */
async function completeTypes(
  schema: Entry,
  endpoint: Endpoint,
  queryFor: (name: string) => string,
): Promise<void> {
  for (const type of entries(schema.types).filter(isCutOff)) {
    // These are left out of the document, so they need not be whole.
    if (String(type.name).startsWith('__')) continue;
    const reply = await endpoint.send(queryFor(String(type.name)));
    if (reply.errors.length > 0) return;
    if (isCutOff(Object.assign(type, dataOf(reply, '__type', endpoint)))) return;
  }
}

function isCutOff(entry: Entry): boolean {
  if (String(entry.name).startsWith('__')) return false;
  let { type } = entry;
  while (isRecord(type) && isRecord(type.ofType)) type = type.ofType;
  if (isRecord(type) && (type.kind === 'LIST' || type.kind === 'NON_NULL')) return true;
  return ['types', 'directives', 'fields', 'inputFields', 'args'].some((key) =>
    entries(entry[key]).some(isCutOff),
  );
}

function entries(list: unknown): Entry[] {
  return Array.isArray(list) ? list.filter(isRecord) : [];
}

function dataOf({ json }: Reply, key: string, endpoint: Endpoint): Entry {
  const data = isRecord(json) && isRecord(json.data) ? json.data : json;
  if (isRecord(data) && isRecord(data[key])) return data[key];
  throw endpoint.failure(
    'The reply is not an introspection result. If the address serves SDL, give it "handleAsSDL: true" in the config.',
  );
}

function refusal({ errors }: Reply, endpoint: Endpoint): Error {
  return isTurnedOff(errors.join(' '))
    ? endpoint.failure(
        'The server has introspection turned off. Turn it on, or build from an SDL file.',
        errors,
      )
    : endpoint.failure('The server answered with errors:', errors);
}

function isTurnedOff(said: string): boolean {
  return /introspection/i.test(said) && /disabled|not allowed|forbidden|turned off/i.test(said);
}
