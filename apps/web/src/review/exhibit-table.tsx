import type { ReactNode } from 'react';
import { TableVirtuoso } from 'react-virtuoso';
import type { Schemas } from '#client';
import { useAddress } from '../state/address';
import { Field } from '../ui/form';
import { Empty } from '../ui/states';
import { FigureButton, shown } from '../ui/values';
import { unusualLinks } from './unusual-links';

type Exhibit = Schemas['Exhibit'];
type Row = Exhibit['rows'][number];

/** Longer tables can be searched. */
const MOST_UNSEARCHED = 60;
/** Longer tables draw only the rows in view. */
const MOST_DRAWN = 120;

/** What is laid over an exhibit as it is recorded. */
export interface Overlay {
  readonly heading: ReactNode;
  /** Undefined for a cell that is left as it is. */
  readonly cell: (cell: Schemas['ExhibitCell']) => ReactNode;
  readonly besideLabel: (row: Row) => ReactNode;
}

/** How the cells of an exhibit are set. */
interface Styling {
  /** The class of each column. */
  readonly alignments: readonly string[];
  readonly unusual: ReadonlySet<string>;
  /** The figure whose panel is open. */
  readonly chosen: string | undefined;
  readonly overlay: Overlay | undefined;
}

export function ExhibitTable(props: { exhibit: Exhibit; overlay?: Overlay }): ReactNode {
  const { exhibit, overlay } = props;
  const address = useAddress();
  const search = address.get('search')?.toLowerCase() ?? '';
  const fits = ({ labels }: Row): boolean =>
    labels.some((label) => label.toLowerCase().includes(search));
  const rows = search ? exhibit.rows.filter(fits) : exhibit.rows;
  const styling: Styling = {
    alignments: alignmentsOf(exhibit),
    unusual: unusualLinks(exhibit),
    chosen: address.get('figure'),
    overlay,
  };
  return (
    <>
      <h2>{exhibit.title}</h2>
      {overlay?.heading}
      {exhibit.rows.length > MOST_UNSEARCHED && (
        <Field
          label={`Search ${exhibit.rows.length.toLocaleString('en-US')} rows`}
          type="search"
          defaultValue={search}
          onChange={({ target }) => address.replace({ search: target.value })}
        />
      )}
      {rows.length === 0 && <Empty>No row fits.</Empty>}
      <Grid exhibit={{ ...exhibit, rows }} styling={styling} />
      <p className="muted">
        Click a figure to trace or override it. <span className="overridden">Overridden</span>{' '}
        {styling.unusual.size > 0 && <span className="unusual">Unusual for its age</span>}{' '}
        {exhibit.note}
      </p>
    </>
  );
}

function alignmentsOf({ columns, rows }: Exhibit): string[] {
  return columns.map((_, column) => {
    const holdsText = rows.some(({ cells }) => cells[column]?.unit === 'text');
    return holdsText ? '' : 'number';
  });
}

function Grid({ exhibit, styling }: { exhibit: Exhibit; styling: Styling }): ReactNode {
  const { title, rows } = exhibit;
  if (rows.length > MOST_DRAWN) {
    return (
      <TableVirtuoso
        className="exhibit long"
        role="group"
        aria-label={title}
        data={rows}
        fixedHeaderContent={() => headerRow(exhibit, styling)}
        itemContent={(_, row) => cellsOf(row, styling)}
      />
    );
  }
  return (
    <div className="exhibit scroll" tabIndex={0} role="group" aria-label={title}>
      <table>
        <thead>{headerRow(exhibit, styling)}</thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>{cellsOf(row, styling)}</tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function numbered(number: number | null, label: string): string {
  return number ? `(${number}) ${label}` : label;
}

function headerRow({ stub, columns }: Exhibit, { alignments }: Styling): ReactNode {
  return (
    <tr>
      {stub.map((label, index) => (
        <th key={index} scope="col">
          {label || 'Line'}
        </th>
      ))}
      {columns.map(({ number, label }, column) => (
        <th key={column} scope="col" className={alignments[column]}>
          {numbered(number, label)}
        </th>
      ))}
    </tr>
  );
}

function cellsOf(row: Row, styling: Styling): ReactNode {
  const { number, labels, cells } = row;
  return (
    <>
      {labels.map((label, index) => (
        <th key={index} scope="row">
          {numbered(number, label)}
          {index === 0 && styling.overlay?.besideLabel(row)}
        </th>
      ))}
      {cells.map((cell, column) => (
        <td key={column} className={classesOf(cell, column, styling)}>
          {cell && (styling.overlay?.cell(cell) ?? contentOf(cell))}
        </td>
      ))}
    </>
  );
}

function classesOf(cell: Row['cells'][number], column: number, styling: Styling): string {
  const figure = cell?.figure;
  const classes = [
    styling.alignments[column],
    cell?.formulaValue && 'overridden',
    figure && styling.unusual.has(figure) && 'unusual',
    figure && figure === styling.chosen && 'chosen',
  ];
  return classes.filter(Boolean).join(' ');
}

function contentOf(cell: Schemas['ExhibitCell']): ReactNode {
  const text = cell.mark ?? shown(cell.shown, cell);
  if (!cell.figure || !text) return text;
  return <FigureButton figure={cell.figure}>{text}</FigureButton>;
}
