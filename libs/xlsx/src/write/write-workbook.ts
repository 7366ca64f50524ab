import { zipSync } from 'fflate';
import { element, emptyElement, escaped, NAMESPACES } from './markup.js';
import { printNamesXml } from './printing.js';
import { StyleTable } from './style-table.js';
import type { SheetData } from './types.js';
import { sheetXml } from './write-sheet.js';

// Written here and not by a library: none that is maintained stores a formula together with its
// value.

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const TYPE_PREFIX = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const LINKS_TYPE = 'application/vnd.openxmlformats-package.relationships+xml';
/** The time is fixed so that the bytes never change. */
export const ZIP_OPTIONS = { mtime: '2000-01-01T00:00:00', level: 4 } as const;

/** The media type of a workbook. */
export const XLSX_TYPE = `${TYPE_PREFIX}.sheet`;

/** The media type of a workbook that may hold macros. */
export const XLSM_TYPE = 'application/vnd.ms-excel.sheet.macroEnabled.12';

/** A file in the zip's folder `xl`. */
interface Part {
  readonly path: string;
  /** The word for it in its content type, and in a link to it. */
  readonly kind: 'sheet.main' | 'styles' | 'worksheet';
  readonly xml: string;
}

/** What each defined name stands for, such as `Inputs!$B$2`. */
type Names = Readonly<Record<string, string>>;

interface Link {
  readonly kind: string;
  readonly path: string;
}

/**
 * The bytes of an .xlsx file with these sheets, in this order. The same sheets always give the same
 * bytes. The caller keeps the sheets' names valid and distinct, and the numbers finite.
 *
 * @example
 * writeWorkbook([{ name: 'Sums', rows: [[{ value: 2 }, { value: 4, formula: 'A1*2' }]] }]);
 */
export function writeWorkbook(sheets: readonly SheetData[], names: Names = {}): Uint8Array {
  const styleTable = new StyleTable();
  const worksheets = sheets.map((sheet, index): Part => ({
    path: `worksheets/sheet${index + 1}.xml`,
    kind: 'worksheet',
    xml: sheetXml(sheet, styleTable),
  }));
  const styles: Part = { path: 'styles.xml', kind: 'styles', xml: styleTable.toXml() };
  const outline: Part = {
    path: 'workbook.xml',
    kind: 'sheet.main',
    xml: outlineXml(sheets, names),
  };

  const files: Record<string, Uint8Array> = {};
  const add = (path: string, xml: string): void => {
    files[path] = Buffer.from(DECLARATION + xml);
  };
  add('[Content_Types].xml', contentTypesXml([outline, styles, ...worksheets]));
  add('_rels/.rels', linksXml([{ kind: 'officeDocument', path: `xl/${outline.path}` }]));
  add(`xl/${outline.path}`, outline.xml);
  // The worksheets come first, so that each has the link that the outline names.
  add(`xl/_rels/${outline.path}.rels`, linksXml([...worksheets, styles]));
  for (const { path, xml } of [styles, ...worksheets]) add(`xl/${path}`, xml);
  return zipSync(files, ZIP_OPTIONS);
}

const linkId = (index: number): string => `rId${index + 1}`;

function outlineXml(sheets: readonly SheetData[], names: Names): string {
  const listed = sheets.map(({ name }, index) => {
    return emptyElement('sheet', { name, sheetId: index + 1, 'r:id': linkId(index) });
  });
  const namespaces = { xmlns: NAMESPACES.spreadsheet, 'xmlns:r': NAMESPACES.documentLinks };
  const defined = Object.entries(names).map(([name, formula]) => {
    return element('definedName', { name }, [escaped(formula)]);
  });
  defined.push(...sheets.flatMap(printNamesXml));
  return element('workbook', namespaces, [
    element('sheets', {}, listed),
    defined.length > 0 ? element('definedNames', {}, defined) : '',
  ]);
}

function linksXml(links: readonly Link[]): string {
  const relationships = links.map(({ kind, path }, index) =>
    emptyElement('Relationship', {
      Id: linkId(index),
      Type: `${NAMESPACES.documentLinks}/${kind}`,
      Target: path,
    }),
  );
  return element('Relationships', { xmlns: NAMESPACES.packageLinks }, relationships);
}

function contentTypesXml(parts: readonly Part[]): string {
  const byPart = parts.map(({ path, kind }) =>
    emptyElement('Override', {
      PartName: `/xl/${path}`,
      ContentType: `${TYPE_PREFIX}.${kind}+xml`,
    }),
  );
  return element('Types', { xmlns: NAMESPACES.contentTypes }, [
    emptyElement('Default', { Extension: 'rels', ContentType: LINKS_TYPE }),
    emptyElement('Default', { Extension: 'xml', ContentType: 'application/xml' }),
    ...byPart,
  ]);
}
