/**
 * The parser for JavaScript, JSX, TypeScript, Flow and the scripts of component files. {@link
 * dev.decant.syntax.Parser} yields a short-lived tree with scopes, from which facts are drawn.
 */
@NullMarked
package dev.decant.syntax;

import org.jspecify.annotations.NullMarked;
