// A React app against GitHub's schema, with the proportions of a large Relay app: a third of its
// files have GraphQL, a third are generated types, and the rest is other code.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { INPUTS } from './inputs.js';

/** A feature is a folder with 40 files and 15 templates. */
export const FEATURE = { files: 40, templates: 15 };
/** The first feature asks for this field, which does not exist. A tool must report it. */
export const MISTAKE = 'noSuchField';

const COMPONENTS = 12;
const PAGES = FEATURE.templates - COMPONENTS;
const OTHERS = FEATURE.files - 2 * COMPONENTS - 1;

const SELECTIONS = [
  'name url description stargazerCount owner { login avatarUrl(size: 40) }',
  'issues(first: 10, states: [OPEN]) { totalCount nodes { id title author { login } } }',
  'primaryLanguage { name color } licenseInfo { key name } isArchived isFork',
  'releases(last: 3) { edges { cursor node { tagName publishedAt } } pageInfo { hasNextPage } }',
  'defaultBranchRef { name target { oid ... on Commit { message committedDate } } }',
];

/** Features from `withGraphQL` on have the same code, but no templates. */
export function writeApp(folder, { features, withGraphQL = features }) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'schema.graphql'), INPUTS.github.read());
  for (let index = 0; index < features; index++) {
    const path = join(folder, 'src', `feature${index}`);
    mkdirSync(join(path, 'generated'), { recursive: true });
    for (const [name, text] of filesOf(index, index < withGraphQL)) {
      writeFileSync(join(path, name), text);
    }
  }
}

function* filesOf(feature, hasGraphQL) {
  const template = (text) => (hasGraphQL ? `graphql\`\n  ${text}\n\`` : 'graphql(stored)');
  const names = Array.from({ length: COMPONENTS }, (_, index) => `Feature${feature}Card${index}`);
  for (const [index, name] of names.entries()) {
    const mistake = feature === 0 && index === 0 ? MISTAKE : '';
    const child = index + PAGES < COMPONENTS ? `...${names[index + PAGES]}_repository` : '';
    const fields = SELECTIONS[(feature + index) % SELECTIONS.length];
    const fragment = `fragment ${name}_repository on Repository { id ${fields} ${child} ${mistake} }`;
    yield [`${name}.tsx`, component(name, [template(fragment)])];
    yield [`generated/${name}.graphql.ts`, generatedTypes(name)];
  }
  const queries = names.slice(0, PAGES).map((name) => {
    const root = `repository(owner: $owner, name: $name) { ...${name}_repository }`;
    return template(`query ${name}Query($owner: String!, $name: String!) { ${root} }`);
  });
  yield ['Routes.tsx', component(`Feature${feature}Routes`, queries)];
  for (let index = 0; index < OTHERS; index++) {
    yield [`View${index}.tsx`, component(`Feature${feature}View${index}`, [])];
  }
}

/** About 4 KB of TypeScript and JSX. */
function component(name, templates) {
  const imports = `import { graphql } from 'react-relay';
import type { ${name}Data } from './generated/${name}.graphql';`;
  return `import { useCallback, useMemo, useState } from 'react';
import styled from 'styled-components';
${templates.length > 0 ? imports : ''}

const Frame = styled.section<{ isOpen: boolean }>\`
  display: \${({ isOpen }) => (isOpen ? 'grid' : 'none')};
  gap: 8px;
\`;
${templates.map((text, index) => `export const document${index} = ${text};`).join('\n')}
${['Header', 'List', 'Details', 'Footer'].map((part) => section(name + part)).join('')}`;
}

function section(name) {
  return `
interface ${name}Props {
  readonly items: ReadonlyArray<{ id: string; title?: string; count: number }>;
  onSelect?(id: string): void;
}

export function ${name}({ items, onSelect }: ${name}Props) {
  const [isOpen, setOpen] = useState<boolean>(false);
  // The largest come first.
  const sorted = useMemo(() => [...items].sort((a, b) => b.count - a.count), [items]);
  const select = useCallback((id: string) => onSelect?.(id), [onSelect]);
  if (sorted.length === 0) return <p className="empty">There is nothing here yet.</p>;
  return (
    <Frame isOpen={isOpen} onClick={() => setOpen(!isOpen)}>
      {sorted.map(({ id, title, count }) => (
        <button key={id} type="button" onClick={() => select(id)}>
          {title ?? 'Untitled'} <small>{\`\${count} in all\`}</small>
        </button>
      ))}
    </Frame>
  );
}
`;
}

/** About 7 KB, as Relay's compiler writes them. */
function generatedTypes(name) {
  const selections = Array.from({ length: 50 }, (_, index) => ({
    alias: null,
    args: null,
    kind: 'ScalarField',
    name: `field${index}`,
    storageKey: null,
  }));
  return `import type { ReaderFragment } from 'relay-runtime';
export type ${name}Data = { readonly id: string; readonly " $fragmentType": "${name}" };
const node: ReaderFragment = ${JSON.stringify({ kind: 'Fragment', name, selections }, null, 2)};
export default node;
`;
}
