import { fieldColumns, type CsvColumns } from '../platform/http/files.js';
import type { CompanyRate } from './company-rates.query.js';
import type { RateItem } from './rate-item.js';

const VALUE_COLUMNS: CsvColumns<RateItem> = {
  value: (rate) => rate.shown,
  ...fieldColumns(['reference', 'effectiveDate', 'until']),
};
export const PMF_COLUMNS: CsvColumns<RateItem> = {
  ...fieldColumns(['state', 'top', 'side']),
  ...VALUE_COLUMNS,
};
export const RATE_COLUMNS: CsvColumns<RateItem> = {
  ...fieldColumns(['state', 'program', 'coverage', 'territory', 'class']),
  ...VALUE_COLUMNS,
};
export const COMPANY_RATE_COLUMNS: CsvColumns<CompanyRate> = {
  ...fieldColumns(['state', 'program', 'coverage', 'territory', 'class', 'top']),
  value: (rate) => rate.value,
  expenseConstant: (rate) => rate.expenseConstant,
  lossCost: (rate) => rate.lossCost.shown,
  lossCostReference: (rate) => rate.lossCost.reference,
  multiplier: (rate) => rate.multiplier?.shown,
  multiplierReference: (rate) => rate.multiplier?.reference,
  pmf: (rate) => rate.pmf?.shown,
  pmfReference: (rate) => rate.pmf?.reference,
};

// A list that is asked for by company has these after the others.

export const USE_COLUMNS: CsvColumns<RateItem> = fieldColumns([
  'company',
  'circularNumber',
  'advisoryDate',
  'status',
  'decision',
]);
export const COMPANY_USE_COLUMNS: CsvColumns<CompanyRate> = {
  ...fieldColumns(['company', 'circularNumber']),
  status: (rate) => rate.lossCost.status,
  decision: (rate) => rate.lossCost.decision,
  advisoryLossCost: (rate) => rate.advisoryLossCost?.shown,
  statisticalMultiplier: (rate) => rate.statisticalMultiplier,
};
