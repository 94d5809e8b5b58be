// A file that the config's `outputs` lists has been filtered already, and may have lost the marks
// that the selectors look for. So no selector is run on it. It is compared with the real schema.

import { compile, SdlkitError } from '@sdlkit/core';
import type { Compilation, CompiledPart } from '@sdlkit/core';
import { failure } from '@sdlkit/core/internal';
import { isTypeDefinitionNode, isTypeExtensionNode } from 'graphql';
import type { DocumentNode } from 'graphql';
import type { Product } from '../config/settings.ts';
import { displayPath } from '../files/read.ts';
import { withoutErrors } from './whole-schema.ts';
import type { OpenFile, Reader, Sources, WholeSchema } from './whole-schema.ts';

/**
 * An output that was written for this build is taken as it is. Any other loses what this build's
 * filter removes from the real schema. `sources` is the one file.
 */
export async function openProduct(
  product: Product,
  sources: Sources,
  schema: WholeSchema,
  reader: Reader,
): Promise<OpenFile> {
  if (!schema.settings.options.filter || schema.isMeantForThisBuild(product)) {
    await assertNothingHidden(product, sources, schema, reader);
    const whole = withoutErrors(compile(sources, await schema.optionsForProducts(reader)));
    return { part: whole, whole, warnings: whole.diagnostics };
  }
  const whole = await schema.compilation(reader);
  const part = whole.part(sources);
  const unknown = findUnknownCoordinate(part, whole);
  if (unknown === undefined) return { part, whole, warnings: [] };
  const message = `This output was not written for this build, and has "${unknown}", which the filtered schema lacks. Import the schema, or an output for this audience.`;
  throw failure('filter-bypassed', message, { file: displayPath(product.target) });
}

/** Whether an output may ship as it is, because an import of it would lose nothing. */
export async function mayShipProduct(
  product: Product,
  sources: Sources,
  schema: WholeSchema,
  reader: Reader,
): Promise<boolean> {
  if (schema.isMeantForThisBuild(product)) {
    await assertNothingHidden(product, sources, schema, reader);
    return true;
  }
  const options = await schema.optionsForProducts(reader);
  const asWritten = compile(sources, { ...options, descriptions: undefined });
  try {
    const { part } = await openProduct(product, sources, schema, reader);
    return JSON.stringify(part.document()) === JSON.stringify(asWritten.document());
  } catch (error) {
    if (error instanceof SdlkitError) return false;
    throw error;
  }
}

/** The output may be older than a mark. An app need not have the real schema, and then nobody can tell. */
async function assertNothingHidden(
  product: Product,
  sources: Sources,
  schema: WholeSchema,
  reader: Reader,
): Promise<void> {
  if (!schema.settings.options.filter) return;
  const whole = await schema.compilation(reader).catch((error: unknown) => {
    if (!(error instanceof SdlkitError)) throw error;
  });
  if (!whole) return;
  const { auditFiles } = await import('../audit/files.ts');
  const texts = sources.flatMap((source) => ('body' in source ? source.body : []));
  const files = texts.map((content) => ({ path: product.target, content }));
  const [finding] = auditFiles(whole, files)?.findings ?? [];
  if (finding === undefined) return;
  const { coordinate, file, line, column } = finding;
  const message = `This output has "${coordinate}", which is hidden. Write it again with "sdlkit build".`;
  throw failure('filter-bypassed', message, { file, line, column });
}

/** An element that the real schema no longer has, or has under another name, may be a hidden one. */
function findUnknownCoordinate(part: CompiledPart, whole: Compilation): string | undefined {
  const known = new Set(coordinatesIn(whole.document()));
  return [...coordinatesIn(part.document())].find((coordinate) => !known.has(coordinate));
}

function* coordinatesIn({ definitions }: DocumentNode): Generator<string> {
  for (const type of definitions) {
    if (!isTypeDefinitionNode(type) && !isTypeExtensionNode(type)) continue;
    yield type.name.value;
    const members = 'values' in type ? type.values : 'fields' in type ? type.fields : [];
    for (const member of members ?? []) {
      const coordinate = `${type.name.value}.${member.name.value}`;
      yield coordinate;
      if (!('arguments' in member)) continue;
      for (const { name } of member.arguments ?? []) yield `${coordinate}(${name.value}:)`;
    }
  }
}
