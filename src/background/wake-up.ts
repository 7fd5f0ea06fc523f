import { browser } from '../platform/browser';

const ALARM = 'finish-job';

/** Unknown in a new worker: the last one may have left the alarm set. */
let isBooked: boolean | undefined;

/**
 * A worker that dies mid-cascade takes the events of its own switches with it, so nothing else
 * need ever wake the next one. Chromium stretches the delay to 30 s for a packed extension.
 */
export async function setWakeUp(booked: boolean): Promise<void> {
  if (booked === isBooked) return;
  if (booked) await browser.alarms.create(ALARM, { when: Date.now() + 3000, periodInMinutes: 1 });
  else await browser.alarms.clear(ALARM);
  isBooked = booked;
}

export function onWakeUp(listener: () => void): void {
  browser.alarms.onAlarm.addListener(({ name }) => {
    if (name === ALARM) listener();
  });
}
