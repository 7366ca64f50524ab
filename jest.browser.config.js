import config from './jest.config.js';

// These tests need Chromium.
export default {
  ...config,
  testMatch: ['<rootDir>/test/browser/*.spec.ts'],
  testPathIgnorePatterns: [],
};
