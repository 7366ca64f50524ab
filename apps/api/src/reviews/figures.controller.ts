import { Controller, Param, Query, type StreamableFile } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { z } from 'zod';
import type { TrendPlot } from '#programs';
import { asOfQuery, type AsOfQuery } from '../platform/as-of.js';
import { REVIEW_READERS, type User } from '../platform/caller.js';
import {
  answerList,
  listQuery,
  pageShape,
  pinned,
  type List,
  type ListQuery,
  type Page,
} from '../platform/http/lists.js';
import { API, ReadRoute, SignedIn } from '../platform/http/route.js';
import {
  exhibitHeadingShape,
  exhibitQuery,
  exhibitShape,
  GetExhibit,
  ListExhibits,
  ListTrends,
  trendsShape,
  type ExhibitHeading,
  type ExhibitView,
} from './exhibit.queries.js';
import { ExplainFigure, explanationQuery, type ExplanationQuery } from './explain-figure.query.js';
import { explanationShape, type Explanation } from './explanation-shape.js';
import { figureShape, ListFigures, type FigureItem } from './list-figures.query.js';
import { NamesFigures } from './names-figures.js';

const figuresQuery = listQuery.extend({
  prefix: z.string().optional().describe("The start of the keys wanted, or a cell's defined name."),
});

@Controller(`${API}/reviews/:review`)
export class FiguresController {
  constructor(private readonly queries: QueryBus) {}

  @NamesFigures()
  @ReadRoute('figures', {
    summary: 'The figures, as recorded',
    allow: REVIEW_READERS,
    answer: pageShape(figureShape),
  })
  async list(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: figuresQuery }) query: z.infer<typeof figuresQuery>,
  ): Promise<Page<FigureItem> | StreamableFile> {
    const figures = await this.queries.execute(new ListFigures(user, { review, ...pinned(query) }));
    return answerList('figures', figures, query, {
      figure: (item) => item.figure,
      value: (item) => item.shown,
    });
  }

  @ReadRoute('exhibits', {
    summary: 'The exhibits that a review has',
    allow: REVIEW_READERS,
    answer: pageShape(exhibitHeadingShape),
  })
  async exhibits(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: listQuery }) query: ListQuery,
  ): Promise<Page<ExhibitHeading> | StreamableFile> {
    const exhibits = await this.queries.execute(
      new ListExhibits(user, { review, ...pinned(query) }),
    );
    return answerList('exhibits', exhibits, query, {
      id: (each) => each.id,
      section: (each) => each.section,
      title: (each) => each.title,
      name: (each) => each.name,
    });
  }

  @ReadRoute('exhibit', {
    summary: 'One exhibit, laid out and filled in',
    allow: REVIEW_READERS,
    answer: exhibitShape,
  })
  exhibit(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: exhibitQuery }) query: z.infer<typeof exhibitQuery>,
  ): Promise<ExhibitView> {
    return this.queries.execute(new GetExhibit(user, { review, ...query }));
  }

  @ReadRoute('trends', {
    summary: 'Each trend series, with its fitted curves',
    allow: REVIEW_READERS,
    answer: trendsShape,
  })
  trends(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: asOfQuery }) query: AsOfQuery,
  ): Promise<List<TrendPlot>> {
    return this.queries.execute(new ListTrends(user, { review, ...query }));
  }

  @ReadRoute('explanation', {
    summary: 'How a figure came about',
    allow: REVIEW_READERS,
    answer: explanationShape,
  })
  explain(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: explanationQuery }) query: ExplanationQuery,
  ): Promise<Explanation> {
    return this.queries.execute(new ExplainFigure(user, { review, ...pinned(query) }));
  }
}
