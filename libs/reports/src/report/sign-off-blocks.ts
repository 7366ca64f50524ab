import type { SignOff, Stamp } from '#review';
import {
  facts,
  large,
  paragraph,
  section,
  type Block,
  type Fact,
  type TableCell,
} from '../document.js';
import { dayOf } from '../moment.js';
import type { Particulars } from './subject.js';

/** Who signed these figures, in a few words. It is marked if a sign-off has lapsed. */
export function signOffStanding({ signOff }: Particulars): TableCell {
  if (!signOff) return { text: 'None' };
  if (signOff.lapsed) return { text: 'None: the last has lapsed', marked: true };
  return { text: `${signerOf(signOff)}, on ${dayOf(signOff.signed.recordedAt)}` };
}

/** The section with the sign-off. The words of a lapsed one are left out: they are of other figures. */
export function signOffBlocks(particulars: Particulars): Block[] {
  const { signOff } = particulars;
  const title = section('Sign-off');
  if (!signOff) return [title, paragraph('No actuary has signed off these figures.')];
  if (signOff.lapsed) return [title, paragraph(describeLapse(signOff, signOff.lapsed))];

  const { signed, credentials, acknowledgment, statement, indication, figuresDigest } = signOff;
  const signature: Fact[] = [
    { name: 'Responsible actuary', value: signed.actor.name },
    { name: 'Credentials', value: credentials },
    { name: 'Qualifications', value: acknowledgment },
    ...(statement ? [{ name: 'Statement', value: statement }] : []),
    { name: 'Signed', value: `On ${dayOf(signed.recordedAt)}, at position ${signed.position}` },
    {
      name: 'Figures signed',
      value: `The indication at position ${indication}, with the digest ${figuresDigest}`,
    },
  ];
  return [title, large(facts([...signature, ...laterText(particulars, signOff)]))];
}

/** A sign-off is of figures, and outlasts a change of words. The reader must know of one. */
function laterText({ rewordedAt = 0 }: Particulars, { signed }: SignOff): Fact[] {
  if (rewordedAt < signed.position) return [];
  const value = `The text or the cover was changed after this sign-off, last at position ${rewordedAt}.`;
  return [{ name: 'Since then', value }];
}

function describeLapse(signOff: SignOff, lapsed: Stamp): string {
  return (
    `No sign-off stands. That of ${signerOf(signOff)}, given on ${dayOf(signOff.signed.recordedAt)}, ` +
    `lapsed when the figures moved on ${dayOf(lapsed.recordedAt)}, at position ${lapsed.position}.`
  );
}

function signerOf({ signed, credentials }: SignOff): string {
  return `${signed.actor.name}, ${credentials}`;
}
