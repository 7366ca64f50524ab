import type { ReportForm } from '#reports';
import type { DetailFlags } from '#review-folder';
import type { ReadOptions } from '#tables';
import type { SaveOptions } from './options.js';
import type { ProgramsOptions } from './programs-option.js';

export interface ReportFlags extends SaveOptions, ReadOptions, DetailFlags, ProgramsOptions {
  readonly format?: ReportForm['format'];
  readonly short?: boolean;
}
