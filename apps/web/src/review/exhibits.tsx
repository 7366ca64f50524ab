import type { ReactNode } from 'react';
import { exhibitInWords, type ItemOf } from '#client';
import { groupBy } from '#figures';
import { useGet, useList } from '../api/hooks';
import { useMaySelect } from '../selecting/draft';
import { SelectableExhibit } from '../selecting/selectable-exhibit';
import { Sheet } from '../sheets/sheet';
import { useAddress, useReviewParams } from '../state/address';
import type { Review } from '../state/review';
import { Loaded } from '../ui/states';
import { ExhibitTable } from './exhibit-table';

type ExhibitHeading = ItemOf<'/reviews/{review}/exhibits'>;

export function Exhibits({ review }: { review: Review }): ReactNode {
  const { path, query } = useReviewParams();
  const headings = useList('/reviews/{review}/exhibits', { path, query });
  const id = useAddress().get('exhibit') ?? headings.data?.items[0]?.id ?? '';
  return (
    <Loaded query={headings}>
      {({ items }) => {
        const open = items.find((each) => each.id === id);
        return (
          <div className="exhibits">
            <Contents headings={items} openId={id} />
            <section>
              {open?.window ? (
                <Sheet key={id} id={id} title={open.title} note={open.note} extent={open.window} />
              ) : (
                <WholeExhibit key={id} id={id} review={review} />
              )}
            </section>
          </div>
        );
      }}
    </Loaded>
  );
}

function WholeExhibit({ id, review }: { id: string; review: Review }): ReactNode {
  const View = useMaySelect(review) ? SelectableExhibit : ExhibitTable;
  const { path, query } = useReviewParams();
  const exhibit = useGet(
    '/reviews/{review}/exhibit',
    { path, query: { ...query, id } },
    { enabled: id !== '' },
  );
  return <Loaded query={exhibit}>{(data) => <View exhibit={exhibitInWords(data)} />}</Loaded>;
}

function Contents(props: { headings: readonly ExhibitHeading[]; openId: string }): ReactNode {
  const { headings, openId } = props;
  const address = useAddress();
  const sections = [...groupBy(headings, ({ section }) => section)];
  return (
    <nav aria-label="Exhibits">
      {sections.map(([section, exhibits]) => (
        <details key={section} open={exhibits.some(({ id }) => id === openId)}>
          <summary>{section}</summary>
          {exhibits.map(({ id, name }) => (
            <button
              key={id}
              className="link"
              aria-current={id === openId}
              onClick={() => address.set({ exhibit: id, search: undefined, cell: undefined })}
            >
              {name}
            </button>
          ))}
        </details>
      ))}
    </nav>
  );
}
