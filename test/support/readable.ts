import { unzipSync } from 'fflate';
import { readPdf } from './reports.js';

const STORED_EVENT = /"bytes":"([^"]+)"/g;

/** All the text in an answer: inside zips and workbooks at any depth, PDFs, and stored events. */
export async function allTextOf(bytes: Uint8Array): Promise<string> {
  const text = Buffer.from(bytes).toString();
  if (text.startsWith('%PDF')) return (await readPdf(bytes)).pages.join('\n');
  if (text.startsWith('PK\x03\x04')) {
    const files = Object.entries(unzipSync(bytes));
    const texts = files.map(async ([name, file]) => `${name}\n${await allTextOf(file)}`);
    return (await Promise.all(texts)).join('\n');
  }
  const events = [...text.matchAll(STORED_EVENT)].map(([, stored]) =>
    Buffer.from(stored, 'base64'),
  );
  return [text, ...events].join('\n');
}
