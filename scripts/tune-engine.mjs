// node scripts/tune-engine.mjs FROM TO
//
// Rewrites a few idioms of TeaVM's output that V8 runs badly, most of all in the first second,
// before anything is optimised. Each pass fails the build if its idiom is gone, so a new version of
// TeaVM cannot be tuned wrongly in silence. No pass may change the class of any value: TeaVM has
// already turned virtual calls into direct ones wherever it saw only one class.
import fs from 'node:fs';
import path from 'node:path';
import { transformSync } from 'esbuild';

function replaceAll(code, pattern, replacement) {
  const result = code.replaceAll(pattern, replacement);
  if (result === code) throw new Error(`TeaVM's output no longer matches ${pattern}`);
  return result;
}

/** Gives every object these fields by way of Object's prototype. They are written as in a constructor. */
function putOnPrototype(code, fields) {
  return replaceAll(code, /^ {12}cls\.prototype = \{ {2}\};\n/gm, (line) => line + fields.replaceAll('this.', 'cls.prototype.'));
}

/**
 * A constructor calls its superclass's, so the stores in Object's see every class in the program
 * and take V8's slowest path. Each class now sets all its own fields, and Object's two, which few
 * objects ever change, are on the prototype.
 */
function flattenConstructors(code) {
  const WITH_FIELDS = /^function ([\w$]+)\(\) \{\n {4}(?:let a = this; )?([\w$]+)\.call\((?:a|this)\);\n((?: {4}.*\n)*)\}/gm;
  const WITHOUT_FIELDS = /([\w$]+) = \$rt_classWithoutFields\(([a-z][\w$]*)?\)/g;
  const classes = new Map();
  for (const [, name, parent, body] of code.matchAll(WITH_FIELDS)) classes.set(name, { parent, body: body.replaceAll('    a.', '    this.') });
  for (const [, name, parent] of code.matchAll(WITHOUT_FIELDS)) classes.set(name, { parent: parent ?? 'jl_Object', body: '' });
  const fields = (name) => (name === 'jl_Object' ? '' : fields(classes.get(name).parent) + classes.get(name).body);

  let result = replaceAll(code, WITH_FIELDS, (_, name) => `function ${name}() {\n${fields(name)}}`);
  result = replaceAll(result, WITHOUT_FIELDS, (_, name) => `${name} = function() {\n${fields(name)}}`);
  result = replaceAll(result, '($rt_objcls()).call(this);', '');
  const [, objectFields] = /^function jl_Object\(\) \{\n((?: {4}.*\n)*)\}/m.exec(code);
  return putOnPrototype(result, objectFields);
}

/** Only AbstractList's own iterators count changes, so the many lists need no room for that. */
function shareModCount(code) {
  const result = replaceAll(code, /^ {4}this\.\$modCount = 0;\n/gm, '');
  return putOnPrototype(result, 'this.$modCount = 0;\n');
}

/** All virtual methods share one wrapper, and so one call site. Each gets its own. */
function inlineVirtualWrappers(code) {
  return replaceAll(code, /\$rt_wrapFunction(\d)\(([\w$]+)\)/g, (_, arity, target) => {
    const parameters = ['a', 'b', 'c', 'd'].slice(0, arity);
    return `function(${parameters}) { return ${target}(${['this', ...parameters]}); }`;
  });
}

/** Every use of a static field calls an initialiser that has replaced itself. A flag is cheaper. */
function flagClassInitialisers(code) {
  const classes = [];
  let result = replaceAll(code, /^ {4}([\w$]+)_\$callClinit = \$rt_eraseClinit\(\1\);/gm, (_, name) => {
    classes.push(name);
    return `    if (${name}_$ready) return;\n    ${name}_$ready = true;`;
  });
  result = replaceAll(result, /^( +)([\w$]+)_\$callClinit\(\);$/gm, (_, indent, name) => `${indent}${name}_$ready || ${name}_$callClinit();`);
  return replaceAll(result, /^"use strict";\n/g, (line) => `${line}var ${classes.map((name) => `${name}_$ready = false`)};\n`);
}

function inlineStringConstants(code) {
  return replaceAll(code, /\$rt_s\((\d+)\)/g, (_, index) => `$rt_stringPool_instance[${index}]`);
}

/** A closure checks a `let` for its dead zone on every read. */
function useVar(code) {
  return replaceAll(code, /^let /gm, 'var ');
}

/** String's methods loop over characters, some by way of arrays, where JavaScript has a native one. */
const NATIVE_STRING_METHODS = [
  ['concat', '$str', '$rt_str($this.$nativeString + $str.$nativeString)'],
  ['compareTo', '$anotherString', '$this.$nativeString < $anotherString.$nativeString ? -1 : +($this.$nativeString > $anotherString.$nativeString)'],
  ['startsWith', '$prefix, $toffset', '+($toffset >= 0 && $toffset <= $this.$nativeString.length && $this.$nativeString.startsWith($prefix.$nativeString, $toffset))'],
  ['endsWith', '$suffix', '+$this.$nativeString.endsWith($suffix.$nativeString)'],
  ['contains', '$s', '+$this.$nativeString.includes($s.$toString().$nativeString)'],
  ['indexOf', '$ch, $fromIndex', '$this.$nativeString.indexOf(String.fromCodePoint($ch), $fromIndex)'],
  ['indexOf', '$str, $fromIndex', '$this.$nativeString.indexOf($str.$nativeString, $fromIndex)'],
  ['lastIndexOf', '$ch, $fromIndex', 'lastIndexOfCode($this.$nativeString, $ch, $fromIndex)'],
  ['lastIndexOf', '$str, $fromIndex', '$fromIndex < 0 ? -1 : $this.$nativeString.lastIndexOf($str.$nativeString, $fromIndex)'],
  ['replace', '$target, $replacement', '$rt_str($this.$nativeString.replaceAll($target.$toString().$nativeString, () => $replacement.$toString().$nativeString))'],
  ['toLowerCase', '$locale', '$rt_str($this.$nativeString.toLowerCase())'],
];

/** Paths are cut at their last slash all the time, and V8's own search leaves JavaScript for C++. */
function lastIndexOfCode(text, code, from) {
  if (code > 0xffff) return from < 0 ? -1 : text.lastIndexOf(String.fromCodePoint(code), from);
  let index = Math.min(from, text.length - 1);
  while (index >= 0 && text.charCodeAt(index) !== code) index--;
  return Math.max(index, -1);
}

function useNativeStrings(code) {
  let result = `${code}\n${lastIndexOfCode}`;
  for (const [method, parameters, expression] of NATIVE_STRING_METHODS) {
    const signature = `jl_String_${method}\\d* = \\(\\$this, ${parameters.replaceAll('$', '\\$')}\\) => \\{\\n`;
    result = replaceAll(result, new RegExp(`(${signature})(?: .*\\n)*`, 'g'), (_, head) => `${head}    return ${expression};\n`);
  }
  return result;
}

/** A string from JavaScript is wrapped in one step instead of four calls. */
function makeStringsDirectly(code) {
  const [, make] = /^\$rt_str = str => str === null \? null : ([\w$]+)\(str\)/m.exec(code);
  const constructor = /^function jl_String\(\) \{\n/gm;
  const result = replaceAll(code, constructor, () => 'function jl_String(text = "") {\n    this.$nativeString = text;\n');
  return replaceAll(result, new RegExp(`(?<![\\w$])${make.replaceAll('$', '\\$')}\\(`, 'g'), 'new jl_String(');
}

/** Only Java's objects go into a native map, so none needs checking for a wrapper on its way in or out. */
function trustNativeMaps(code) {
  return replaceAll(code, /^ddc_Ordered[\w$]+ = .*\n(?: .*\n)*/gm, (method) => method.replaceAll(/otji_JSWrapper_(?:javaToJs|maybeWrap)\(/g, '('));
}

/** An array is three objects, and many lists are copied while empty. `fill` too is a call into C++. */
function makeArraysCheaply(code) {
  const shared = 'if (sz === 0) return cls.emptyArray ??= new ($rt_arraycls(cls))([]);';
  const result = replaceAll(code, /^\$rt_createArray = \(cls, sz\) => \{\n/gm, (line) => `${line}    ${shared}\n`);
  return replaceAll(result, 'data.fill(null);', 'for (let i = 0; i < sz; i++) data[i] = null;');
}

/** The lexer's loops spend most of their time in this call until V8 inlines it. */
function inlineCharAt(code) {
  return replaceAll(code, /jl_String_charAt\(([\w$.]+), /g, (_, text) => `${text}.$nativeString.charCodeAt(`);
}

/** Two thousand classes are described at each start, so their descriptions share the four default closures. */
function describeClassesCheaply(code) {
  const DEFAULTS = /\$rt_newClassMetadata = source => \{\n {4}return Object\.assign\((\{[^]*?\}), source \|\| \{ {2}\}\);\n\}/g;
  return replaceAll(code, DEFAULTS, (_, defaults) => `$rt_metaDefaults = ${defaults},\n$rt_newClassMetadata = source => ({ ...$rt_metaDefaults, ...source })`);
}

/**
 * As one function in ASCII, the file goes to V8 as it is read: undecoded, unjoined, a byte a character.
 * Minifying takes a third off the time to load it, but leaves a profile without names.
 */
function wrapForLoading(code) {
  const minify = !process.env.DECANT_KEEP_NAMES;
  const { code: statement } = transformSync(`engine = function (exports) {${code}\n}`, { minify, charset: 'ascii', target: 'node20' });
  return `(${replaceAll(statement, /^engine ?= ?|;\n$/g, '')})\n`;
}

const PASSES = [
  flattenConstructors,
  shareModCount,
  inlineVirtualWrappers,
  flagClassInitialisers,
  inlineStringConstants,
  useNativeStrings,
  makeStringsDirectly,
  trustNativeMaps,
  makeArraysCheaply,
  inlineCharAt,
  useVar,
  describeClassesCheaply,
  wrapForLoading,
];

const [from, to] = process.argv.slice(2);
fs.mkdirSync(path.dirname(to), { recursive: true });
fs.writeFileSync(to, PASSES.reduce((code, pass) => pass(code), fs.readFileSync(from, 'utf8')));
