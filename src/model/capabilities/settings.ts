export type SettingsShown = object;
