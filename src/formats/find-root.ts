import { FormatError, quote } from './error';
import { MANIFEST_NAMES } from './find-manifest';
import { readJsonOrEmpty } from './json';
import { filesUnder, folderOf, type Files } from './paths';
import { missingMain } from './sdk-manifest';

/** The outermost folder with a manifest, since people zip the folder instead of its files. */
export function findRoot(files: Files): string {
  const manifests = [...files.keys()]
    .filter((path) => MANIFEST_NAMES.includes(path.slice(folderOf(path).length)))
    .filter((path) => !/(^|\/)node_modules\//.test(path))
    .map((path) => ({ path, folder: folderOf(path), depth: path.split('/').length }))
    .sort((a, b) => a.depth - b.depth);
  const [outermost] = manifests;
  if (outermost && manifests.length > 1 && isForTools(outermost.path, files)) manifests.shift();

  const [root] = manifests;
  if (!root) return '';
  const rival = manifests.find(
    ({ folder, depth }) => depth === root.depth && folder !== root.folder,
  );
  if (!rival) return root.folder;
  throw new FormatError(
    'malformed',
    `There are add-ons in both ${quote(root.folder)} and ${quote(rival.folder)}. Choose one folder.`,
  );
}

/** A repository may have npm's package.json at the top, and the add-on in a folder below. */
function isForTools(path: string, files: Files): boolean {
  if (!path.endsWith('package.json')) return false;
  const { id, title, fullName } = readJsonOrEmpty(files.get(path));
  return !(id ?? title ?? fullName) && !!missingMain(filesUnder(files, folderOf(path)));
}
