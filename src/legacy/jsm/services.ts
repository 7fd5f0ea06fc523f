import { loadFeature } from '../guest/features';
import { isEmulated, withFallback } from '../xpcom/fallback';

export const Services: Record<string, unknown> = withFallback(
  (name) => (Services[name] = loadFeature('service', name, `Services.${name}`).service),
  {},
  (name) => isEmulated('service', name),
);
