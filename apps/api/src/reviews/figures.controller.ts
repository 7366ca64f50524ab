import { Controller, Param, Query, type StreamableFile } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { z } from 'zod';
import { STAFF, type User } from '../access/access.js';
import { answerList, listQuery, pageShape, pinned, type Page } from '../http/lists.js';
import { API, ReadRoute, SignedIn } from '../http/route.js';
import { ExplainFigure, explanationQuery, type ExplanationQuery } from './explain-figure.query.js';
import { explanationShape, type Explanation } from './explanation-shape.js';
import { figureShape, ListFigures, type FigureItem } from './list-figures.query.js';

const figuresQuery = listQuery.extend({ prefix: z.string().optional().describe('The start of the keys wanted.') });

@Controller(`${API}/reviews/:review`)
export class FiguresController {
  constructor(private readonly queries: QueryBus) {}

  @ReadRoute('figures', { summary: 'The figures, as recorded', allow: STAFF, answer: pageShape(figureShape) })
  async list(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: figuresQuery }) query: z.infer<typeof figuresQuery>,
  ): Promise<Page<FigureItem> | StreamableFile> {
    const figures = await this.queries.execute(new ListFigures(user, { review, ...pinned(query) }));
    return answerList('figures', figures, query, { figure: (item) => item.figure, value: (item) => item.shown });
  }

  @ReadRoute('explanation', { summary: 'How a figure came about', allow: STAFF, answer: explanationShape })
  explain(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: explanationQuery }) query: ExplanationQuery,
  ): Promise<Explanation> {
    return this.queries.execute(new ExplainFigure(user, { review, ...pinned(query) }));
  }
}
