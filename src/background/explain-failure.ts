import { t } from '../locale/i18n';
import { messageOf } from '../model/errors';
import { Rejection } from './check-change';

/** Why a request to the reconciler failed, in words for a person. */
export function explainFailure(error: unknown): string {
  return error instanceof Rejection ? t(error.key, ...error.values) : t('fault', messageOf(error));
}
