import { SdlkitError } from '@sdlkit/core';

/** codegen prints an error's stack, which for bad input would only point into sdlkit. */
export async function withPlainErrors<T>(run: () => Promise<T>): Promise<T> {
  try {
    return await run();
  } catch (error) {
    if (error instanceof SdlkitError) error.stack = error.message;
    throw error;
  }
}
