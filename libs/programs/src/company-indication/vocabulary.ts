import type { Vocabulary } from '../names/vocabulary.js';

export const names: Vocabulary = {
  parts: {
    kind: {
      kind: 'average',
      values: {
        volume: 'volume-weighted',
        medial: 'medial',
        'volume-medial': 'volume-weighted medial',
      },
    },
    n: { values: { all: 'all' } },
    curve: { values: { 'inverse-power': 'inverse power' } },
  },
  figures: {
    'summary/total/indicated': 'Indicated rate level change',
    'summary/total/selected': 'Selected rate level change',
    'development/{triangle}/average/{kind}/all/{age}': '{kind} average of all link ratios',
    'development/{triangle}/average/{kind}/{n}/{age}':
      '{kind} average of the latest {n} link ratios',
    'development/{triangle}/selected/{age}': 'Selected link ratio',
    'development/{triangle}/tail-fit/{curve}': 'Tail factor from the {curve} curve',
    'trend/{series}/fit/{n}': 'Annual trend fitted to {n} points',
    'trend/{series}/r-squared/{n}': 'R² of the fit to {n} points',
    'development/{triangle}/~{curve}-intercept': 'Intercept of the {curve} curve',
    'development/{triangle}/~{curve}-slope': 'Slope of the {curve} curve',
  },
  tables: { premiums: 'earned premiums and claims', 'excluded-links': 'excluded link ratios' },
  columns: { 'rate-changes.change': 'rate change', applies: 'applies to' },
  assumptions: {
    'dates/effective': 'effective date',
    'dates/months-in-effect': 'months that the rates will be in effect',
    'dates/policy-term': 'policy term in months',
    'load/ulae': 'ULAE load',
    'load/catastrophe': 'catastrophe load',
    'expense/fixed': 'fixed expense ratio',
    'expense/variable': 'variable expense ratio',
    'expense/profit': 'profit provision',
    'credibility/full-claims': 'claims for full credibility',
    'development/carry-rounded': 'whether development factors are carried rounded',
    'development/tail-age': 'age at which the tail attaches',
    'experience/basis': 'basis of the experience years',
    'experience/year-end-month': 'month in which the experience years end',
  },
};
