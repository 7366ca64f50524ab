import { CalculationError, type FilledSheet } from '#figures';
import { choicesIn, countedLinks, overridesFor, type Picked, type Picks } from '#programs';
import { Refusal, type Selection } from '#review';

/** Typed overrides and picks, and the figures that are wanted under them. */
export interface TrialRequest extends Picks {
  readonly overrides: readonly Selection[];
  readonly figures: readonly string[];
}

/** What a click on one of the wanted figures would override. */
export interface Offer {
  readonly figure: string;
  readonly options: readonly string[];
  readonly standard: string | null;
  readonly links: readonly string[];
}

export interface Trial {
  readonly picked: readonly Picked[];
  readonly offers: readonly Offer[];
  /** The wanted figures, as shown. Null for one that is no more. */
  readonly shown: Readonly<Record<string, string | null>>;
}

type SheetUnder = (selections: readonly Selection[]) => Promise<FilledSheet>;

/** Works out what picks come to, and the figures under them. Refuses what would not compute. */
export async function trialOf(request: TrialRequest, sheetUnder: SheetUnder): Promise<Trial> {
  try {
    const { picked, sheet } = await settled(request, sheetUnder);
    const shown = request.figures.map((key) => [key, sheet.find(key)?.shown ?? null] as const);
    const restated = picked.flatMap(({ figure, restated: averages }) =>
      Object.entries(averages).filter(([key]) => key !== figure && request.figures.includes(key)),
    );
    const offers = offersAmong(sheet, new Set(request.figures));
    return { picked, offers, shown: Object.fromEntries([...shown, ...restated]) };
  } catch (error) {
    throw error instanceof CalculationError ? new Refusal('invalid', error.message) : error;
  }
}

/** One age's average may be filled from earlier ones, so picks are worked out until none moves. */
async function settled(
  request: TrialRequest,
  sheetUnder: SheetUnder,
): Promise<{ picked: Picked[]; sheet: FilledSheet }> {
  let picked: Picked[] = [];
  for (;;) {
    const sheet = await sheetUnder([...request.overrides, ...picked]);
    const next = overridesFor(sheet, request);
    const twice = next.find(({ figure }) => request.overrides.some((it) => it.figure === figure));
    if (twice) throw new Refusal('invalid', `${twice.figure} is both typed and selected.`);
    // Figures stand only on earlier ones, so each round settles at least one more pick.
    if (next.every(({ value }, index) => value === picked[index]?.value)) {
      return { picked: next, sheet };
    }
    picked = next;
  }
}

function offersAmong(sheet: FilledSheet, wanted: ReadonlySet<string>): Offer[] {
  if (wanted.size === 0) return [];
  return choicesIn(sheet)
    .filter(({ options }) => options.some(({ key }) => wanted.has(key)))
    .map((choice) => ({
      figure: choice.target.key,
      options: choice.options.map(({ key }) => key),
      standard: choice.standard?.key ?? null,
      links: countedLinks(sheet, choice).map(({ key }) => key),
    }));
}
