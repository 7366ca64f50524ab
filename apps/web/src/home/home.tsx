import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api } from '../api/client';
import { useAddress, useAsOf } from '../state/address';
import { Loaded } from '../ui/states';
import { ActuaryHome } from './actuary';
import { ApproverHome } from './approver';
import { ComplianceHome } from './compliance';
import { RegulatorHome } from './regulator';
import './home.css';

/** What waits for the user, in each of their roles. */
export function HomePage(): ReactNode {
  const limit = Number(useAddress().get('limit')) || undefined;
  const query = { asOf: useAsOf(), limit };
  const work = useQuery({
    queryKey: ['get', '/work', query.asOf, limit],
    queryFn: () => api.get('/work', { query }),
    // A longer list keeps what was chosen. Another moment's figures must not linger.
    placeholderData: (data, earlier) =>
      earlier?.queryKey.at(-2) === query.asOf ? data : undefined,
  });
  return (
    <div className="home">
      <h1>Your work</h1>
      <Loaded query={work}>
        {({ position, approver, actuary, compliance, regulator }) => (
          <>
            {approver && <ApproverHome {...approver} seen={position} isReading={work.isFetching} />}
            {actuary && <ActuaryHome {...actuary} />}
            {compliance && <ComplianceHome {...compliance} position={position} />}
            {regulator && <RegulatorHome {...regulator} />}
          </>
        )}
      </Loaded>
    </div>
  );
}
