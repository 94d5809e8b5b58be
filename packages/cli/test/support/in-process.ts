import { vi } from 'vitest';
import { main } from '../../src/main.ts';

/** Runs the command in this process, in the working folder, with nothing on stdin. */
export async function sdlkit(args: string | string[]) {
  const seen = { stdout: '', stderr: '' };
  const spies = (['stdout', 'stderr'] as const).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => Boolean((seen[name] += text))),
  );
  const { isTTY } = process.stdin;
  process.stdin.isTTY = true;
  try {
    const status = await main(typeof args === 'string' ? args.split(' ').filter(Boolean) : args);
    return { status, ...seen };
  } finally {
    process.stdin.isTTY = isTTY;
    for (const spy of spies) spy.mockRestore();
  }
}
