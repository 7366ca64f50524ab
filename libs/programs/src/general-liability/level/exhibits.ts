import { beside, codesOf, figures, input, type Exhibit } from '../../exhibits/exhibit.js';
import type { Program } from '../../program.js';
import { given, supportExhibits } from './support-exhibits.js';

const INDICATION = 'indication/{coverage}';
const YEAR = 'experience/{coverage}/{year}';
const GROUPS = ['full', 'ded'];

const ofPolicy = ['coverage', 'policy', 'year'];
const ofSegment = ['coverage', 'part', 'year', 'segment'];

const indication: Exhibit[] = [
  {
    id: 'level-indication',
    section: 'Level indication',
    title: 'Indicated change, monoline and multiline together',
    layout: 'lines',
    by: ['coverage'],
    main: true,
    note: 'A coverage without a full-credibility standard is fully credible.',
    series: [
      figures('Experience ratio, {year}', 'ratio', `${YEAR}/ratio`),
      input('Weight, {year}', 'share', 'assumptions.value', {
        name: 'indication/year-weight/{year}',
      }),
      figures('Weighted experience ratio', 'ratio', `${INDICATION}/weighted-ratio`),
      figures('Expected experience ratio', 'ratio', `${INDICATION}/expected-ratio`),
      input('Occurrences for full credibility', 'count', 'assumptions.value', {
        name: `${INDICATION}/full-credibility`,
      }),
      figures('Credibility', 'ratio', `${INDICATION}/credibility`),
      figures(
        'Credibility-weighted experience ratio',
        'ratio',
        `${INDICATION}/credibility-weighted-ratio`,
      ),
      figures('Indicated level change', 'change', `${INDICATION}/indicated`),
    ],
  },
  {
    id: 'level-experience',
    section: 'Level indication',
    title: 'Experience ratios',
    layout: 'table',
    by: ['coverage', 'year'],
    main: true,
    series: [
      figures('Aggregate loss costs', 'money', `${YEAR}/loss-costs`),
      figures('Trended losses and LAE', 'money', `${YEAR}/losses`),
      figures('Experience ratio', 'ratio', `${YEAR}/ratio`),
      given('Occurrences', 'count', 'occurrences.occurrences', 'coverage', 'year'),
    ],
  },
  {
    id: 'net-trend',
    section: 'Level indication',
    title: 'Net trend and expected experience ratio',
    layout: 'lines',
    by: ['coverage'],
    series: [
      figures('Average severity trend', 'change', `${INDICATION}/severity-trend`),
      figures('Average frequency trend', 'change', `${INDICATION}/frequency-trend`),
      figures('Average exposure trend', 'change', `${INDICATION}/exposure-trend`),
      figures('Annual net trend', 'factor', `${INDICATION}/net-trend`),
      figures('Years since the prior revision', 'number', `${INDICATION}/trend-period`),
      figures('Expected experience ratio', 'ratio', `${INDICATION}/expected-ratio`),
    ],
  },
];

const experience: Exhibit[] = [
  {
    id: 'aggregate-loss-costs',
    section: 'Experience',
    title: 'Aggregate loss costs: {coverage}',
    layout: 'table',
    per: ['coverage'],
    by: ['policy', 'year'],
    series: [
      given('At current level', 'money', 'aggregate-loss-costs.loss_costs', ...ofPolicy),
      figures('Exposure development', 'factor', `${YEAR}/{policy}/exposure-development`),
      given('Package factor', 'factor', 'aggregate-loss-costs.package_factor', ...ofPolicy),
      given('Share following {series}', 'share', 'exposure-mix.share', ...ofPolicy, 'series'),
      figures('Exposure trend', 'factor', `${YEAR}/{policy}/exposure-trend`),
      figures('Trended loss costs', 'money', `${YEAR}/{policy}/loss-costs`),
    ],
  },
  {
    id: 'trended-losses',
    section: 'Experience',
    title: 'Trended losses and LAE: {coverage}',
    layout: 'lines',
    per: ['coverage'],
    by: ['year'],
    only: { group: GROUPS },
    except: { part: GROUPS },
    series: [
      figures('{part}', 'money', `${YEAR}/{part}/losses`),
      figures('Subtotal, {group}', 'money', `${YEAR}/{group}/losses`),
      figures('Total', 'money', `${YEAR}/losses`),
    ],
  },
  {
    id: 'developed-losses',
    section: 'Experience',
    title: 'From reported to trended losses: {coverage}',
    layout: 'table',
    per: ['coverage'],
    by: ['part', 'year'],
    note: "The trended amount is the developed amount times the ULAE factor and the year's two trend factors.",
    series: [
      given('Reported, {segment}', 'money', 'losses.amount', ...ofSegment),
      figures('Development factor', 'factor', `${YEAR}/{part}/development`),
      figures('Developed', 'money', `${YEAR}/{part}/developed`),
      beside(figures('ULAE factor', 'factor', 'ulae/factor')),
      codesOf(
        'series',
        given('Severity series', 'text', 'loss-parts.severity', 'coverage', 'part'),
      ),
      codesOf(
        'series',
        given('Frequency series', 'text', 'loss-parts.frequency', 'coverage', 'part'),
      ),
      beside(figures('Trended', 'money', `${YEAR}/{part}/losses`)),
    ],
  },
  {
    id: 'ultimate-alae',
    section: 'Experience',
    title: 'Ultimate ALAE: {coverage}',
    layout: 'table',
    per: ['coverage'],
    by: ['part', 'segment', 'year'],
    series: [
      given('Reported', 'money', 'losses.amount', ...ofSegment),
      given('Ultimate indemnity', 'money', 'losses.ultimate_indemnity', ...ofSegment),
      codesOf('development', given('Development', 'text', 'losses.development', ...ofSegment)),
      figures('Additional', 'money', `${YEAR}/{part}/{segment}/additional`),
      figures('Before the tail', 'money', `${YEAR}/{part}/{segment}/before-tail`),
      figures('Ultimate', 'money', `${YEAR}/{part}/{segment}/ultimate`),
    ],
  },
  {
    id: 'ulae',
    section: 'Experience',
    title: 'Unallocated loss adjustment expense',
    layout: 'lines',
    by: ['year'],
    note: 'Amounts are in thousands.',
    series: [
      given('Losses', 'money', 'ulae.losses', 'year'),
      given('ALAE', 'money', 'ulae.alae', 'year'),
      figures('Losses and ALAE', 'money', 'ulae/{year}/base'),
      given('ULAE', 'money', 'ulae.ulae', 'year'),
      figures(
        'ULAE ratio',
        'share',
        'ulae/{year}/ratio',
        { figure: 'ulae/mean', at: { year: 'Mean' } },
        { figure: 'ulae/selected', at: { year: 'Selected' } },
      ),
      figures('ULAE factor', 'factor', { figure: 'ulae/factor', at: { year: 'Selected' } }),
    ],
  },
];

export const levelExhibits: Exhibit[] = [...indication, ...experience, ...supportExhibits];

export const levelSelectionPoints: Program['selectionPoints'] = [
  {
    figure: 'trend/{series}/selected',
    description: 'An annual severity or frequency trend. The default is the longest fit.',
  },
  { figure: 'ulae/selected', description: 'The ULAE ratio. The default is the mean of the years.' },
  {
    figure: 'development/{development}/selected/{age}',
    description:
      'A link ratio, tail or ALAE increment. The default blends state and multistate by credibility.',
  },
];
