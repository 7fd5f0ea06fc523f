import type { Scene } from '../scene';

export const UserScriptsGuide: (props: { scene: Scene }) => null = () => null;
