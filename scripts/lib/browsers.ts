import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import {
  Browser,
  detectBrowserPlatform,
  getInstalledBrowsers,
  install,
  resolveBuildId,
} from '@puppeteer/browsers';
import { messageOf } from '../../src/model/errors';

export const BROWSERS = {
  chromium: {
    setting: 'TENON_CHROMIUM',
    commands: ['chromium', 'chromium-browser'],
    // Google's own build ignores --load-extension, which the restart tests need.
    everyday: [
      'google-chrome',
      'google-chrome-stable',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    ],
    debian: 'chromium',
    download: { browser: Browser.CHROME, tag: 'stable' },
  },
  firefox: {
    setting: 'TENON_FIREFOX',
    commands: ['firefox-esr', 'firefox-developer-edition', 'firefox-nightly'],
    // Release Firefox installs no unsigned package, which the tests do throughout.
    everyday: ['firefox', '/Applications/Firefox.app/Contents/MacOS/firefox'],
    debian: 'firefox-esr',
    download: { browser: Browser.FIREFOX, tag: 'esr' },
  },
};

export type BrowserName = keyof typeof BROWSERS;

const cacheDir = join(homedir(), '.cache', 'tenon');

export function browserName(text: string): BrowserName {
  const name = text === 'chrome' ? 'chromium' : text;
  if (name === 'chromium' || name === 'firefox') return name;
  throw new Error(`There is no browser called "${text}" here. Choose chromium or firefox.`);
}

/** Chromium will not start as root with its sandbox on. Nobody else should lose it. */
export const CHROMIUM_ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

function onPath(commands: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return commands
    .flatMap((name) =>
      name.includes('/') ? name : folders.map((folder) => join(folder, name + suffix)),
    )
    .find((path) => existsSync(path));
}

/** With `everyday`, a release build of Chrome or Firefox will do. */
export async function findBrowser(
  name: BrowserName,
  { everyday = false } = {},
): Promise<string | undefined> {
  const spec = BROWSERS[name];
  const chosen = process.env[spec.setting];
  if (chosen && !existsSync(chosen))
    throw new Error(`${spec.setting} is ${chosen}, which does not exist.`);
  if (chosen) return chosen;
  const downloaded = await getInstalledBrowsers({ cacheDir });
  return (
    onPath([...spec.commands, ...(everyday ? spec.everyday : [])]) ??
    downloaded.find(({ browser }) => browser === spec.download.browser)?.executablePath
  );
}

/** The path of the browser, which is installed first if there is none. */
export async function ensureBrowser(
  name: BrowserName,
  options?: { everyday: boolean },
): Promise<string> {
  const found = await findBrowser(name, options);
  if (found) return found;
  const { debian, setting } = BROWSERS[name];
  try {
    const rootOnDebian = process.getuid?.() === 0 && existsSync('/etc/debian_version');
    return (rootOnDebian ? installDebianPackage(debian) : undefined) ?? (await download(name));
  } catch (error) {
    throw new Error(
      `Could not install ${name}: ${messageOf(error)}\n` +
        `Install ${debian} yourself, and put it on PATH or set ${setting} to its executable.`,
      { cause: error },
    );
  }
}

function installDebianPackage(name: string): string | undefined {
  console.log(`Installing Debian's ${name} package…`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  const apt = (...args: string[]) =>
    execFileSync('apt-get', ['-qq', ...args], { env, stdio: ['ignore', 'ignore', 'inherit'] });
  apt('update');
  apt('install', '-y', '--no-install-recommends', name, 'fonts-dejavu-core');
  return onPath([name]);
}

async function download(name: BrowserName): Promise<string> {
  const { browser, tag } = BROWSERS[name].download;
  const platform = detectBrowserPlatform();
  if (!platform) throw new Error('there is no download for this system');
  console.log(`Downloading ${name} to ${cacheDir}…`);
  const buildId = await resolveBuildId(browser, platform, tag);
  const installed = await install({
    browser,
    buildId,
    cacheDir,
    downloadProgressCallback: 'default',
  });
  return installed.executablePath;
}
