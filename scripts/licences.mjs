import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * The notices that must travel with bundled code.
 * @param {string[]} files all that went into the bundle
 * @returns {string} the licence of each package that they come from
 */
export function licencesOf(files) {
  const packageOf = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/;
  const folders = new Set(files.flatMap((file) => packageOf.exec(file.replaceAll('\\', '/'))?.[0] ?? []));
  return [...new Set([...folders].map(noticeOf))].sort().join(`\n${'-'.repeat(80)}\n\n`);
}

/**
 * @param {string} folder
 * @returns {string}
 */
function noticeOf(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder);
  const file = files.find((each) => /^licen[cs]e/i.test(each)) ?? files.find((each) => /^readme/i.test(each));
  const text = file ? readFileSync(join(folder, file), 'utf8') : '';
  const licence = /^readme/i.test(file ?? '') ? /^#* ?licen[cs]e.*/ims.exec(text)?.[0] : text;
  if (!licence) throw new Error(`${name} comes with no licence, so it cannot be bundled.`);
  return `${name} ${version}\n\n${licence.trim()}\n`;
}
