import type { ReactNode } from 'react';
import { Navigate, Route, Routes, useLocation } from 'react-router';
import { useGet } from '../api/hooks';
import { RETURN_PATH } from '../api/provider';
import { session } from '../api/session';
import { CircularsPage } from '../insurer/circulars';
import { HomePage } from '../home/home';
import { AuditPage } from '../pages/audit';
import { ExceptionsPage } from '../pages/exceptions';
import { RatesPage } from '../pages/rates';
import { ReviewsPage } from '../pages/reviews';
import { UsersPage } from '../pages/users';
import { WebhooksPage } from '../pages/webhooks';
import { ReviewPage } from '../review/review';
import { useDoubt } from '../state/doubt';
import { hasAnyRole, REVIEW_READERS, STAFF, UserContext, type Role } from '../state/user';
import { Go } from '../ui/go';
import { Busy, Empty } from '../ui/states';
import { SearchBox } from './search-box';
import { SignIn } from './sign-in';
import { SignInAgain } from './sign-in-again';
import { Timeline } from './timeline';

interface Page {
  readonly path: string;
  readonly name: string;
  readonly roles: readonly Role[];
  readonly page: ReactNode;
  /** It has routes of its own under its path. */
  readonly hasParts?: boolean;
}

const PAGES: readonly Page[] = [
  { path: '/', name: 'Home', roles: REVIEW_READERS, page: <HomePage /> },
  { path: '/reviews', name: 'Reviews', roles: REVIEW_READERS, page: <ReviewsPage /> },
  { path: '/circulars', name: 'Circulars', roles: STAFF, page: <CircularsPage />, hasParts: true },
  { path: '/rates', name: 'Rates', roles: [...REVIEW_READERS, 'reader'], page: <RatesPage /> },
  { path: '/audit', name: 'Audit', roles: REVIEW_READERS, page: <AuditPage /> },
  { path: '/exceptions', name: 'Exceptions', roles: REVIEW_READERS, page: <ExceptionsPage /> },
  { path: '/users', name: 'Users', roles: ['admin', 'compliance'], page: <UsersPage /> },
  { path: '/webhooks', name: 'Webhooks', roles: ['admin', 'compliance'], page: <WebhooksPage /> },
];

export function Shell(): ReactNode {
  const { pathname } = useLocation();
  const hasToken = session.token() !== null && pathname !== RETURN_PATH;
  const { data: user, error } = useGet('/me', {}, { enabled: hasToken });
  if (!user) return hasToken && !error ? <Busy>Loading…</Busy> : <SignIn error={error} />;

  const pages = PAGES.filter(({ roles }) => hasAnyRole(user, roles));
  const currentPath = `/${pathname.split('/')[1]}`;
  return (
    <UserContext value={user}>
      <header>
        <span className="brand">rateledger</span>
        <nav aria-label="Main">
          {pages.map(({ path, name }) => (
            <Go key={path} to={path} current={path === currentPath}>
              {name}
            </Go>
          ))}
        </nav>
        <SearchBox />
        <span className="who" title={user.name}>
          {user.name}
        </span>
        <button onClick={() => session.end()}>Sign out</button>
      </header>
      <SignInAgain />
      <DoubtBanner />
      <Timeline />
      <main>
        <Routes>
          {pages.map(({ path, page, hasParts }) => (
            <Route key={path} path={hasParts ? `${path}/*` : path} element={page} />
          ))}
          {hasAnyRole(user, REVIEW_READERS) && (
            <Route path="/reviews/:review/:tab?" element={<ReviewPage />} />
          )}
          <Route path="*" element={<Elsewhere home={pages[0]} />} />
        </Routes>
      </main>
    </UserContext>
  );
}

function DoubtBanner(): ReactNode {
  const doubt = useDoubt();
  if (!doubt) return null;
  return (
    <p className="notice bad doubt" role="alert">
      {doubt}
    </p>
  );
}

/** Any page that is not the user's. From the root, they are led to their first page. */
function Elsewhere({ home }: { home: Page | undefined }): ReactNode {
  const { pathname } = useLocation();
  if (home && pathname === '/') return <Navigate to={home.path} replace />;
  return <Empty>Your roles do not open this page.</Empty>;
}
