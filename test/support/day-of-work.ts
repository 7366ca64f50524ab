import { loadForm } from './api.js';
import type { TestLedger } from './service.js';

export const SALES = 'indication/sales/selected';
export const PAYROLL = 'indication/payroll/selected';

/** Leaves one thing of every kind waiting, and answers with the paths of the reviews. */
export async function leaveWork(ledger: TestLedger) {
  const { actuary, approver, regulator } = ledger;
  const draft = await ledger.open('mt-bop-2019', { reference: 'BP-DRAFT' });
  await ledger.propose(draft, SALES, 0.1);
  const overrides = [{ figure: PAYROLL, value: 0.05 }];
  const scenario = await actuary.write(`${draft}/scenarios`, { name: 'Tempered', overrides });
  await actuary.write(`${draft}/scenarios/${scenario.id}/proposal`, { rationale: 'Thin data' });
  await approver.write(`${draft}/comments`, { figure: SALES, text: 'Why <b>10%</b>?' });

  const filed = await ledger.open('mt-bop-2019', { reference: 'BP-FILED' });
  await approver.write(`${filed}/filing/submission`);
  await regulator.write(`${filed}/filing/objection`, { note: 'Too high' });
  await actuary.write(`${filed}/filing/amendment`, { note: 'Lowering it' });
  await ledger.override(filed, SALES, 0.02);
  await approver.write(`${filed}/filing/submission`);
  const use = { effectiveDate: '2019-08-01', fileAndUseBasis: 'File and use' };
  await approver.write(`${filed}/filing/implementation`, use);
  await regulator.write(`${filed}/filing/objection`, { note: 'Support it', dueDate: '2099-01-31' });
  const correction = { effectiveDate: '2019-09-01', reason: 'The order was amended' };
  await actuary.write(`${filed}/filing/correction-proposal`, correction);

  const received = await loadCircular(ledger, 'CA-2019');
  await approver.write(`/reviews/${received}/filing/receipt`, { effectiveDate: '2019-07-01' });
  await ledger.compliance.write('/companies', { code: 'STOCK', name: 'Stock' });
  const adoption = { review: received, decision: 'adopt', reason: 'In line with our experience' };
  await actuary.write('/companies/STOCK/adoptions', adoption);
  await loadCircular(ledger, 'CA-2020');
  return { draft, filed };
}

async function loadCircular({ actuary }: TestLedger, reference: string): Promise<string> {
  const details = { program: 'circular', state: 'MT', reference, title: 'Loss costs' };
  const { id } = await actuary.write('/reviews', details);
  const table = 'program,coverage,territory,class,loss_cost\nauto,auto-liability,001,100,1.25\n';
  await actuary.write(`/reviews/${id}/loads`, loadForm({ 'loss-costs': table }));
  return id;
}
