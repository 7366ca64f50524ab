import { showingOf, type Figure, type FilledSheet } from '#figures';
import type { Calculation } from '#programs';
import { Refusal, type Assessment, type Selection } from '#review';
import { effectOf } from './effect.js';
import { unknownFigure } from './unknown-figure.js';

interface SelectedFigure {
  readonly selection: Selection;
  readonly figure: Figure;
}

/**
 * The figure of each selection, which may call it by another name. The selections come back with
 * keys. Refuses an unknown figure, and one that is selected under two names.
 */
export function selectedFigures(
  sheet: FilledSheet,
  selections: readonly Selection[],
): SelectedFigure[] {
  const namesByKey = new Map<string, string>();
  return selections.map((selection) => {
    const name = selection.figure;
    const key = sheet.keyOf(name);
    const figure = sheet.find(key) ?? refuseUnknown(sheet, name);
    const otherName = namesByKey.get(key) ?? name;
    if (otherName !== name) {
      throw new Refusal('invalid', `${otherName} and ${name} are the same figure.`);
    }
    namesByKey.set(key, name);
    return { selection: { ...selection, figure: key }, figure };
  });
}

/** Each selection beside its formula's value, and what they do together. `after` has them all. */
export function assessmentOf(
  selected: readonly SelectedFigure[],
  before: Calculation,
  after: Calculation,
): Assessment {
  const keys = selected.map(({ selection }) => selection.figure);
  return {
    selections: selected.map(({ selection, figure }) => ({
      ...selection,
      label: figure.label,
      ...showingOf(figure.format),
      places: figure.format.places,
      formulaValue: (after.sheet.find(figure.key) ?? figure).formulaShown,
    })),
    effect: effectOf(before, after, keys),
  };
}

function refuseUnknown(sheet: FilledSheet, name: string): never {
  const notNumber = sheet.model?.findWorking(sheet.keyOf(name));
  if (!notNumber) throw unknownFigure(name, sheet.figures.keys());
  throw new Refusal('invalid', `${name} holds no number, so it cannot be overridden.`);
}
