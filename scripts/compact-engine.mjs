// Makes TeaVM's output quicker to load, keeping the names and lines that a stack trace needs.
// Indentation is a third of it, and one character outside Latin-1 makes V8 hold it all at two bytes each.
import fs from 'node:fs';

const [file] = process.argv.slice(2);
const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replaceAll(/[\u0080-\uffff]/g, escape).replaceAll(/^ +/gm, ''));
