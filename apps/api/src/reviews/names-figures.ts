import {
  Injectable,
  UseInterceptors,
  type CallHandler,
  type ExecutionContext,
  type NestInterceptor,
} from '@nestjs/common';
import { mergeMap, type Observable } from 'rxjs';
import type { SignedInRequest } from '../platform/http/route.js';
import { hasDifferences } from './cell-names.js';
import { keysIn } from './figure-names.js';
import { Naming } from './naming.js';
import { Reviews } from './reviews.js';

@Injectable()
class FigureNamer implements NestInterceptor {
  constructor(
    private readonly reviews: Reviews,
    private readonly naming: Naming,
  ) {}

  intercept(context: ExecutionContext, next: CallHandler<unknown>): Observable<unknown> {
    const request = context.switchToHttp().getRequest<SignedInRequest>();
    return next.handle().pipe(
      // A recorded write must not be answered with a failure for want of a name.
      mergeMap((answer) => this.named(answer, request).catch(() => answer)),
    );
  }

  private async named(answer: unknown, request: SignedInRequest): Promise<unknown> {
    const hasKeys = keysIn(answer).size > 0 || hasDifferences(answer);
    const { review: inPath } = request.params as { review?: string };
    if (!hasKeys || inPath === undefined) return answer;
    const { dependent } = request.query as { dependent?: string };
    const isOfDependent = request.routeOptions.url?.endsWith('/dependent-figures');
    const id = isOfDependent && dependent ? dependent : inPath;
    const { position } = answer as { position: number };
    const { review } = await this.reviews.seenBy(request.user, id, position);
    return this.naming.answer(review, answer);
  }
}

/** For routes of one review whose answers have a `position`: names each figure in them. */
export function NamesFigures(): MethodDecorator & ClassDecorator {
  return UseInterceptors(FigureNamer);
}
