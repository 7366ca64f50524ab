import { Option } from 'commander';
import type { Catalogue } from '#programs';

export interface ProgramsOptions {
  readonly programs?: readonly string[];
}

/** The flag of every command that computes. */
export function programsOption(): Option {
  return new Option(
    '--programs <module>',
    "a module of a company's own programs; repeatable (default: RATELEDGER_PROGRAMS)",
  ).argParser((path, earlier: readonly string[] = []) => [...earlier, path]);
}

/** The modules that a command was given. The flag replaces the setting. */
export async function modulePathsOf({ programs }: ProgramsOptions): Promise<readonly string[]> {
  const { modulePathsIn } = await import('#program-modules');
  return programs ?? modulePathsIn(process.env.RATELEDGER_PROGRAMS);
}

/** The built-in programs, and those of the modules that a command was given. */
export async function catalogueOf(options: ProgramsOptions): Promise<Catalogue> {
  const { loadCatalogue } = await import('#program-modules');
  return loadCatalogue(await modulePathsOf(options));
}
