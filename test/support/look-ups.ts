import type { Caller } from './api.js';

/** The body of the answer to many look-ups in one request. */
export async function lookUpAll(as: Caller, lookUps: unknown[], { asOf }: { asOf?: number } = {}) {
  const path = asOf === undefined ? '/rates/look-ups' : `/rates/look-ups?asOf=${asOf}`;
  return (await as.post(path, { lookUps })).body;
}

/** What `GET /rates` gives for each, under the names that the answer to many has. */
export function lookUpSingly(as: Caller, lookUps: object[], query: object = {}) {
  return Promise.all(
    lookUps.map(async (lookUp) => {
      const given = Object.entries({ ...lookUp, ...query }).filter(([, value]) => value);
      const { items, judgmentRated } = await as.read('/rates', Object.fromEntries(given));
      const [rate] = items;
      const [judged] = judgmentRated;
      if (judged) return { outcome: 'judgment-rated', shown: '(a)', reference: judged.reference };
      if (!rate) return { outcome: 'not-found' };
      return {
        outcome: rate.lacks.length > 0 ? 'incomplete' : 'rated',
        value: rate.value,
        lacks: rate.lacks.length > 0 ? rate.lacks : undefined,
        lossCost: rate.lossCost.value,
        reference: rate.reference,
        multiplier: rate.multiplier?.value ?? null,
        multiplierReference: rate.multiplier?.reference,
        pmf: rate.pmf?.value ?? null,
        pmfReference: rate.pmf?.reference,
        expenseConstant: rate.expenseConstant,
        advisoryLossCost: rate.advisoryLossCost && rate.advisoryLossCost.value,
        statisticalMultiplier: rate.statisticalMultiplier,
      };
    }),
  );
}
