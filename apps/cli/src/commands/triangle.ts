import type { Command } from 'commander';
import { Table } from '#figures';
import { calculate, gridOf, layOut, triangleDevelopment } from '#programs';
import { readTables, type ReadOptions } from '#tables';
import { noteWarnings, printExhibit } from '../describe.js';
import { formatOption, withReadOptions, type Format } from '../options.js';
import { note, print } from '../output.js';
import { readSourceFile } from '../review-folder.js';
import { printFigures } from './offline.js';

export function addTriangleCommand(program: Command): void {
  withReadOptions(program.command('triangle <file>'))
    .description('print the development exhibit of a triangle file')
    .addOption(formatOption('csv', 'json'))
    .action((path: string, { format, ...options }: ReadOptions & { format: Format }) => {
      const { tables, warnings } = readTables(
        triangleDevelopment.tables,
        [{ table: 'triangles', file: readSourceFile(path) }],
        options,
      );
      const named = tables.map(({ definition, data, reading }) => {
        for (const line of reading.notes) note(line);
        const isOne = new Set(data.rows.map(([name]) => name)).size === 1;
        return new Table(definition, isOne ? { ...data, rows: data.rows.map((row) => row.with(0, 'losses')) } : data);
      });
      noteWarnings(warnings);
      const calculation = calculate({
        program: triangleDevelopment,
        methodVersion: 1,
        state: '',
        tables: named,
        overrides: new Map(),
      });
      if (format !== 'text') return printFigures(calculation, format);
      const { sheet, inputs } = calculation;
      for (const exhibit of layOut(triangleDevelopment.exhibits, sheet.figures.keys(), inputs)) {
        const grid = gridOf(exhibit);
        const rows = grid.rows.map((row) => ({
          ...row,
          cells: row.cells.map(
            (cell) => cell && { unit: cell.unit, shown: 'figure' in cell ? sheet.get(cell.figure).shown : cell.shown },
          ),
        }));
        printExhibit(exhibit.title, { ...grid, rows });
        print();
      }
    });
}
