import { error } from '../formats/draft';
import { FormatError } from '../formats/error';
import { compatibilityOf } from '../sandbox/survey';
import { describeReport } from './describe';
import { EXIT, type ExitStatus } from './exit';
import { readInput } from './input';
import { blankReport, hasError, reportOn, type Report } from './report';
import { print, printJson } from './terminal';

export function check(path: string, { json }: { json?: boolean }): ExitStatus {
  let report: Report;
  try {
    report = reportOn(readInput(path), compatibilityOf);
  } catch (cause) {
    // A program that asked for JSON gets it for an unreadable package too.
    if (json && cause instanceof FormatError) printJson(blankReport([error(cause.message)]));
    throw cause;
  }
  if (json) printJson(report);
  else print(describeReport(report));
  return hasError(report) ? EXIT.fault : EXIT.fine;
}
