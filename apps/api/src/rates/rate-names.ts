import { Injectable } from '@nestjs/common';
import { Recent } from '#indication';
import { Catalogue, CIRCULAR, namesOf, type Names, type RateKind } from '#programs';
import { Naming, Reviews } from '../reviews/index.js';
import type { CompanyRate } from './company-rates.query.js';
import type { JudgedItem } from './rate-item.js';

const PARTS = ['coverage', 'territory', 'class', 'top', 'side'] as const;
const MOST_SOURCES_KEPT = 200;

/** Puts names beside the codes of rates, from the review that published each. */
@Injectable()
export class RateNames {
  /** A review at a position never changes. */
  private readonly bySource = new Recent<Names | undefined>(MOST_SOURCES_KEPT);

  constructor(
    private readonly reviews: Reviews,
    private readonly naming: Naming,
    private readonly catalogue: Catalogue,
  ) {}

  async of<Item extends JudgedItem>(kind: RateKind, items: readonly Item[]): Promise<Item[]> {
    const named: Item[] = [];
    for (const item of items) {
      const source = `${item.program} ${item.review} ${item.explainedAt}`;
      const names = await this.bySource.get(source, () => this.namesFor(item));
      const titled = { ...item, programTitle: this.naming.titleOf(item.program) };
      named.push(names ? withNames(kind, titled, names) : titled);
    }
    return named;
  }

  async ofCompanyRates(rates: readonly CompanyRate[]): Promise<CompanyRate[]> {
    const lossCosts = await this.of(
      'loss-cost',
      rates.map(({ lossCost }) => lossCost),
    );
    // The rates of one answer share their PMF.
    const sharedPmf = rates[0]?.pmf;
    const [pmf = null] = await this.of('pmf', sharedPmf ? [sharedPmf] : []);
    return rates.map((rate, index) => ({
      ...rate,
      lossCost: lossCosts[index] ?? rate.lossCost,
      pmf,
    }));
  }

  /** A review that is hidden from the caller lends no descriptions. */
  private async namesFor({ program, review, explainedAt }: JudgedItem): Promise<Names | undefined> {
    if (review !== null) return this.naming.of((await this.reviews.at(review, explainedAt)).review);
    const line = this.catalogue.find(program) ?? this.catalogue.find(CIRCULAR);
    return line && namesOf(line);
  }
}

function withNames<Item extends JudgedItem>(kind: RateKind, item: Item, names: Names): Item {
  const codes = PARTS.flatMap((part) => (item[part] ? [[part, item[part]] as const] : []));
  const of = Object.fromEntries(codes);
  const named = codes.map(([part, code]) => [`${part}Name`, names.ofPart(part, code, of)] as const);
  const basis = names.basisOf({ kind, of, program: item.program });
  return { ...item, ...Object.fromEntries(named), ...basis };
}
