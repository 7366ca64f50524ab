import type { Particulars } from '#reports';
import type { Load, Review, Stamp } from '#review';
import type { User } from '../platform/caller.js';
import { dayOf } from '../platform/days.js';
import type { FirstFiles, UsedRows } from '../reviews/index.js';

type ReportedTable = Particulars['data'][number];

/** The files that a review's tables come from: each loaded part's, and those behind each link. */
export async function reportedData(
  firstFiles: FirstFiles,
  user: User,
  review: Review,
): Promise<ReportedTable[]> {
  const data: ReportedTable[] = [];
  for (const table of review.tables.values()) {
    const { loaded, links } = table;
    if (loaded) data.push(reported(loaded, loaded.rows, loadLines(loaded.load)));
    if (links.length === 0) continue;
    const { files } = await firstFiles.ofTable(user, review, table);
    data.push(...files.filter(({ via }) => via.length > 0).map(reportedThroughLinks));
  }
  return data;
}

function reportedThroughLinks({ file, via, rows }: UsedRows): ReportedTable {
  const isExtract = via.at(-1)?.source === null;
  const ofLinks = via.toReversed().map(({ table, source, linked, reason }) => {
    const from = source ? ` from ${source.reference} at position ${source.position}` : '';
    return `Linked into ${table.replaceAll('-', ' ')}${from} ${byWhom(linked)}: ${reason}`;
  });
  const ofLoad = isExtract ? [`Source: ${file.load.source}`] : loadLines(file.load);
  return reported(file, new Set(rows).size, [...ofLoad, ...ofLinks]);
}

function reported(
  { name, file, reading }: Pick<UsedRows['file'], 'name' | 'file' | 'reading'>,
  rows: number,
  lines: readonly string[],
): ReportedTable {
  const provenance = lines.join('\n');
  return { table: name, file: file.name, digest: file.digest, rows, provenance, reading };
}

function loadLines(load: Load): string[] {
  return [
    `Source: ${load.source}`,
    `Loaded ${byWhom(load)}: ${load.reason}`,
    `Information date: ${load.informationDate ?? 'not stated'}`,
    `Limitations: ${load.limitations ?? 'none stated'}`,
  ];
}

function byWhom({ actor, recordedAt, position }: Stamp): string {
  return `by ${actor.name} on ${dayOf(recordedAt)}, at position ${position}`;
}
