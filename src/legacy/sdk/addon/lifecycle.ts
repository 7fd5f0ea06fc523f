import type { Hook, Occasion } from '../../../protocol/bridge';
import { unavailable } from '../../guest/features';

export const callSdk = (_hook: Hook, _occasion: Occasion): void => unavailable('The SDK loader');
