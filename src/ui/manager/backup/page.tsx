import type { Scene } from '../../scene';

export const BackupPage: (props: { scene: Scene }) => null = () => null;
