import type { Declarations, PageLayout } from '#figures';
import { codeNamed, COVERAGE, PROGRAM, TERRITORY, type Part } from './phrases.js';

/** A declared code. One with a `coverage` is the territory of that coverage alone. */
interface DeclaredCode {
  readonly part: Part;
  readonly code: string;
  readonly coverage?: string;
}

/** The codes that the user declared for a table's pages, and which of them were needed. */
export class DeclaredCodes {
  private readonly all: DeclaredCode[] = [];
  private readonly used = new Set<DeclaredCode>();

  constructor({ pageProgram, pageCoverage, pageTerritory }: Declarations, layout: PageLayout) {
    const known = (name: string, part: Part): string => codeNamed(name, part, layout) ?? name;
    if (pageProgram) this.all.push({ part: PROGRAM, code: known(pageProgram, PROGRAM) });
    if (pageCoverage) this.all.push({ part: COVERAGE, code: known(pageCoverage, COVERAGE) });
    for (const entry of pageTerritory?.split(',') ?? []) {
      const [code = '', coverage] = entry
        .split('=')
        .map((text) => text.trim())
        .reverse();
      this.all.push({
        part: TERRITORY,
        code,
        ...(coverage && { coverage: known(coverage, COVERAGE) }),
      });
    }
  }

  /** The declared code of a part: for one coverage if that is given, or else for all. */
  take(part: Part, coverage?: string): string | undefined {
    const found = this.all.find((each) => each.part === part && each.coverage === coverage);
    if (found) this.used.add(found);
    return found?.code;
  }

  /** Notes a code that a page gives, which bears out a declaration of the same. */
  confirm(part: Part, code: string): void {
    for (const each of this.all) if (each.part === part && each.code === code) this.used.add(each);
  }

  /** Those that no rate took or agreed with, as they are typed. */
  unused(): string[] {
    return this.all
      .filter((each) => !this.used.has(each))
      .map(({ part, code, coverage }) => `--page-${part} ${coverage ? `${coverage}=` : ''}${code}`);
  }
}
