import { counted, isPercentFormat, type Finding } from '#figures';
import { cellName } from '#formulas';
import { remembered } from '../checks/lookup.js';
import { listed } from '../checks/wording.js';
import type { Check, Computed } from '../program.js';
import { WorkbookModel } from './model.js';
import { outputsOf } from './outputs.js';
import { ratesNotRounded } from './rates.js';
import { whySaved } from './saved.js';
import { slips, typedOverNotInForce } from './slip-findings.js';
import type { Study } from './study.js';
import { quoted } from './wording.js';

/** A percentage of 100% or more is doubted if it is this many times its formula's value. */
const MOST_TIMES = 10;

/** A check of the workbook as it was loaded. It runs once, and not again after each override. */
function ofWorkbook(check: (study: Study) => Finding[]): Check {
  return remembered((computed) => check(WorkbookModel.in(computed).study));
}

function differsFromSaved(study: Study): Finding[] {
  const { differences } = study.agreement;
  const origins = differences.filter(({ inherited }) => !inherited);
  const [first = differences[0], ...others] = origins;
  if (!first) return [];
  const otherNames = others.map((cell) => cellName(study.book, cell));
  const elsewhere = others.length > 0 ? ` It also arises at ${listed(otherNames)}.` : '';
  const message =
    `What Excel saved differs from what the formulas give, in ${counted(differences.length, 'cell')}. ` +
    `The difference first arises at ${cellName(study.book, first)}, which was saved as ` +
    `${quoted(first.saved)} and computes to ${quoted(first.computed)}.${elsewhere} ` +
    'The computed values count. Recalculate the workbook in Excel, save it and load it again.';
  return [{ kind: 'differs-from-saved', figure: study.keyOf(first), message }];
}

function nothingSaved(study: Study): Finding[] {
  const lacking = study.base.takenAsSaved().filter(({ hasSavedValue }) => !hasSavedValue);
  const [first] = lacking;
  if (!first) return [];
  const names = lacking.map((cell) => cellName(study.book, cell));
  const message =
    `No value was saved for ${listed(names)}, and none can be computed: for ${names[0]}, ${whySaved(first)}. ` +
    'Such a cell is #N/A. Open the workbook in Excel, save it and load it again.';
  return [{ kind: 'no-saved-value', figure: study.keyOf(first), message }];
}

/** Excel reads 5 as 5% in a cell of percentages. Here it is 500%. */
function percentsAsNumbers({ sheet, overrides }: Computed): Finding[] {
  return [...overrides.keys()].sort().flatMap((key) => {
    const figure = sheet.find(key);
    if (!figure || !isPercentFormat(figure.format.numberFormat)) return [];
    const { value } = figure;
    const least = Math.max(1, MOST_TIMES * Math.abs(Number(figure.formulaShown) || 0));
    if (Math.abs(value) < least) return [];
    const message = `${key} is a percentage: if ${value}% is meant, select ${quoted(value / 100)} and not ${value}.`;
    return [{ kind: 'change-as-percent', figure: key, message }];
  });
}

export const checks: Check[] = [
  ofWorkbook(differsFromSaved),
  ofWorkbook(nothingSaved),
  (computed) => outputsOf(computed).findings,
  ratesNotRounded,
  percentsAsNumbers,
  typedOverNotInForce,
  slips,
];
