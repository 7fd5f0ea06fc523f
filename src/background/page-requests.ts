import * as v from 'valibot';
import type { Runtime } from 'webextension-polyfill';
import { describeIssue } from '../model/requirement-schema';
import { browser } from '../platform/browser';
import { pageRequestSchema, type PageReply, type PageRequest } from '../protocol/pages';
import { explainFailure } from './explain-failure';
import type { Reconciler } from './reconciler';

export function servePages(reconciler: Reconciler): void {
  async function stopsFor(request: PageRequest): Promise<string[]> {
    switch (request.type) {
      case 'look':
        await reconciler.look();
        return [];
      case 'change':
        return reconciler.change(request.change, request.accepted);
      case 'preview-removal':
        return reconciler.previewRemoval(request.id);
    }
  }

  async function answer(message: unknown): Promise<PageReply> {
    const request = v.safeParse(pageRequestSchema, message);
    if (!request.success) return { error: `${describeIssue(request.issues[0])}.` };
    try {
      return { stops: await stopsFor(request.output) };
    } catch (error) {
      return { error: explainFailure(error) };
    }
  }

  browser.runtime.onMessage.addListener((message: unknown, sender: Runtime.MessageSender) =>
    sender.url?.startsWith(browser.runtime.getURL('')) ? answer(message) : undefined,
  );
}
