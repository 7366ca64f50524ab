import { groupBy, KeyPattern, type KeyParts } from '#figures';

/** What a key says: its parts, and what the program calls keys of its form, if anything. */
export interface KeyReading {
  readonly parts: KeyParts;
  readonly wording?: string | undefined;
}

interface Form {
  readonly pattern: KeyPattern;
  readonly wording: string | undefined;
}

const firstStep = (key: string): string => key.split('/', 1).join('');

/** The forms that a program's keys take, by which the parts of a key are told. */
export class KeyForms {
  private readonly byFirstStep: ReadonlyMap<string, readonly Form[]>;
  private readonly openAtStart: readonly Form[];

  /** Worded patterns are tried first, in their order; then the others, those with most parts first. */
  constructor(worded: Readonly<Record<string, string>> = {}, others: Iterable<string> = []) {
    const unworded = [...new Set(others)]
      .map((text) => ({ pattern: new KeyPattern(text), wording: undefined }))
      .sort((a, b) => b.pattern.names.length - a.pattern.names.length);
    const forms: Form[] = Object.entries(worded).map(([text, wording]) => ({
      pattern: new KeyPattern(text),
      wording: wording || undefined,
    }));
    forms.push(...unworded);
    this.byFirstStep = groupBy(forms, ({ pattern }) => firstStep(pattern.text));
    this.openAtStart = forms.filter(({ pattern }) => firstStep(pattern.text).includes('{'));
  }

  /** Nothing, if the key fits no form. */
  read(key: string): KeyReading | undefined {
    for (const { pattern, wording } of this.formsLike(key)) {
      const parts = pattern.match(key);
      if (parts) return { parts, wording };
    }
    return undefined;
  }

  /** The parts in the start of a key, such as the path of a working. Nothing, if no form starts so. */
  partsOfPath(path: string): KeyParts | undefined {
    const length = path.split('/').length;
    const readings = this.formsLike(path).flatMap(({ pattern }): KeyParts[] => {
      const steps = pattern.text.split('/');
      if (steps.length <= length) return [];
      const parts = new KeyPattern(steps.slice(0, length).join('/')).match(path);
      return parts ? [parts] : [];
    });
    return readings.sort((a, b) => Object.keys(b).length - Object.keys(a).length)[0];
  }

  private formsLike(key: string): Form[] {
    return [...(this.byFirstStep.get(firstStep(key)) ?? []), ...this.openAtStart];
  }
}
