import config from './jest.config.js';

// These tests need LibreOffice and no database.
export default {
  ...config,
  testMatch: ['<rootDir>/test/office/*.spec.ts'],
  testPathIgnorePatterns: [],
  globalSetup: undefined,
  globalTeardown: undefined,
};
