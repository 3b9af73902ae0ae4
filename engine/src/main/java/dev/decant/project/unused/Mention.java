package dev.decant.project.unused;

import dev.decant.text.Place;

/**
 * Text that may name a script, outside an import.
 *
 * @param text a specifier, a path or a glob, in which a star also stands for what is computed
 * @param mayBeFolderToLoad whether a script builds it from its own location, as for a loader that
 *     takes every module of a folder
 */
record Mention(String text, Place place, boolean mayBeFolderToLoad) {}
