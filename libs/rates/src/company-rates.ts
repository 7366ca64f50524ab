import {
  companyStream,
  evolveCompany,
  requireCompany,
  type Company,
  type CompanyEvent,
} from '#companies';
import type { Catalogue } from '#programs';
import { Refusal } from '#review';
import { uptakeOf, type Supposition } from './company-uptake.js';
import type { Reach, View } from './rate-log.js';
import { publishedBy, type Uptake } from './rate-rows.js';

/** A company as it stood from a position on. */
interface Stage {
  readonly position: number;
  readonly company: Company | undefined;
}

/** Which of the published rates each company uses, from the companies' events. */
export class CompanyRates {
  private readonly stagesByStream = new Map<string, Stage[]>();

  constructor(private readonly reach: Reach) {}

  /** Without a code, the rates that name no company. Refuses a code that is unknown at the view. */
  async uptake(view: View, code: string | undefined, supposed?: Supposition): Promise<Uptake> {
    if (code === undefined) return publishedBy();
    await this.reach(view.position);
    const stages = this.stagesByStream.get(companyStream(code)) ?? [];
    const stage = stages.findLast(({ position }) => position <= view.position);
    return uptakeOf(requireCompany(stage?.company, code), supposed);
  }

  /** The codes of the companies that there are at the view. */
  async codes(view: View): Promise<string[]> {
    await this.reach(view.position);
    return [...this.stagesByStream.values()].flatMap(
      (stages) => stages.find(({ position }) => position <= view.position)?.company?.code ?? [],
    );
  }

  /** Takes the companies' events, in order. */
  take(event: CompanyEvent): void {
    const stages = this.stagesByStream.get(event.stream) ?? [];
    stages.push({
      position: event.position,
      company: evolveCompany(stages.at(-1)?.company, event),
    });
    this.stagesByStream.set(event.stream, stages);
  }
}

/** The side of a package whose PMF applies. A monoline policy has none. */
export function packageSide(
  catalogue: Catalogue,
  program: string,
  top: string | undefined,
): string | undefined {
  if (top === undefined) return undefined;
  const known = catalogue.find(program);
  if (!known) {
    const message = `top: the ledger does not know which PMF ${program} takes. Ask without top, and look the PMF up.`;
    throw new Refusal('invalid', message);
  }
  const { inPackages } = known;
  return top === inPackages?.monolineTop ? undefined : inPackages?.side;
}
