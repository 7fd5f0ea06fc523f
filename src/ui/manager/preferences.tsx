import type { AddonView } from '../../model/view';
import type { Scene } from '../scene';

export const Preferences: (props: { addon: AddonView; scene: Scene }) => null = () => null;
