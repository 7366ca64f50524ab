import type { ReactNode } from 'react';
import { STAFF, useHasRole, useMay } from '../state/user';
import { ConfirmClock, UnsealedEvents } from './affairs';
import { Trail } from './trail';
import { Verification } from './verification';

export function AuditPage(): ReactNode {
  const isStaff = useHasRole(...STAFF);
  const isCompliance = useMay('compliance');
  return (
    <>
      <h1>Audit</h1>
      {isCompliance && <UnsealedEvents />}
      {isStaff && <Verification />}
      {isCompliance && <ConfirmClock />}
      <Trail />
    </>
  );
}
