import type { ReactNode } from 'react';
import { Route, Routes, useLocation } from 'react-router';
import { Go } from '../ui/go';
import { Empty } from '../ui/states';
import { Adoptions } from './adoptions';
import { Circular } from './circular';
import { Companies } from './companies';
import { Decision } from './decision';
import { Impact } from './impact';
import { Impacts } from './impacts';
import { Received } from './received';

const SECTIONS = [
  { name: 'Received', to: '/circulars', parts: ['', 'received'] },
  { name: 'Adoptions', to: '/circulars/adoptions', parts: ['adoptions', 'decision'] },
  { name: 'Rate impact', to: '/circulars/impacts', parts: ['impacts'] },
  { name: 'Companies', to: '/circulars/companies', parts: ['companies'] },
];

/** An insurer's work, from a bureau's circular to each company's decision on it. */
export function CircularsPage(): ReactNode {
  const [, , part = ''] = useLocation().pathname.split('/');
  return (
    <div className="insurer">
      <h1>Circulars</h1>
      <nav className="tabs" aria-label="Circulars">
        {SECTIONS.map(({ name, to, parts }) => (
          <Go key={to} to={to} current={parts.includes(part)}>
            {name}
          </Go>
        ))}
      </nav>
      <Routes>
        <Route index element={<Received />} />
        <Route path="received/:review" element={<Circular />} />
        <Route path="adoptions" element={<Adoptions />} />
        <Route path="decision" element={<Decision />} />
        <Route path="impacts" element={<Impacts />} />
        <Route path="impacts/:review" element={<Impact />} />
        <Route path="companies" element={<Companies />} />
        <Route path="*" element={<Empty>There is no such page.</Empty>} />
      </Routes>
    </div>
  );
}
