import type { Scene } from '../../scene';

export const HistoryPage: (props: { scene: Scene }) => null = () => null;
