import type { Scene } from '../../scene';

export const CulpritPage: (props: { scene: Scene }) => null = () => null;
