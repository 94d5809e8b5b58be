// What init found, for a person to check.
import { count } from '../terminal.ts';
import { hasMarks } from './marks.ts';
import type { Plan } from './plan.ts';
import { isRemote, patternOf } from './tools.ts';

const MAX_ITEMS = 4;

export function printSummary(plan: Plan): string {
  const rows = [
    ['Schema', describeSchema(plan)],
    ['Operations', describeDocuments(plan)],
    ['Marks', describeMarks(plan)],
    ['Output', `${plan.output}, for the audience "public"`],
  ] as const;
  const table = rows.map(([name, text]) => `${name.padEnd(12)}${text}`).join('\n');
  return `${[table, ...notesOn(plan)].join('\n\n')}\n`;
}

function describeSchema({ schema: { entries, files, tool }, repository }: Plan): string {
  // A URL can hold a password or a key.
  const names = entries.map((entry) =>
    isRemote(entry) ? patternOf(entry).replace(/(?<=\/\/)[^/]*@|\?.*/g, '') : patternOf(entry),
  );
  const amount = files.length > 1 ? ` (${count(files.length, 'file')})` : '';
  return `${listOf(names)}${amount}${tool ? `, as in ${repository.nameOf(tool.config)}` : ''}`;
}

function describeDocuments({ documents: { patterns, files } }: Plan): string {
  if (files.length === 0) return 'none found';
  return `${listOf(patterns)} (${count(files.length, 'file')})`;
}

function describeMarks({ audience: { marks }, schema }: Plan): string {
  if (!hasMarks(marks)) return schema.files.length > 0 ? 'none found' : 'not known';
  const hidden = [...marks.exclude, ...(marks.hasInaccessible ? ['@inaccessible'] : [])];
  return [
    ...(hidden.length > 0 ? [`what has ${hidden.join(' or ')} is hidden`] : []),
    ...(marks.include.length > 0 ? [`only what has ${marks.include.join(' or ')} is public`] : []),
  ].join(', and ');
}

function notesOn({ schema, audience, repository, whyGenerated }: Plan): string[] {
  const notes: string[] = [];
  const passedOver = [...schema.passedOver]
    .filter(([path]) => !repository.isTestOrExample(path))
    .map(([path, reason]) => `${repository.nameOf(path)}: ${reason}`);
  if (passedOver.length > 0) {
    notes.push(`These files have types too, and were left out:\n  ${listOf(passedOver, '\n  ')}`);
  }

  const isGenerated =
    schema.files.length > 0 && schema.files.every(({ path }) => whyGenerated(path));
  if (isGenerated && !audience.isIntrospection) {
    notes.push(
      'This schema is generated. Put marks into what it is made from, and check that they arrive here.',
    );
  }
  if (schema.files.length === 0 && !audience.isIntrospection) {
    notes.push('"sdlkit build" runs this module to get the schema. init has not run it.');
  }
  if (schema.extensions?.length) {
    const names = schema.extensions.map(({ path }) => repository.nameOf(path));
    notes.push(
      `These files extend the schema in a client. Its operations need them, so the output has their fields too:\n  ${listOf(names, '\n  ')}`,
    );
  }
  if (audience.internalFiles.length > 0) {
    const names = audience.internalFiles.map(({ path }) => repository.nameOf(path));
    notes.push(
      `These operations use hidden fields, so they get a second audience, "internal". If a public app sends them, that is a leak:\n  ${listOf(names, '\n  ')}`,
    );
  }
  return notes;
}

function listOf(items: readonly string[], separator = ', '): string {
  const rest = items.length - MAX_ITEMS;
  return [...items.slice(0, MAX_ITEMS), ...(rest > 0 ? [`and ${rest} more`] : [])].join(separator);
}
