const NAMES = [
  'a',
  'Boat',
  'type',
  'query',
  'input',
  'x1',
  '__proto__',
  'aRatherLongNameThatFillsTheLine',
  'implementsIt',
];
const PLAIN_PIECES = [
  'word',
  'two words',
  'é',
  '漢字',
  '🚤',
  '#',
  '"',
  '\\',
  '"""',
  'a\nb',
  'a\n\n  b',
  '${x}',
  "'",
];
const AWKWARD_PIECES = [
  ...PLAIN_PIECES,
  ' ',
  '  ',
  '\n',
  '\t',
  '\r',
  '\u0007',
  '\u2028',
  '\u00a0',
  '\\"""',
  '""',
];
const GAPS = [' ', ' ', '\n', '\n\n', ' , ', '\t', '\r\n', '\n\n\n  '];

/**
 * A syntactically valid document, with a chance of comments in every gap. With `newest` it also has
 * what graphql 16 lacks: directives on directives, fragment arguments and empty selection sets.
 */
export function generateDocument(dice, { awkward = true, ignores = false, newest = false } = {}) {
  const name = () => dice.pick(NAMES);
  const maybe = (share, make) => (dice.chance(share) ? make() : []);
  const list = (open, make, close) => [open, dice.times(1, 3, make), close];
  const joined = (mark, make) => [
    maybe(0.2, () => mark),
    dice.times(1, 4, (index) => [index > 0 ? mark : [], make()]),
  ];

  const string = () => {
    const value = dice
      .times(0, 4, () => dice.pick(awkward ? AWKWARD_PIECES : PLAIN_PIECES))
      .join('');
    return dice.chance(0.4) ? `"""${value.replaceAll('"""', '\\"""')}\n"""` : JSON.stringify(value);
  };
  const value = (isConstant, depth = 0) =>
    dice.pick([
      () => dice.pick(['1', '-20', '1.5e3', 'true', 'null', 'RED']),
      string,
      () => (isConstant ? '0' : ['$', name()]),
      () => ['[', dice.times(0, depth < 2 ? 3 : 0, () => value(isConstant, depth + 1)), ']'],
      () => [
        '{',
        dice.times(0, depth < 2 ? 3 : 0, () => [name(), ':', value(isConstant, depth + 1)]),
        '}',
      ],
    ])();
  const type = () => [dice.chance(0.25) ? ['[', type(), ']'] : name(), maybe(0.3, () => '!')];
  const args = (isConstant) =>
    maybe(0.4, () => list('(', () => [name(), ':', value(isConstant)], ')'));
  const directive = (isConstant = true) => ['@', name(), args(isConstant)];
  const directives = (isConstant) =>
    maybe(0.3, () => dice.times(1, 3, () => directive(isConstant)));
  const description = () => maybe(0.25, string);
  const typed = () => [':', type(), maybe(0.3, () => ['=', value(true)]), directives()];
  const input = () => [description(), name(), typed()];
  const inputs = () => maybe(0.4, () => list('(', input, ')'));
  const field = () => [description(), name(), inputs(), ':', type(), directives()];
  const selections = (depth = 0) =>
    newest && dice.chance(0.05)
      ? ['{', '}']
      : list(
          '{',
          dice.pick([
            () => [
              maybe(0.2, () => [name(), ':']),
              name(),
              args(false),
              directives(false),
              maybe(depth < 2 ? 0.4 : 0, () => selections(depth + 1)),
            ],
            () => ['...', name(), newest ? args(false) : [], directives(false)],
            () =>
              depth < 2
                ? [
                    '...',
                    maybe(0.7, () => ['on', name()]),
                    directives(false),
                    selections(depth + 1),
                  ]
                : name(),
          ]),
          '}',
        );

  // An extension must add something, so it always gets a directive.
  const system = (head, body) =>
    dice.chance(0.2)
      ? ['extend', head(), directive(), maybe(0.7, body)]
      : [description(), head(), directives(), maybe(0.85, body)];
  const composite = (keyword) => () =>
    system(
      () => [keyword, name(), maybe(0.4, () => ['implements', joined('&', name)])],
      () => list('{', field, '}'),
    );
  const variables = () =>
    maybe(0.5, () => list('(', () => [description(), '$', name(), typed()], ')'));
  const roots = () => list('{', () => [dice.pick(['query', 'mutation']), ':', name()], '}');
  const definitions = [
    composite('type'),
    composite('interface'),
    () =>
      system(
        () => ['scalar', name()],
        () => [],
      ),
    () =>
      system(
        () => ['union', name()],
        () => ['=', joined('|', name)],
      ),
    () =>
      system(
        () => ['enum', name()],
        () => list('{', () => [description(), name(), directives()], '}'),
      ),
    () =>
      system(
        () => ['input', name()],
        () => list('{', input, '}'),
      ),
    () =>
      dice.chance(0.4)
        ? ['extend', 'schema', directive(), maybe(0.5, roots)]
        : [description(), 'schema', directives(), roots()],
    () => [
      [description(), 'directive', '@', name(), inputs(), newest ? directives() : []],
      [
        maybe(0.3, () => 'repeatable'),
        'on',
        joined('|', () => dice.pick(['FIELD', 'INPUT_FIELD_DEFINITION'])),
      ],
    ],
    () => ['scalar', name(), selections()],
    () => [
      [description(), dice.pick(['query', 'mutation']), maybe(0.6, name)],
      [variables(), directives(false), selections()],
    ],
    () => [
      description(),
      'fragment',
      name(),
      newest ? variables() : [],
      'on',
      name(),
      directives(false),
      selections(),
    ],
    ...(newest ? [() => ['extend', 'directive', '@', name(), directive()]] : []),
  ];

  const share = dice.pick([0, 0.03, 0.15, 0.5]);
  let count = 0;
  const comment = () =>
    `${dice.pick([' ', '\n', '\n\n'])}#${ignores && dice.chance(0.1) ? ' sdlkit-ignore' : dice.pick([' c', 'c', ' "c"  '])} ${count++}\n`;
  const gap = () =>
    (dice.chance(share) ? dice.times(1, 2, comment).join('') : '') + dice.pick(GAPS);
  const tokens = dice.times(1, 3, () => dice.pick(definitions)()).flat(Infinity);
  return tokens.map((token) => gap() + token).join('') + gap();
}

const JUNK = [
  ...'"\\{}()[]:=@$!|&#.,-+0123456789eEuU \t\n\r\'“\0\uFEFF',
  ...'""" \\""" ... \\u \\u{ \\uD83D \\uDEA4 \\u00e9 \\n d83d 10FFFF 110000 FFFFFFFF 1.5 🚤 \ud83d \udea4'.split(
    ' ',
  ),
  ...'on extend type schema query fragment directive implements repeatable true null'
    .split(' ')
    .map((word) => ` ${word} `),
];

/** Replaces a few characters with junk, or with nothing. The four numbers are from 0 to 255. */
export function damage(text, [high, low, length, junk]) {
  const at = (high * 256 + low) % (text.length + 1);
  return (
    text.slice(0, at) + (JUNK[junk % (JUNK.length + 20)] ?? '') + text.slice(at + (length % 4))
  );
}

/** Junk where the lexer has most to decide: in a string, in a block string, in a value, or alone. */
export function generateNoise(dice) {
  const [before, after] = dice.pick([
    ['{ a(b: "', '") }'],
    ['"\\u', '" scalar A'],
    ['"\\u{', '}" scalar A'],
    ['"""', '""" scalar A'],
    ['"""\n  a', '\n """ scalar A'],
    ['{ a(b: [1', ']) }'],
    ['{ a(b: [', ']) }'],
    ['', ''],
  ]);
  return before + dice.times(0, 6, () => dice.pick(JUNK)).join('') + after;
}
