import type { Scene } from '../../scene';

export const ProfilesPage: (props: { scene: Scene }) => null = () => null;
