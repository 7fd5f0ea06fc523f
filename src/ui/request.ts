import { t } from '../locale/i18n';
import { browser } from '../platform/browser';
import type { Outcome, PageReply, PageRequest } from '../protocol/pages';

/** Asks the background, waking it if need be. Rejects with words meant for the person. */
export async function request(message: PageRequest): Promise<Outcome> {
  const reply = await browser.runtime
    .sendMessage<PageRequest, PageReply | undefined>(message)
    .catch(() => undefined);
  if (!reply) throw new Error(t('errorNoAnswer'));
  if ('error' in reply) throw new Error(reply.error);
  return reply;
}
