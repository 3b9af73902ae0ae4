// Arranges a load's modules in folders, for the treemap.
import { bytesOf, pathOf } from './data.js';

const PACKAGES = 'node_modules/';

/** @param {string} name @param {Branch[]} children @returns {Branch} */
function branchOf(name, children) {
  const branch = { name, children, modules: 0, bytes: 0, removed: { modules: 0, bytes: 0 }, installed: true };
  for (const child of children) {
    branch.modules += child.modules;
    branch.bytes += child.bytes;
    branch.removed.modules += child.removed.modules;
    branch.removed.bytes += child.removed.bytes;
    branch.installed &&= child.installed;
  }
  return branch;
}

/** @typedef {{ folders: Map<string, Folder>, files: Branch[] }} Folder */

/** @returns {Folder} */
const newFolder = () => ({ folders: new Map(), files: [] });

/** A folder that holds a single thing is merged with it. @param {string} name @param {Folder} folder @returns {Branch} */
function close(name, { folders, files }) {
  const children = [...folders].map(([childName, child]) => close(childName, child)).concat(files);
  const [only] = children;
  return name && only && children.length === 1 ? { ...only, name: `${name}/${only.name}` } : branchOf(name, children);
}

/**
 * Packages stand side by side, however deep they are installed.
 * @param {State} state @param {number[]} modules @param {Set<number>} staying
 */
export function treeOf(state, modules, staying) {
  const root = newFolder();
  for (const module of modules) {
    const path = pathOf(module);
    const packageStart = path.lastIndexOf(PACKAGES);
    const names = path.slice(Math.max(0, packageStart)).split('/');
    const name = names.pop() ?? '';
    let folder = root;
    for (const folderName of names) {
      const next = folder.folders.get(folderName) ?? newFolder();
      folder.folders.set(folderName, next);
      folder = next;
    }
    const size = { modules: 1, bytes: bytesOf(state, module) };
    const removed = staying.has(module) ? { modules: 0, bytes: 0 } : size;
    folder.files.push({ name, module, children: [], ...size, removed, installed: packageStart >= 0 });
  }
  const tree = close('', root);
  const [only] = tree.children;
  return tree.children.length === 1 && only?.children.length ? only : tree;
}

/**
 * A branch's children, with those below `smallest` gathered by name into at most `runs` runs.
 * @param {Branch} branch @param {(child: Branch) => number} weigh @param {number} smallest @param {number} runs
 */
export function gather({ children }, weigh, smallest, runs) {
  const small = children.filter((child) => weigh(child) < smallest).toSorted((a, b) => (a.name < b.name ? -1 : 1));
  if (small.length < 3) return children;
  const gathered = children.filter((child) => weigh(child) >= smallest);
  const length = Math.ceil(small.length / runs);
  for (let start = 0; start < small.length; start += length) {
    const run = small.slice(start, start + length);
    const name = runs === 1 ? 'others' : `${run[0]?.name} … ${run.at(-1)?.name}`;
    gathered.push(...(run.length === 1 ? run : [branchOf(name, run)]));
  }
  return gathered;
}
