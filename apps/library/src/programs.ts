// What a program says of itself: its tables, exhibits and checks.
export {
  defineProgram,
  ProgramError,
  // Tables
  assumptionsTable,
  codesOf,
  descriptionsTable,
  column,
  oneOf,
  optional,
  table,
  trianglesTable,
  // Series of an exhibit
  figures,
  input,
  presentRates,
  // Checks, and their usual ranges
  ANNUAL_TREND,
  assumptionsWithin,
  cellsWithin,
  CREDIBILITY,
  DEVELOPMENT_FACTOR,
  figuresWithin,
  inputCheck,
  LEVEL_CHANGE,
  LOSS_RATIO,
  RELATIVITY,
} from '#programs';
export type {
  Check,
  Exhibit,
  Method,
  ModuleIdentity,
  PlausibleRange,
  Program,
  ProgramDefinition,
  Vocabulary,
  Rate,
  Series,
} from '#programs';
