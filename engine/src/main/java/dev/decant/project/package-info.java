/** A project on disk: its root, its files, and the changes that are made to them. */
@NullMarked
package dev.decant.project;

import org.jspecify.annotations.NullMarked;
