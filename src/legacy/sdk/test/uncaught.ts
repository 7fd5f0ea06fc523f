import { load } from '../../guest/modules';

interface Timers {
  runTimer: () => void;
}
interface Console {
  reportError: (error: unknown, preface?: string) => string;
}

/**
 * Gives `listener` what a timer throws, and the rejections that nothing handles, which would
 * otherwise only be logged. Tenon's modules read an import at each use, so they see the change.
 */
export function onUncaught(listener: (error: unknown, preface?: string) => void): void {
  const timers = load('legacy/guest/timers') as unknown as Timers;
  const { runTimer } = timers;
  timers.runTimer = () => {
    try {
      runTimer();
    } catch (error) {
      listener(error);
    }
  };
  const console = load('legacy/guest/console') as unknown as Console;
  const { reportError } = console;
  console.reportError = (error, preface) => {
    if (!preface?.startsWith('A promise was rejected')) return reportError(error, preface);
    listener(error, preface);
    return preface;
  };
}
