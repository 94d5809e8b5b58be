// Hints for what people type because another tool taught it to them.

const COMMAND_FOR: ReadonlyMap<string, string> = new Map([
  ['minify', 'sdlkit build <schema> --minify'],
  ['normalize', 'sdlkit build <schema> --normalize'],
  ['filter', "sdlkit build <schema> --exclude '@internal'"],
  ['fmt', 'sdlkit format --write <files>'],
  ['validate', 'sdlkit check <schema> --documents <operations>'],
  ['lint', 'sdlkit check <schema>'],
]);

/** A sentence to append to "Unknown command", if the name is a job that we do under another one. */
export function hintForCommand(name: string): string | undefined {
  const call = COMMAND_FOR.get(name);
  return call && ` Use: ${call}`;
}

/** In many tools `--output` names a file. Here it names a form, and no form has a dot or a slash. */
export function hintForOutput(value: unknown): string | undefined {
  if (typeof value !== 'string' || !/[./\\]|^-$/.test(value)) return undefined;
  return `--output names a form, such as sdl or introspection. To write a file, use -o ${value}`;
}
