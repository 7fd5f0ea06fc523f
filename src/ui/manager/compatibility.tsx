import type { AddonView } from '../../model/view';
import type { Scene } from '../scene';

export const Compatibility: (props: { addon: AddonView; scene: Scene }) => null = () => null;
