import { builtInCatalogue, column, defineProgram, table, type ProgramDefinition } from '#programs';

const amount = column('amount', { type: 'number' }, '');
const amounts = table('amounts', true, '', [column('line', { type: 'code' }, '')], [amount]);
const definition: ProgramDefinition = {
  name: 'own',
  title: 'Own',
  description: '',
  tables: [amounts],
  methods: [() => {}],
  headline: ['total'],
  exhibits: [],
};

function withoutConfidential(builtIn) {
  const open = { ...builtIn };
  delete open.confidential;
  return open;
}

describe('defineProgram', () => {
  it('adds prior-revisions, and publishes nothing unless told to', () => {
    const program = defineProgram(definition);
    expect(program.tables.map(({ name }) => name)).toEqual(['amounts', 'prior-revisions']);
    expect(program).toMatchObject({ publishes: [], selectionPoints: [] });
  });

  it.each([
    [{ name: 'Own One' }, 'name: must be lower-case'],
    [{ methods: [1] }, 'methods.0: must be a function'],
    [{ methods: [async () => {}] }, 'not an async one'],
    [{ check: [] }, 'Unrecognized key: "check"'],
    [{ tables: [amounts, amounts] }, 'tables: "amounts" is there twice'],
    [{ tables: [{ ...amounts, key: ['year'] }] }, 'tables.amounts.key: "year" is not one of'],
    [{ tables: [{ ...amounts, name: 'overrides' }] }, 'this name is reserved'],
    [{ tables: [{ ...amounts, columns: [{ ...amount, minimum: 0 }] }] }, '"minimum"'],
    // The ledger could not keep such a table out of a company's own formulas and findings.
    [{ tables: [{ ...amounts, confidential: true }] }, 'Unrecognized key: "confidential"'],
    [{ experienceTables: ['losses'] }, 'experienceTables: "losses" is not one of amounts'],
    [{ publishes: [{ kind: 'pmf', figure: 'total', description: '' }] }, 'rates: must be given'],
  ])('refuses %j', (changes, fault) => {
    expect(() => defineProgram({ ...definition, ...changes } as any)).toThrow(fault);
  });

  it('refuses a program that would pass for a circular', () => {
    expect(() => defineProgram({ ...definition, scopeOf: () => 'listed' } as any)).toThrow(
      'Unrecognized key: "scopeOf"',
    );
  });

  const ofExpressions = builtInCatalogue.programs.filter(
    ({ fromModel, scopeOf }) => !fromModel && !scopeOf,
  );
  it.each(ofExpressions)('would take the built-in $name', (program) => {
    const tables = program.tables
      .filter(({ name }) => name !== 'prior-revisions')
      .map(withoutConfidential);
    const own = { ...program, tables };
    // Only a built-in program takes the off-level change.
    delete own.offLevel;
    expect(defineProgram(own).name).toBe(program.name);
  });
});

describe('a catalogue', () => {
  const edition = (name: string, digest: string, programName = 'own') => ({
    name,
    digest,
    programs: [defineProgram({ ...definition, name: programName })],
  });
  const current = edition('own.mjs', 'new');
  const earlier = edition('own.mjs', 'old');
  const catalogue = builtInCatalogue.with([current, earlier]);

  it("gives new reviews a module's first edition", () => {
    expect(catalogue.find('own')).toBe(current.programs[0]);
    expect(catalogue.moduleOf('own')).toEqual({ name: 'own.mjs', digest: 'new' });
    expect(catalogue.moduleOf('businessowners')).toBeUndefined();
    expect(builtInCatalogue.find('own')).toBeUndefined();
  });

  it('gives a recorded review its own edition, and no other', () => {
    const pinnedTo = (module?) => catalogue.findPinned({ program: 'own', module });
    expect(pinnedTo({ name: 'renamed.mjs', digest: 'old' })).toBe(earlier.programs[0]);
    expect(pinnedTo({ name: 'own.mjs', digest: 'lost' })).toBeUndefined();
    expect(pinnedTo(undefined)).toBeUndefined();
  });

  it('refuses a name that is taken', () => {
    expect(() => catalogue.with([edition('other.mjs', 'x')])).toThrow('a program of own.mjs');
    expect(() => catalogue.with([edition('other.mjs', 'x', 'businessowners')])).toThrow(
      'a built-in program',
    );
  });
});
