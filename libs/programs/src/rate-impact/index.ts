import type { Program } from '../program.js';
import { checks } from './checks.js';
import { downloads } from './downloads.js';
import { exhibits } from './exhibits.js';
import { version1 } from './method.js';
import { narrative } from './narrative.js';
import { tables } from './tables.js';
import { names } from './vocabulary.js';

export const rateImpact: Program = {
  name: 'rate-impact',
  title: 'Rate impact on a book of policies',
  description:
    "Rates a book of policies under present and proposed rates, for a state's rate filing form.",
  narrative,
  tables,
  methods: [version1],
  checks,
  names,
  headline: ['summary/total/selected'],
  exhibits,
  downloads,
  selectionPoints: [],
  publishes: [],
  rates: () => [],
};
