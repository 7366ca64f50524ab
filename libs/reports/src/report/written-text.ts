import type { Section } from '#review';
import { paragraph, type Block } from '../document.js';
import type { Particulars } from './subject.js';

const EMPTY_LINE = /\n\s*\n/;

/** What the actuary wrote for a section, a paragraph to a block. No mark in it means anything. */
export function writtenText({ passages = [] }: Particulars, section: Section): Block[] {
  const text = passages.find((passage) => passage.section === section)?.text ?? '';
  const paragraphs = text.replace(/\r\n?/g, '\n').split(EMPTY_LINE);
  return paragraphs.flatMap((each) => (each.trim() ? paragraph(each.trim()) : []));
}
