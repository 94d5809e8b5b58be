import { FLAGS_OF, spell } from '../../src/flags.ts';

/** docs/flags.md, from the table of options. */
export function flagsPage(): string {
  const shared = FLAGS_OF.build.slice(1);
  const own = Object.entries(FLAGS_OF).filter(([, [[, flags]]]) => flags.length > 0);
  return `<!-- Made from the table of options. \`npm run fix\` writes it again. -->

# Command-line flags

To keep only the fields that are not marked \`@internal\`, without descriptions and as short as possible:

\`\`\`sh
npx sdlkit build schema.graphql --exclude '@internal' --no-descriptions --minify
\`\`\`

\`\`\`graphql output
type Query{me:User}type User{name:String!}
\`\`\`

\`build\`, \`check\`, \`diff\`, \`audit\` and \`why\` take all the flags under ${shared.map(([heading]) => heading).join(', ')}.
\`format\` takes those under Layout, and \`--config\`, \`--no-config\`, \`--project\` and \`--fail-on-warnings\`. A flag with \`...\` can be repeated.
The second column names the same [option](options.md) in a config file or a plugin.

${[
  ...shared.map(([heading, flags]) => `## ${heading}\n\n${tableOf(flags)}`),
  ...own.map(([command, [[, flags]]]) => `## Only for sdlkit ${command}\n\n${tableOf(flags)}`),
].join('\n\n')}
`;
}

function tableOf(flags) {
  const hasOptions = flags.some(({ option }) => option);
  const row = (flag, option, meaning) =>
    `| ${[flag, ...(hasOptions ? [option] : []), meaning].map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  const optionOf = ({ option, negates }) =>
    option ? `\`${option.join('.')}${negates ? ': false' : ''}\`` : '';
  return [
    row('Flag', 'Option', 'Meaning'),
    row('---', '---', '---'),
    ...flags.map((flag) => row(`\`${spell(flag)}\``, optionOf(flag), flag.about)),
  ].join('\n');
}
