/** Joins the gate to the services that stand behind it. */
import type { AddonType } from '../../model/addon';
import { messageOf } from '../../model/errors';
import type { View } from '../../model/view';
import { TenonError } from '../../protocol/api';
import { Rejection } from '../check-change';
import { explainFailure } from '../explain-failure';
import { keepAwake } from '../keep-awake';
import type { Reconciler, Report } from '../reconciler';
import { AddonFeed } from './addon-feed';
import { Gate, type Call } from './gate';
import { PreferenceService } from './preference-service';
import { runTabCommand } from './tab-commands';
import { TabFeed } from './tab-feed';

export interface Api {
  gate: Gate;
  publish(report: Report, view: View): void;
}

export function createApi(reconciler: Reconciler, types: readonly AddonType[]): Api {
  const addons = new AddonFeed(types);
  const tabs = new TabFeed();
  const preferences = new PreferenceService();

  function serve(call: Call, caller: string): Promise<void> {
    switch (call.method) {
      case 'addons.sync':
        return reconciler.caughtUp();
      case 'addons.setUserDisabled': {
        const [on, off] = call.disabled ? [[], [call.addonId]] : [[call.addonId], []];
        return reconciler.changeForCaller({ kind: 'switch', on, off });
      }
      case 'addons.setPendingUninstall':
        return reconciler.changeForCaller({
          kind: 'ask-removal',
          id: call.addonId,
          by: call.pending ? caller : undefined,
        });
      case 'addons.setSyncGUID':
        return reconciler.changeForCaller({ kind: 'sync-guid', id: call.addonId, guid: call.guid });
      case 'addons.setAutoUpdateDefault':
        return reconciler.changeForCaller({ kind: 'settings', autoUpdateDefault: call.value });
      case 'addons.setStartupChange': {
        const { type, addonId, listed } = call;
        return reconciler.changeForCaller({ kind: 'startup-change', type, addonId, listed });
      }
      case 'prefs.set':
        return preferences.set(caller, call.name, call.value);
      default:
        return runTabCommand(tabs, call, caller);
    }
  }

  const gate = new Gate({
    reconciler,
    feeds: [addons, tabs, preferences],
    serve,
    toError,
    keepAwake,
  });
  return {
    gate,
    publish(report, view) {
      // After a fault the records may be unknown, which must not read as "every grant revoked".
      if (report.fault) return;
      gate.update(report.world, view);
      addons.update(report, view);
    },
  };
}

function toError(error: unknown): TenonError {
  if (error instanceof TenonError) return error;
  if (error instanceof Rejection) return new TenonError('not-permitted', explainFailure(error));
  return new TenonError('failed', messageOf(error));
}
