import type { Scene } from '../../scene';

export const GraphPage: (props: { scene: Scene }) => null = () => null;
