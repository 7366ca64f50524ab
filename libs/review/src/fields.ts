import { z } from 'zod';
import { isIsoDate } from '#figures';

const LONE_SURROGATE = /\p{Surrogate}/u;

/**
 * Text that is stored and returned exactly. PostgreSQL cannot hold NUL, nor RFC 8785 a lone
 * surrogate.
 */
export function text(maximum: number): z.ZodString {
  return z
    .string({ error: (issue) => (issue.input === undefined ? 'is required' : 'must be text') })
    .max(maximum, `must have at most ${maximum} characters`)
    .refine((value) => value.trim() !== '', 'must not be empty')
    .refine((value) => !value.includes('\0'), 'must not contain a NUL character')
    .refine((value) => !LONE_SURROGATE.test(value), 'must not contain a lone surrogate');
}

export const shortText = text(200);
export const longText = text(10_000);
export const figureKey = text(500);

const FIRST_YEAR = '1000';
const NOT_A_DAY = 'must be a date written YYYY-MM-DD';

/** A day of the calendar, written YYYY-MM-DD. */
export const day = z
  .string({ error: NOT_A_DAY })
  .refine((value) => isIsoDate(value) && value >= FIRST_YEAR, NOT_A_DAY)
  .meta({ format: 'date' });

export const stateCode = z.string().regex(/^[A-Z]{2}$/, 'must be two capital letters, such as MT');

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)$/;
const LARGEST_VALUE = 1e15;

/** A selection: a number, or its decimal text. A change is a fraction. */
export const figureValue = z
  .union([z.number(), z.string().regex(DECIMAL)], {
    error: 'must be a number, such as 0.045 for 4.5%',
  })
  // Adding zero turns −0 into 0.
  .transform((value) => Number(value) + 0)
  .refine((value) => Math.abs(value) < LARGEST_VALUE, 'is too large');

/** The details that only the report's cover uses. They may change while the review is open. */
export const coverDetails = z.object({
  filer: shortText.optional().describe('The insurer or bureau that files.'),
  line: shortText.optional().describe('Of insurance, such as Commercial general liability.'),
  ruleOfApplication: text(1000).optional().describe('Which policies the revision applies to.'),
});

/** New values for the cover's details. Null takes one away, and one that is absent stays. */
export const coverChanges = z.object({
  filer: coverDetails.shape.filer.nullable(),
  line: coverDetails.shape.line.nullable(),
  ruleOfApplication: coverDetails.shape.ruleOfApplication.nullable(),
});
export type CoverChanges = z.infer<typeof coverChanges>;

/** Details that a review may lack. One that was not given is absent, in events and in answers. */
export const optionalDetails = z.object({
  circularNumber: shortText.optional().describe('Of the circular that announces the filing.'),
  circularDate: day.optional().describe('The day on which the circular was issued.'),
  edition: shortText.optional().describe('Of the manual, such as 7-20.'),
  company: shortText.optional().describe("A company's code, for an insurer's own review."),
  ...coverDetails.shape,
});

export type OptionalDetails = z.infer<typeof optionalDetails>;

/** The names of the optional details. */
export const OPTIONAL_DETAILS = optionalDetails.keyof().options;

/** What a review is opened with. */
export const reviewDetails = z.strictObject({
  program: shortText,
  state: stateCode,
  reference: shortText,
  title: text(500),
  effectiveDate: day.nullable().default(null),
  ...optionalDetails.shape,
});

export type ReviewDetails = z.infer<typeof reviewDetails>;
