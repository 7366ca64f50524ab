import { dataHolderFor, ownerOfTables } from './data-holder.js';
import { holdsData } from './data-holder-names.js';
import { ProgramError } from './define-program.js';
import type { Program } from './program.js';

/** What a review records of the company's module that its program came from. */
export interface ModuleIdentity {
  /** The name of its file, for people. */
  readonly name: string;
  /** The SHA-256 of its code. This alone tells one edition of a module from another. */
  readonly digest: string;
}

/** One edition of a company's module. */
export interface ProgramModule extends ModuleIdentity {
  readonly programs: readonly Program[];
}

/** Names the very code that a review is computed with. A built-in program has no module. */
export interface ProgramPin {
  readonly program: string;
  readonly module?: ModuleIdentity | undefined;
}

/**
 * The programs that a service or a command has: those built in, and those of a company's modules.
 *
 * Modules of one name are editions of one module. The first is current. The others serve only the
 * reviews that recorded their digest.
 */
export class Catalogue {
  /** Those that a new review may use, the built-in ones first. */
  readonly programs: readonly Program[];
  private readonly currentModules: readonly ProgramModule[];

  /** @throws ProgramError if two programs have one name, other than in editions of one module. */
  constructor(
    private readonly builtIn: readonly Program[],
    readonly modules: readonly ProgramModule[] = [],
  ) {
    this.currentModules = modules.filter((module) => module === firstEdition(module, modules));
    requireDistinctNames(builtIn, this.currentModules);
    this.programs = [...builtIn, ...this.currentModules.flatMap(({ programs }) => programs)];
  }

  /** A catalogue that also has these modules. This one is unchanged. */
  with(modules: readonly ProgramModule[]): Catalogue {
    return new Catalogue(this.builtIn, [...this.modules, ...modules]);
  }

  /** The program that a new review of this name would use, if there is one. */
  find(name: string): Program | undefined {
    return named(name, this.programs);
  }

  /** The module of the program that `find` gives. Nothing for a built-in or unknown program. */
  moduleOf(name: string): ModuleIdentity | undefined {
    const module = this.currentModules.find(({ programs }) => named(name, programs));
    return module && { name: module.name, digest: module.digest };
  }

  /** The program that a review recorded, if it is here. Another edition never stands in for it. */
  findPinned({ program, module }: ProgramPin): Program | undefined {
    if (!module) return named(program, this.builtIn);
    const edition = this.modules.find(({ digest }) => digest === module.digest);
    return edition && named(program, edition.programs);
  }
}

/** A module as messages name it: its file, and enough of its digest to tell editions apart. */
export function describeModule({ name, digest }: ModuleIdentity): string {
  const digitsShown = 12;
  return `${name} (digest ${digest.slice(0, digitsShown)})`;
}

function named(name: string, programs: readonly Program[]): Program | undefined {
  const owner = programs.find((program) => program.name === ownerOfTables(name));
  return owner && holdsData(name) ? dataHolderFor(owner) : owner;
}

function firstEdition(
  module: ProgramModule,
  modules: readonly ProgramModule[],
): ProgramModule | undefined {
  return modules.find(({ name, digest }) => name === module.name || digest === module.digest);
}

function requireDistinctNames(
  builtIn: readonly Program[],
  modules: readonly ProgramModule[],
): void {
  const holders = new Map(builtIn.map(({ name }) => [name, 'a built-in program']));
  for (const module of modules) {
    for (const { name } of module.programs) {
      const holder = holders.get(name);
      if (holder) {
        throw new ProgramError(`${module.name}: the name "${name}" is already that of ${holder}.`);
      }
      holders.set(name, `a program of ${module.name}`);
    }
  }
}
