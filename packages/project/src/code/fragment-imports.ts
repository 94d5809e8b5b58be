// A template says where its fragments are, as in gql`{ ...Bits } ${BITS}` or graphql(`{ ...Bits }`, [BITS]).
// Usually the name is enough to find one. Only where it is not are the imports followed.
import type { LoadedText } from '../sources/source.ts';
import type { Constants } from './constants.ts';
import { startsFragment } from './interpolations.ts';
import type { TemplateReader } from './templates.ts';
import type { Template, Value } from './values.ts';

const DEFINED = /\bfragment\s+(\w+)/g;
const SPREAD = /\.\.\.\s*(?!on\b)(\w+)/g;

/** Sets `imports` on the sources that need it. It gives the imported sources, which may be new. */
export async function followFragments(
  templates: TemplateReader,
  constants: Constants,
): Promise<LoadedText[]> {
  const counts = new Map<string, number>();
  for (const { source } of templates.entries()) {
    for (const name of namesIn(source.body, DEFINED)) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  const imported: LoadedText[] = [];
  // A worklist: templates that are read during the loop are visited too.
  for (const { template, source } of templates.entries()) {
    const values = [
      ...template.interpolations.map(({ value }) => value),
      template.fragments ?? [],
    ].flat();
    if (values.length === 0) continue;
    if (namesIn(source.body, SPREAD).every((name) => counts.get(name) === 1)) continue;
    const sources = await templates.read(await fragmentsIn(values, constants));
    source.imports = sources.map(({ name, offset }) => ({ name, offset }));
    imported.push(...sources);
  }
  return imported;
}

async function fragmentsIn(values: readonly Value[], constants: Constants): Promise<Template[]> {
  const found: Template[] = [];
  const pending = new Set(values);
  for (const each of pending) {
    const value = await constants.resolve(each);
    if (value.kind === 'list') for (const item of value.items) pending.add(item);
    if (value.kind === 'template' && startsFragment(value.texts.join(''))) found.push(value);
  }
  return found;
}

function namesIn(text: string, pattern: RegExp): string[] {
  return Array.from(text.matchAll(pattern), ([, name]) => name as string);
}
