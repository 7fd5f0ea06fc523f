import type { FeatureTable } from './feature';

export const WINDOW: FeatureTable = {
  BrowserApp: {
    file: 'guest/mirrors/tabs',
    grants: ['read-tabs'],
    memberGrants: { 'control-tabs': ['addTab', 'closeTab', 'selectTab', 'loadURI', 'quit'] },
  },
  QueryInterface: { file: 'window/members' },
  getInterface: { file: 'window/members' },
};
