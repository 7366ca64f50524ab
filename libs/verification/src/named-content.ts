import { partsOfRecord, type ContentReader } from '#indication';
import { attachmentsIn, type LoadedTable, type Recomposed, type ReviewFact } from '#review';

export interface NamedContent {
  readonly digest: string;
  /** What it is, for people. */
  readonly what: string;
  /** For an original file. */
  readonly fileName?: string;
}

/** The content that an event names itself. */
export function contentNamedBy(fact: ReviewFact): NamedContent[] {
  const attached = attachmentsIn(fact).map(({ digest, name }) => ({
    digest,
    what: `attachment ${name}`,
    fileName: name,
  }));
  return [...contentOfPayload(fact), ...attached];
}

function contentOfPayload({ type, payload }: ReviewFact): NamedContent[] {
  switch (type) {
    case 'ReviewOpened': {
      const pack = payload.received?.pack;
      return pack ? [{ digest: pack.digest, what: "bureau's pack", fileName: pack.name }] : [];
    }
    case 'TablesLoaded':
      return [
        ...payload.tables.flatMap(contentOfTable),
        ...Object.entries(payload.compositions ?? {}).flatMap(([table, composition]) =>
          contentOfComposition({ table, composition }),
        ),
      ];
    case 'TableLinked':
    case 'LinkRefreshed':
      return [
        { digest: payload.extractDigest, what: `extract linked into ${payload.table}` },
        ...contentOfComposition(payload),
      ];
    case 'LinkRemoved':
      return contentOfComposition(payload);
    case 'IndicationComputed':
      return [{ digest: payload.figuresDigest, what: 'record of figures' }];
    case 'FilingSubmitted':
    case 'FilingImplemented':
    case 'CircularReceived':
    case 'BaselineSet':
      return [{ digest: payload.ratesDigest, what: 'list of rates' }];
    default:
      return [];
  }
}

function contentOfTable(table: LoadedTable): NamedContent[] {
  const { name, digest, sourceRowsDigest, summedRowsDigest, sourceCellsDigest, file } = table;
  const named: NamedContent[] = [
    { digest: file.digest, what: `file ${file.name}`, fileName: file.name },
    { digest, what: `table ${name}` },
    { digest: sourceRowsDigest, what: `row list of the table ${name}` },
  ];
  if (sourceCellsDigest) {
    named.push({ digest: sourceCellsDigest, what: `cell list of the table ${name}` });
  }
  if (summedRowsDigest) {
    named.push({ digest: summedRowsDigest, what: `list of summed rows of the table ${name}` });
  }
  return named;
}

/** Its parts are named by the events that brought them. */
function contentOfComposition({
  table,
  composition,
}: { table: string } & Recomposed): NamedContent[] {
  return composition ? [{ digest: composition, what: `composition of the table ${table}` }] : [];
}

/** The content that an event's own content names in turn. */
export async function contentBehind(
  fact: ReviewFact,
  read: ContentReader,
): Promise<NamedContent[]> {
  if (fact.type !== 'IndicationComputed') return [];
  const parts = await partsOfRecord(read, fact.payload.figuresDigest);
  return parts.map((digest) => ({ digest, what: 'part of the figures' }));
}

/** All the content that must be kept, or copied, with an event. */
export async function allContentOf(fact: ReviewFact, read: ContentReader): Promise<NamedContent[]> {
  return [...contentNamedBy(fact), ...(await contentBehind(fact, read))];
}
