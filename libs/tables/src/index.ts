export type { SourceFile } from './csv.js';
export * from './problems.js';
export * from './read-table.js';
export * from './write-csv.js';
