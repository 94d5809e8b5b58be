export { ModuleCompiler } from './compiler.ts';
export { fileText, formFor } from './forms.ts';
