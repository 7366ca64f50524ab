import type { ReactNode } from 'react';
import { Navigate, Route, Routes, useLocation } from 'react-router';
import { api, session, useRead } from '../api/client';
import { AuditPage } from '../pages/audit';
import { RatesPage } from '../pages/rates';
import { ReviewsPage } from '../pages/reviews';
import { UsersPage } from '../pages/users';
import { ReviewPage } from '../review/review';
import { Busy, Empty } from '../ui/states';
import { Go, REVIEW_READERS, UserContext, type Role } from './context';
import { SignIn } from './sign-in';
import { Timeline } from './timeline';

const PAGES: { path: string; name: string; roles: Role[]; page: ReactNode }[] = [
  { path: '/', name: 'Reviews', roles: REVIEW_READERS, page: <ReviewsPage /> },
  { path: '/rates', name: 'Rates', roles: [...REVIEW_READERS, 'reader'], page: <RatesPage /> },
  { path: '/audit', name: 'Audit', roles: REVIEW_READERS, page: <AuditPage /> },
  { path: '/users', name: 'Users', roles: ['admin', 'compliance'], page: <UsersPage /> },
];

export function Shell(): ReactNode {
  const { pathname } = useLocation();
  const hasToken = session.token() !== null && pathname !== '/signed-in';
  const { data: user, error } = useRead(['me'], () => api.GET('/api/v1/me'), hasToken);
  if (!user) return hasToken && !error ? <Busy>Loading…</Busy> : <SignIn error={error} />;
  const pages = PAGES.filter(({ roles }) => roles.some((role) => user.roles.includes(role)));
  const [home] = pages;
  return (
    <UserContext value={user}>
      <header>
        <span className="brand">rateledger</span>
        <nav aria-label="Main">
          {pages.map(({ path, name }) => (
            <Go key={path} to={path} current={path === pathname.replace(/^\/reviews.*/, '/')}>
              {name}
            </Go>
          ))}
        </nav>
        <span>{user.name}</span>
        <button onClick={() => session.end()}>Sign out</button>
      </header>
      <Timeline />
      <main>
        <Routes>
          {pages.map(({ path, page }) => (
            <Route key={path} path={path} element={page} />
          ))}
          {home?.path === '/' && <Route path="/reviews/:review/:tab?" element={<ReviewPage />} />}
          <Route
            path="*"
            element={
              home && pathname === '/' ? (
                <Navigate to={home.path} replace />
              ) : (
                <Empty>Your roles do not open this page.</Empty>
              )
            }
          />
        </Routes>
      </main>
    </UserContext>
  );
}
