import type { ClosedTab } from '../../../model/capabilities/browsing-data';
import { attach, onEvent } from '../channel';

export let closedTabs: ClosedTab[] = [];

onEvent((event) => {
  if (event.type === 'closed-tabs') closedTabs = event.tabs;
});
attach('closed-tabs');
