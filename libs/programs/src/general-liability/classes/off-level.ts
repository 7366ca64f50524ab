import {
  change,
  factor,
  KeyPattern,
  onePlus,
  refuse,
  unrounded,
  type Expression,
  type Inputs,
} from '#figures';
import { sheetOf, type Coverage } from './coverage.js';

/** The assumption that holds the change which a state did not approve last time. */
export const OFF_LEVEL = 'relativity/{coverage}/off-level';

const OFF_LEVEL_NAME = new KeyPattern(OFF_LEVEL);

/** The name of a coverage's off-level assumption. */
export const offLevelOf = (coverage: string): string => `relativity/${coverage}/off-level`;

/** The coverages for which an off-level change is given, whether or not they exist. */
export function coveragesOffLevel(inputs: Inputs): string[] {
  return inputs.assumptionsUnder('').flatMap((name) => OFF_LEVEL_NAME.match(name)?.coverage ?? []);
}

/**
 * The state's change, with the unapproved change on top. The multistate analysis takes every state
 * to have approved it. Without the assumption this adds no figure.
 */
export function withOffLevel(coverage: Coverage, stateChange: Expression): Expression {
  const unapproved = coverage.inputs.optionalAssumption(offLevelOf(coverage.name));
  if (!unapproved) return stateChange;
  const sheet = sheetOf(coverage, 'summary');
  const analysed = sheet.figure(
    'before-off-level',
    'Indicated change before the off-level factor',
    change(3),
    stateChange,
  );
  const offLevel = sheet.figure(
    'off-level-factor',
    'Off-level factor',
    unrounded(factor(3)),
    onePlus(unapproved),
  );
  return onePlus(analysed).times(offLevel).minus(1);
}

/** The versions share their tables, so version 1 can be given an assumption that it never had. */
export function refuseOffLevel(inputs: Inputs): void {
  const names = coveragesOffLevel(inputs).map(offLevelOf);
  if (names.length === 0) return;
  refuse(
    `This review uses method version 1, which cannot take the assumption ${names.join(', ')}. ` +
      'First upgrade it to version 2, with "rateledger upgrade"',
  );
}
