// The package has only Flow types.
declare module 'hermes-parser' {
  export function parse(
    code: string,
    options: { babel: true; flow: 'all'; sourceType: 'module' },
  ): import('@babel/types').File;
}
