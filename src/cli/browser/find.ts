import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { UsageError } from '../exit';

export const BROWSERS = {
  chromium: {
    setting: 'TENON_CHROMIUM',
    build: 'chrome',
    commands: ['chromium', 'chromium-browser'],
    // Google's own build ignores --load-extension, which Tenon's restart tests need.
    everyday: [
      'google-chrome',
      'google-chrome-stable',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      'C:/Program Files/Google/Chrome/Application/chrome.exe',
    ],
  },
  firefox: {
    setting: 'TENON_FIREFOX',
    build: 'firefox',
    commands: ['firefox-esr', 'firefox-developer-edition', 'firefox-nightly'],
    // Release Firefox installs no unsigned package, which Tenon's tests do throughout.
    everyday: [
      'firefox',
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      'C:/Program Files/Mozilla Firefox/firefox.exe',
    ],
  },
} as const;

export type BrowserName = keyof typeof BROWSERS;

export function browserName(text: string): BrowserName {
  const name = text === 'chrome' ? 'chromium' : text;
  if (name === 'chromium' || name === 'firefox') return name;
  throw new UsageError(`There is no browser called "${text}" here. Choose chromium or firefox.`);
}

/** Chromium will not start as root with its sandbox on. Nobody else should lose it. */
export const CHROMIUM_ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

export const lacksDisplay = () =>
  process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY;

export function onPath(commands: readonly string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return commands
    .flatMap((name) =>
      /[/\\]/.test(name) ? name : folders.map((folder) => join(folder, name + suffix)),
    )
    .find((path) => existsSync(path));
}

/** With `everyday`, a release build of Chrome or Firefox will do. */
export function findInstalled(name: BrowserName, everyday: boolean): string | undefined {
  const spec = BROWSERS[name];
  const chosen = process.env[spec.setting];
  if (chosen && !existsSync(chosen))
    throw new UsageError(`${spec.setting} is ${chosen}, which does not exist.`);
  return chosen || onPath([...spec.commands, ...(everyday ? spec.everyday : [])]);
}

export interface BrowserChoice {
  browser?: string;
  binary?: string;
}

/** With no `browser`, the binary's name decides, or else what is installed. */
export function chooseBrowser({ browser, binary }: BrowserChoice) {
  const onlyFirefox = () => !findInstalled('chromium', true) && !!findInstalled('firefox', true);
  const isFirefox = () => (binary ? /firefox[^/\\]*$/i.test(binary) : onlyFirefox());
  const name = browserName(browser ?? (isFirefox() ? 'firefox' : 'chromium'));
  const executable = binary ? onPath([binary]) : findInstalled(name, true);
  if (executable) return { name, executable };
  throw new UsageError(
    binary
      ? `There is no browser at ${binary}.`
      : `${name} was not found. Install it, or give its executable with --binary.`,
  );
}
