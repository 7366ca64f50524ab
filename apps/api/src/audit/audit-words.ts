import { Injectable } from '@nestjs/common';
import { counted, groupBy, keysInText, withNamesInText } from '#figures';
import type { AuditEntry } from '#reports';
import { Naming, Reviews } from '../reviews/index.js';
import type { EventItem } from './list-events.query.js';

/** An event with its entry, as the CSV has it. */
export interface Audited {
  readonly event: EventItem;
  readonly entry: AuditEntry;
}

const OF_TABLES = new Set(['TablesLoaded', 'TableLinked', 'LinkRefreshed', 'LinkRemoved']);
const TABLE_LINE = /^(\S+): (\d+) rows,/gm;

/** Rewords the audit's entries for people: names for keys, and titles for programs. */
@Injectable()
export class AuditWords {
  constructor(
    private readonly reviews: Reviews,
    private readonly naming: Naming,
  ) {}

  /** In the order of their positions. */
  async of(audited: readonly Audited[], position: number): Promise<AuditEntry[]> {
    const entries: AuditEntry[] = [];
    for (const [id, own] of groupBy(audited, ({ event }) => event.review ?? '')) {
      entries.push(
        ...(id ? await this.ofReview(id, own, position) : own.map(({ entry }) => entry)),
      );
    }
    return entries.sort((a, b) => a.position - b.position);
  }

  private async ofReview(
    id: string,
    audited: readonly Audited[],
    position: number,
  ): Promise<AuditEntry[]> {
    const { review } = await this.reviews.at(id, position);
    const said = audited.flatMap(({ entry }) => [...entry.findings, ...entry.exceptions]);
    const keys = new Set(said.flatMap(({ message }) => keysInText(message)));
    // The trail must stay readable when a review's tables or figures are not.
    const names = await this.naming.of(review).catch(() => undefined);
    const figures = await this.naming.figures(review, keys).catch(() => undefined);
    const named = (text: string): string => withNamesInText(text, (key) => figures?.get(key)?.name);
    const reworded = <Said extends { message: string }>(each: Said): Said => ({
      ...each,
      message: named(each.message),
    });
    const ofTables = (lines: string): string =>
      lines.replace(
        TABLE_LINE,
        (_, table: string, rows: string) =>
          `${names?.ofTable(table) ?? table}: ${counted(Number(rows), 'row')},`,
      );

    return audited.map(({ event, entry }) => ({
      ...entry,
      summary: this.summaryOf(event, named),
      ...(OF_TABLES.has(event.type) && {
        before: ofTables(entry.before),
        after: ofTables(entry.after),
      }),
      findings: entry.findings.map(reworded),
      exceptions: entry.exceptions.map(reworded),
    }));
  }

  /** What a user wrote is quoted as it stands. */
  private summaryOf(event: EventItem, named: (text: string) => string): string {
    const summary = event.namedSummary ?? event.summary;
    if (event.type === 'FindingAcknowledged') {
      const { message } = (event.payload as { finding: { message: string } }).finding;
      return summary.replace(message, () => named(message));
    }
    if (event.type !== 'ReviewOpened') return summary;
    const { program } = event.payload as { program: string };
    const title = this.naming.titleOf(program) ?? program;
    return summary.replace(`opened the ${program} review`, () => `opened the “${title}” review`);
  }
}
