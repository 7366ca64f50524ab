import config from './jest.config.js';

// These tests need Chromium.
export default {
  ...config,
  testMatch: ['<rootDir>/test/browser/*.spec.ts'],
  testPathIgnorePatterns: [],
  // Each spec runs a browser and a service, and a starved page times out.
  maxWorkers: 2,
};
