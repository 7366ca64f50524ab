import { extractText, getDocumentProxy } from 'unpdf';
import { programNamed } from '#programs';
import { subjectOf } from '#reports';
import { compute, type Example } from './examples.js';

export function subjectFor(example: Example) {
  const program = programNamed(example.review.program);
  const particulars = {
    details: example.review,
    methodVersion: program.methods.length,
    record: null,
    data: [],
    selections: [],
    sincePrevious: null,
    leftOut: [],
    findings: [],
    checked: true,
    warnings: [],
  };
  return subjectOf(particulars, program, compute(example));
}

export async function readPdf(bytes: Uint8Array) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  return {
    pages: (await extractText(pdf)).text,
    bookmarks: ((await pdf.getOutline()) ?? []).map(({ title }) => title),
  };
}
