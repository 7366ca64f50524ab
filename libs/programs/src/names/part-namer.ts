import type { KeyParts } from '#figures';
import { COMMON } from './common.js';
import type { Descriptions } from './descriptions.js';
import type { PartNames, Vocabulary } from './vocabulary.js';
import { capitalized, entryOf, isWords, spell, type Meaning } from './words.js';

/** Within a longer code, such as `mc-bi-severity`, values of these parts are set off by commas. */
const STANDING_APART = ['coverage', 'peril', 'scope'];

/** Names the parts of keys. All but `heading` give text as it would stand within a sentence. */
export class PartNamer {
  private readonly spelt = new Map<string, string>();

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly descriptions: Descriptions,
  ) {}

  kind(part: string): string {
    return this.namesOfPart(part).kind ?? this.inWords(part);
  }

  /** With the program's words, but not the names of its parts' values. */
  inWords(code: string): string {
    return spell(code, (words) => this.wordMeaning(words));
  }

  /** The name alone. A code that has none is given with its kind: `territory 702`. */
  name(named: string, code: string, within: KeyParts): string {
    const part = partMeant(named, within);
    const name = this.known(part, code, within);
    return name ?? (this.namesOfPart(part).coded ? `${this.kind(part)} ${code}` : code);
  }

  /** For a row or a title that says what the part is: `31 Motel/hotel`, `702`, `buildings`. */
  labelled(named: string, code: string, within: KeyParts): string {
    const part = partMeant(named, within);
    const name = this.known(part, code, within);
    if (name === undefined) return code;
    return this.showsCode(part, code) ? `${code} ${capitalized(name)}` : name;
  }

  /** As `labelled`, to stand first. A code keeps its case. */
  heading(named: string, code: string, within: KeyParts): string {
    const part = partMeant(named, within);
    const label = this.labelled(part, code, within);
    const opensWithCode =
      this.known(part, code, within) === undefined || this.showsCode(part, code);
    return opensWithCode ? label : capitalized(label);
  }

  /** For a list of parts, where nothing else says what each is: `territory 702 (Billings)`. */
  phrase(named: string, code: string, within: KeyParts): string {
    const part = partMeant(named, within);
    const { phrase, coded, describedIn } = this.namesOfPart(part);
    const name = this.known(part, code, within);
    const phrased = (text: string): string | undefined => phrase?.replace('{}', () => text);
    const withKind = `${this.kind(part)} ${code}`;
    if (name === undefined) return coded ? withKind : (phrased(code) ?? withKind);

    // Such as `rank-27`, which says little without its kind.
    if (/\d$/.test(code) && name === this.spelt.get(code)) return `${this.kind(part)} ${name}`;

    const isShared = this.descriptions.isShared(part, name, describedIn);
    if (!isShared && !this.showsCode(part, code)) return name;
    return (isShared ? undefined : phrased(name)) ?? `${withKind} (${name})`;
  }

  private showsCode(part: string, code: string): boolean {
    return this.namesOfPart(part).coded === true && !/^[a-z]+$/.test(code);
  }

  /** The data's description, the program's name, or else the code read out, if it is words. */
  private known(part: string, code: string, within: KeyParts): string | undefined {
    const listed = this.listed(part, code, within);
    if (listed !== undefined) return listed;
    // A class or territory is the user's own code, in which `bi` need not be bodily injury.
    if (this.namesOfPart(part).coded) return /^[a-z]{4,}$/.test(code) ? code : undefined;
    if (!isWords(code)) return undefined;
    const spelt = this.spelt.get(code) ?? spell(code, (words) => this.meaning(words));
    this.spelt.set(code, spelt);
    return spelt;
  }

  private listed(part: string, code: string, within: KeyParts): string | undefined {
    const { describedIn, values } = this.namesOfPart(part);
    return (
      this.descriptions.of({ part, code, within }, describedIn) ??
      entryOf(values, code) ??
      entryOf(entryOf(COMMON.parts, part)?.values, code)
    );
  }

  private meaning(words: string): Meaning | undefined {
    if (words === 'total') return undefined;
    const text = STANDING_APART.map((part) => this.listed(part, words, {})).find(Boolean);
    return text ? { text, standsApart: true } : this.wordMeaning(words);
  }

  private wordMeaning(words: string): Meaning | undefined {
    const text = entryOf(this.vocabulary.words, words) ?? entryOf(COMMON.words, words);
    return text === undefined ? undefined : { text, standsApart: false };
  }

  private namesOfPart(part: string): PartNames {
    return { ...entryOf(COMMON.parts, part), ...entryOf(this.vocabulary.parts, part) };
  }
}

/** A `level` is a value of whichever part its `variable` names. */
export function partMeant(part: string, within: KeyParts): string {
  return part === 'level' ? (within.variable ?? part) : part;
}
