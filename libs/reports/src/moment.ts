interface Moment {
  readonly position: number;
  readonly time: string;
  readonly notFinal?: boolean;
}

/** The moment of the ledger that a report shows. */
export function describeMoment({ position, time, notFinal }: Moment): string {
  const moment = `Position ${position} of the ledger, ${time}`;
  return notFinal ? `${moment}. Not final: the time asked for was still to come` : moment;
}

/** The day, in UTC, of a recorded time. */
export function dayOf(time: string): string {
  return time.slice(0, 'YYYY-MM-DD'.length);
}
