import type { AddonView } from '../../model/view';
import type { Scene } from '../scene';

export const WhyOff: (props: { addon: AddonView; scene: Scene }) => null = () => null;
