import * as v from 'valibot';
import type { Runtime } from 'webextension-polyfill';
import { describeIssue } from '../model/requirement-schema';
import { UPDATE_REASONS } from '../model/update';
import { browser } from '../platform/browser';
import { pageRequestSchema, type PageReply, type PageRequest } from '../protocol/pages';
import type { Capabilities } from './capabilities/capabilities';
import { explainFailure } from './explain-failure';
import { reportOnInstalled } from './hosting/report';
import { isOwnPage } from './own-page';
import type { Services } from './services';

export function servePages(
  { reconciler, hosted, installs, updater }: Services,
  capabilities: Capabilities,
): void {
  /** Resolves with what would stop, for the requests that may have to ask about that. */
  async function carryOut(request: PageRequest): Promise<unknown> {
    switch (request.type) {
      case 'look':
        return reconciler.look();
      case 'change':
        return reconciler.change(request.change, request.accepted);
      case 'preview-removal':
        return reconciler.previewRemoval(request.id);
      case 'uninstall':
        return hosted.whileRemoving(request.id, () =>
          reconciler.remove(request.id, request.accepted, () => hosted.uninstall(request.id)),
        );
      case 'install':
        return installs.run(request.command);
      case 'accept-install':
        return installs.get(request.key)?.accept(request.revision);
      case 'find-missing':
        return void installs.get(request.key)?.findMissing();
      case 'complete':
        return void installs
          .create({ key: request.key, source: request.id, completes: request.id })
          .findMissing();
      case 'check-update':
        return updater.check(request.id, UPDATE_REASONS.userRequested);
      case 'report':
        return reportOnInstalled(request.id);
      case 'capability':
        return capabilities.servePage(request.call);
    }
  }

  async function answer(message: unknown): Promise<PageReply> {
    const request = v.safeParse(pageRequestSchema, message);
    if (!request.success) return { error: `${describeIssue(request.issues[0])}.` };
    try {
      const result = await carryOut(request.output);
      if (['capability', 'report'].includes(request.output.type)) return { stops: [], result };
      return { stops: Array.isArray(result) ? (result as string[]) : [] };
    } catch (error) {
      return { error: explainFailure(error) };
    }
  }

  browser.runtime.onMessage.addListener((message: unknown, sender: Runtime.MessageSender) =>
    isOwnPage(sender) ? answer(message) : undefined,
  );
}
