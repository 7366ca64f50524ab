import type { PageLayout } from '#figures';

/** As in docs/manual-pages.md. */
export const LOSS_COST_PAGES: PageLayout = {
  rows: 'class',
  rowHeadings: ['class code', 'code', 'class no', 'class number', 'class', 'classification'],
  value: 'loss_cost',
  names: {
    program: {
      'general-liability': ['CGL', 'GL'],
      businessowners: ['BOP'],
    },
    coverage: {
      premops: ['premises/operations', 'premises and operations', 'premises/ops', '334'],
      prodcops: [
        'products',
        'products/completed operations',
        'products and completed operations',
        'products/completed ops',
        'prod/comp ops',
        '336',
      ],
    },
  },
  statewide: { prodcops: '999' },
};

export const PMF_PAGES: PageLayout = {
  rows: 'top',
  rowHeadings: ['TOP code', 'code', 'TOP', 'type of policy', 'type of policy (TOP)', 'policy type'],
  value: 'pmf',
  names: { side: { property: ['prop'], liability: ['liab'] } },
};
