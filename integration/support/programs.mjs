// The programs that tests need and the README does not ask for: Chromium, and other releases of Node.
// One that the machine has comes first. Otherwise it is installed below target/, which needs no root.
import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import zlib from 'node:zlib';
import { CHECKOUT, INTEGRATION, succeed } from './commands.mjs';

const STORE = path.join(CHECKOUT, 'target/programs');
const NPM_FLAGS = ['--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];

const CHROMIUM_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const CHROMIUM_APPS = ['Chromium', 'Google Chrome'].map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`);

const onPath = (names) => process.env.PATH.split(path.delimiter).flatMap((folder) => names.map((name) => path.join(folder, name)));
const firstExisting = (files) => files.find((file) => fs.existsSync(file));

/** Returns a folder that `fill` has filled, now or earlier. Test files run side by side, so it appears whole or not at all. */
async function installOnce(name, fill) {
  const folder = path.join(STORE, name);
  if (fs.existsSync(folder)) return folder;
  fs.mkdirSync(STORE, { recursive: true });
  const draft = fs.mkdtempSync(`${folder}-draft-`);
  try {
    await fill(draft);
    fs.renameSync(draft, folder);
  } catch (error) {
    fs.rmSync(draft, { recursive: true, force: true });
    if (!fs.existsSync(folder)) throw error;
  }
  return folder;
}

/** The package holds the browser, a font, and every library that it needs besides the C runtime. None of its scripts is run. */
async function unpackChromium(folder) {
  fs.cpSync(path.join(INTEGRATION, 'browser'), folder, { recursive: true });
  await succeed(['npm', 'ci', ...NPM_FLAGS], { cwd: folder });
  const archives = path.join(folder, 'node_modules/@sparticuz/chromium/bin');
  for (const archive of fs.readdirSync(archives)) {
    const file = path.join(folder, path.basename(archive, '.br'));
    await pipeline(fs.createReadStream(path.join(archives, archive)), zlib.createBrotliDecompress(), fs.createWriteStream(file, { mode: 0o755 }));
    if (file.endsWith('.tar')) await succeed(['tar', '-xf', file], { cwd: folder });
  }
  fs.rmSync(path.join(folder, 'node_modules'), { recursive: true });
}

/** Playwright's options for starting Chromium: `executablePath`, and `env` if it needs one. */
export async function findChromium() {
  const installed = process.env.CHROMIUM ?? firstExisting([...onPath(CHROMIUM_NAMES), ...CHROMIUM_APPS]);
  if (installed) return { executablePath: installed };
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('this test needs Chrome or Chromium: put it on the PATH, or name it in CHROMIUM');
  }
  const { dependencies } = JSON.parse(fs.readFileSync(path.join(INTEGRATION, 'browser/package.json'), 'utf8'));
  const folder = await installOnce(`chromium-${dependencies['@sparticuz/chromium']}`, async (draft) => {
    await unpackChromium(draft);
    // The package's own file names the folders of AWS Lambda.
    fs.writeFileSync(path.join(draft, 'fonts.conf'), '<fontconfig><dir prefix="relative">fonts</dir><cachedir prefix="xdg">fontconfig</cachedir></fontconfig>\n');
  });
  const env = { ...process.env, LD_LIBRARY_PATH: path.join(folder, 'lib'), FONTCONFIG_PATH: folder, XDG_CACHE_HOME: path.join(folder, 'cache') };
  return { executablePath: path.join(folder, 'chromium'), env };
}

/** The executable of this major release of Node, or undefined if there is no way to get it. */
export async function findNode(major) {
  const named = process.env[`NODE_${major}`];
  if (named) return named;
  if (Number.parseInt(process.versions.node, 10) === major) return process.execPath;
  const micromamba = firstExisting(onPath(['micromamba']));
  if (micromamba) {
    const create = [micromamba, 'create', '--yes', '--quiet', '--override-channels', '--channel', 'conda-forge', `nodejs=${major}`];
    const folder = await installOnce(`node-${major}-conda`, (draft) => succeed([...create, '--prefix', path.join(draft, 'env')]));
    return path.join(folder, 'env/bin/node');
  }
  if (process.platform !== 'linux') return undefined;
  const name = `node-linux-${process.arch}`;
  const folder = await installOnce(`node-${major}-npm`, (draft) => succeed(['npm', 'install', '--prefix', draft, ...NPM_FLAGS, `${name}@${major}`]));
  return path.join(folder, 'node_modules', name, 'bin/node');
}
