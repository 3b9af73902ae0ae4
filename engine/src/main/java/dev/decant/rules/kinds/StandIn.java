package dev.decant.rules.kinds;

import java.util.Set;

/** Expressions that take the place of a module, so that no host needs a file for it. */
interface StandIn {
  /** What {@code require} gives. */
  String exports();

  /** What {@code import()} resolves to. */
  String namespace();

  /** An export, or for {@link ImportedName#NAMESPACE} what {@code import * as} binds. */
  String export(String name);

  /** The names that {@code export *} would pass on. */
  Set<String> names();
}
