import type { Declarations } from '#figures';

const IS_DECLARATION: Readonly<Record<keyof Declarations, true>> = {
  decimalMark: true,
  dateOrder: true,
  amounts: true,
  grain: true,
  through: true,
  partYear: true,
  ageUnit: true,
  originUnit: true,
  origin: true,
  age: true,
  valueColumn: true,
  segment: true,
  sheet: true,
  ignore: true,
  fillDown: true,
  scale: true,
  changes: true,
  pageProgram: true,
  pageCoverage: true,
  pageTerritory: true,
  pageColumns: true,
};

/** `COLUMN=FACTOR`, where the factor is a plain decimal or a power of ten such as 1e3. */
const SCALE = /^(?<column>.+)=\s*(?<digits>\d+\.?\d*|\.\d+|1e-?\d\d?)$/i;

/** Those of the fields that are declarations and have a value. */
export function declarationsIn(fields: Declarations): Declarations {
  const given = Object.entries(fields).filter(
    ([field, value]) => field in IS_DECLARATION && value !== undefined,
  );
  return Object.fromEntries(given);
}

/** Reads `COLUMN=1000`. Nothing if it is not a heading and a factor above 0. */
export function parseScale(text: string): { column: string; factor: number } | undefined {
  const { column, digits } = SCALE.exec(text.trim())?.groups ?? {};
  const factor = Number(digits);
  return column && factor > 0 ? { column: column.trim(), factor } : undefined;
}
