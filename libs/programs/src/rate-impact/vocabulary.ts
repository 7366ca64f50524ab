import { BUREAU_COVERAGES } from '../circular/vocabulary.js';
import type { Vocabulary } from '../names/vocabulary.js';

export const names: Vocabulary = {
  parts: {
    coverage: { values: BUREAU_COVERAGES },
    band: { kind: 'change from (%)', phrase: 'change from {}%' },
  },
  figures: {
    'summary/total/selected': 'Rate impact',
    'impact/coverage/{coverage}/present': 'Present premium by coverage',
    'impact/coverage/{coverage}/proposed': 'Proposed premium by coverage',
    'impact/coverage/{coverage}/change': 'Change by coverage',
    'impact/territory/{territory}/present': 'Present premium by territory',
    'impact/territory/{territory}/proposed': 'Proposed premium by territory',
    'impact/territory/{territory}/change': 'Change by territory',
    'impact/{basis}/present': 'Present premium, {basis}',
    'impact/{basis}/proposed': 'Proposed premium, {basis}',
    'impact/{basis}/premium-change': 'Premium change, {basis}',
    'impact/{basis}/change': 'Overall change, {basis}',
    'impact/{basis}/policies': 'Policies, {basis}',
    'impact/{basis}/policies-affected': 'Policies affected, {basis}',
    'impact/{basis}/maximum': 'Largest change, {basis}',
    'impact/{basis}/minimum': 'Smallest change, {basis}',
    'histogram/{basis}/{band}/policies': 'Policies in the band from {band}%, {basis}',
    'unrated/{coverage}/{territory}/{class}/rows': 'Rows left out',
  },
  tables: { book: 'book of policies' },
  columns: { 'present-rates.rate': 'present rate', 'proposed-rates.rate': 'proposed rate' },
  assumptions: { 'cap/increase': 'cap on increases', 'cap/decrease': 'cap on decreases' },
};
