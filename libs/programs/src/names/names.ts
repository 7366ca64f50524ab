import {
  ASSUMPTIONS,
  KeyPattern,
  WholeColumn,
  type Cell,
  type Figure,
  type Inputs,
  type KeyParts,
  type Row,
  type TableDefinition,
} from '#figures';
import type { Exhibit } from '../exhibits/exhibit.js';
import { COMMON } from './common.js';
import { Descriptions } from './descriptions.js';
import { KeyForms } from './key-forms.js';
import { partMeant, PartNamer } from './part-namer.js';
import type { RateBasis, RateToName, Vocabulary } from './vocabulary.js';
import { capitalized, entryOf } from './words.js';

/** What of a `Program` its names come from. */
interface NamedProgram {
  readonly tables: readonly TableDefinition[];
  readonly exhibits: readonly Exhibit[];
  readonly names?: Vocabulary;
  readonly fromModel?: object;
}

const WORKING_MARK = '~';
const SHEET_CELL = /^cell\/(.+)\/([^/]+)$/;

/**
 * The names of a review of `program`. Without `inputs`, only the program's own are known, and not
 * the descriptions in the review's tables. Names are never recorded, and move no figure.
 */
export function namesOf(program: NamedProgram, inputs?: Inputs): Names {
  return new ReviewNames(program, inputs);
}

/** What people call the things of one review. No method throws: what is unknown is spelt out. */
export interface Names {
  /** Such as `Selected annual severity trend: Products, bodily injury severity`. Also for workings. */
  ofFigure(figure: Pick<Figure, 'key' | 'label'>): string;
  /** `ofPart('top', '31')` is `Motel/hotel`. `within` gives the other parts, such as the coverage. */
  ofPart(part: string, value: string, within?: KeyParts): string;
  /** As `ofPart`, with the code that a rater looks up: `31 Motel/hotel`, or just `702`. */
  withCode(part: string, value: string, within?: KeyParts): string;
  /** What a part is, as a heading: `ofPartKind('top')` is `Type of policy`. */
  ofPartKind(part: string, within?: KeyParts): string;
  /** Several parts together, such as a rate's `of`: `Property, territory 702, buildings`. */
  ofParts(parts: KeyParts): string;
  /** A title or a label, with each `{part}` named as by `withCode`. */
  fill(text: string, parts: KeyParts): string;
  /** Such as `Present loss cost: Property, territory 702, buildings`, or an assumption's name. */
  ofCell(cell: Pick<Cell, 'row' | 'column'>): string;
  /** What a row is for: `Property, territory 702, buildings`. */
  ofRow(row: Row): string;
  ofTable(name: string): string;
  ofColumn(table: string, column: string): string;
  ofAssumption(name: string): string;
  /** The exposure base and limit of a loss cost. Other rates have none. */
  basisOf(rate: RateToName): RateBasis;
}

/** Its methods are bound, so that one can be handed on alone. */
class ReviewNames implements Names {
  private readonly vocabulary: Vocabulary;
  private readonly descriptions: Descriptions;
  private readonly parts: PartNamer;
  private readonly forms: Forms;

  constructor(
    private readonly program: NamedProgram,
    private readonly inputs: Inputs | undefined,
  ) {
    this.vocabulary = program.names ?? {};
    this.descriptions = new Descriptions(program.tables, inputs);
    this.parts = new PartNamer(this.vocabulary, this.descriptions);
    this.forms = formsOf(program);
  }

  readonly ofFigure: Names['ofFigure'] = ({ key, label }) => {
    if (this.program.fromModel) return withAddress(label, key);
    const reading = this.forms.figures.read(key);
    if (reading?.wording) return this.worded(reading.wording, reading.parts);
    return titled(label, reading ? this.ofParts(reading.parts) : this.placeOfUnlisted(key));
  };

  readonly ofPart: Names['ofPart'] = (part, value, within = {}) =>
    capitalized(this.parts.name(part, value, within));

  readonly withCode: Names['withCode'] = (part, value, within = {}) =>
    this.parts.heading(part, value, within);

  readonly ofPartKind: Names['ofPartKind'] = (part, within = {}) =>
    capitalized(this.parts.kind(partMeant(part, within)));

  readonly ofParts: Names['ofParts'] = (parts) => this.listed(Object.keys(parts), parts);

  readonly fill: Names['fill'] = (text, parts) =>
    text.replace(/\{(\w+)\}/g, (placeholder, part: string, start: number) => {
      const value = entryOf(parts, part);
      if (value === undefined) return placeholder;
      const standsFirst = start === 0 || text.endsWith(': ', start);
      return standsFirst
        ? this.withCode(part, value, parts)
        : this.parts.labelled(part, value, parts);
    });

  readonly ofCell: Names['ofCell'] = (cell) => {
    const { row, column } = cell;
    const heading = this.ofColumn(row.table.name, column);
    if (cell instanceof WholeColumn) return titled(heading, this.ofTable(row.table.name));
    const isNamedByRow = row.table.name === ASSUMPTIONS || isOfSheet(row);
    return isNamedByRow ? this.ofRow(row) : titled(heading, this.ofRow(row));
  };

  readonly ofRow: Names['ofRow'] = (row) => {
    const { name, key, confidential } = row.table.definition;
    // Names reach regulators, and a row's key may be a policy's number.
    if (confidential) return this.ofTable(name);
    if (name === ASSUMPTIONS && key.includes('name')) return this.ofAssumption(row.text('name'));
    if (isOfSheet(row)) return key.map((column) => row.text(column)).join('!');
    return this.ofParts(Object.fromEntries(key.map((column) => [column, row.text(column)])));
  };

  readonly ofTable: Names['ofTable'] = (name) => this.lookedUp('tables', [name], name);

  readonly ofColumn: Names['ofColumn'] = (table, column) =>
    this.lookedUp('columns', [`${table}.${column}`, column], column);

  readonly ofAssumption: Names['ofAssumption'] = (name) => {
    const reading = this.forms.assumptions.read(name);
    if (reading?.wording) return this.worded(reading.wording, reading.parts);
    const steps = name.split('/').map((step) => this.parts.name('', step, {}));
    return capitalized(steps.join(', '));
  };

  readonly basisOf: Names['basisOf'] = (rate) => {
    if (rate.kind !== 'loss-cost') return {};
    const given = (column: string): string | undefined =>
      ['class', 'coverage']
        .map((part) => ({ part, code: rate.of[part] ?? '', within: rate.of }))
        .map((coded) => this.descriptions.given(column, coded))
        .find(Boolean);
    const usual = this.vocabulary.basisOf?.(rate, this.inputs);
    const exposureBase = given('exposure_base') ?? usual?.exposureBase;
    const limit = given('limit') ?? usual?.limit;
    return { ...(exposureBase && { exposureBase }), ...(limit && { limit }) };
  };

  private lookedUp(kind: 'tables' | 'columns', keys: readonly string[], code: string): string {
    const listed = [this.vocabulary, COMMON].flatMap((vocabulary) =>
      keys.flatMap((key) => entryOf(vocabulary[kind], key) ?? []),
    );
    return capitalized(listed[0] ?? this.parts.inWords(code));
  }

  /** The wording with the parts that it names, and then the others. */
  private worded(wording: string, parts: KeyParts): string {
    const { names: named } = new KeyPattern(wording);
    const others = Object.keys(parts).filter((part) => !named.includes(part));
    return titled(capitalized(this.fill(wording, parts)), this.listed(others, parts));
  }

  private listed(wanted: readonly string[], parts: KeyParts): string {
    // A level's phrase says what it is a level of.
    const shown = wanted.filter((part) => parts[part] && !(part === 'variable' && parts.level));
    const phrases = shown.map((part) => this.parts.phrase(part, parts[part] ?? '', parts));
    return capitalized(phrases.join(', '));
  }

  /** For a key in no exhibit. A working's own key opens with what its label says, and then has parts. */
  private placeOfUnlisted(key: string): string {
    const [path = '', own] = key.split(WORKING_MARK);
    const steps = path.split('/').slice(0, -1);
    const parts = own === undefined ? undefined : this.forms.figures.partsOfPath(steps.join('/'));
    const unread = [...(parts ? [] : steps), ...(own?.split('/').slice(1) ?? [])];
    const phrases = unread.map((step) => this.parts.name('', step, {}));
    return capitalized([this.ofParts(parts ?? {}), ...phrases].filter(Boolean).join(', '));
  }
}

interface Forms {
  readonly figures: KeyForms;
  readonly assumptions: KeyForms;
}

const formsByProgram = new WeakMap<NamedProgram, Forms>();

function formsOf(program: NamedProgram): Forms {
  const known = formsByProgram.get(program);
  if (known) return known;
  const shown = program.exhibits
    .flatMap(({ series }) => series.flatMap(({ sources }) => sources))
    .flatMap((source) => ('figure' in source ? source.figure : []));
  const forms = {
    figures: new KeyForms(program.names?.figures, shown),
    assumptions: new KeyForms(program.names?.assumptions),
  };
  formsByProgram.set(program, forms);
  return forms;
}

const titled = (title: string, place: string): string => (place ? `${title}: ${place}` : title);

const isOfSheet = (row: Row): boolean => row.table.name === 'workbook';

/** A workbook's labels may repeat, so each has its cell beside it. */
function withAddress(label: string, key: string): string {
  const [, sheet, cell] = SHEET_CELL.exec(key) ?? [];
  if (sheet === undefined || label.endsWith(`!${cell}`)) return label;
  return `${label} (${sheet}!${cell})`;
}
